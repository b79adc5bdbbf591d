package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.MathArrays;
import teamwork.analysis.Interval;
import teamwork.analysis.internal.runs.FitTally;
import teamwork.analysis.internal.runs.OutcomeSample;
import teamwork.analysis.internal.statistics.Samples;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.report.FitFigures;

/** How well learners agree with equilibrium, and why they scatter. */
final class Agreement {
    /** Efforts that the learners are compared with. */
    private record Target(String name, ColumnSpec.Reals efforts) {}

    private static final List<Target> TARGETS =
            List.of(new Target("Nash equilibrium", NEAREST_EFFORT), new Target("logit rest point", LOGIT_EFFORT));

    private final Runs grid;

    private Agreement(Runs grid) {
        this.grid = grid;
    }

    static void write(Findings findings, Runs grid) {
        Agreement agreement = new Agreement(grid);
        Topic topic = findings.topic(
                "Learners against equilibrium",
                "The paper does not list its 140 games. Ours are every pair of expertise 0.1, 0.3, 0.5, 0.7 and"
                        + " 0.9, at its eight values of rho and its three pass marks.");
        agreement.regression(topic);
        agreement.fitFigures(topic.figures());
        topic.figures().folded("Why constant learners scatter more", agreement.scatter());
    }

    private FitTally fit(Method method) {
        FitTally fit = new FitTally();
        grid.from(method).rows().forEach(row -> fit.add(row.get(PREDICTED_OUTCOME), row.get(OUTCOME)));
        return fit;
    }

    private void regression(Topic topic) {
        Claim claim = topic.claim(
                Method.LEARNED,
                new Wording(
                        "Learners reach the equilibrium's outcome",
                        "§7.2, Figure 6",
                        "Over many games, the learned outcome follows the equilibrium's along a line of slope 0.99 and"
                                + " intercept 0.02, with an R² of 0.992.",
                        "Learned outcome is regressed on predicted outcome, over "
                                + Numbers.count(fit(Method.CONSTANT).runs(), "run")
                                + " of constant learners and "
                                + Numbers.count(fit(Method.ANNEALED).runs()) + " of annealed learners. "
                                + "The slope must be within 0.02 of the printed one, the intercept within 0.1, and R² at least as"
                                + " high."));
        claim.test("slope", "0.99", 3, method -> fit(method).slope(), Claim.near(0.99, 0.02));
        claim.test("intercept", "0.02", 3, method -> fit(method).intercept(), Claim.near(0.02, 0.1));
        claim.test("R²", "0.992", 4, Possible.SHARE, method -> fit(method).rSquared(), r2 -> r2 >= 0.992);
    }

    private void fitFigures(Page page) {
        List<Figure> scatters = new ArrayList<>();
        List<Figure> densities = new ArrayList<>();
        for (Method method : Method.LEARNED) {
            FitTally fit = fit(method);
            OutcomeSample sample = new OutcomeSample(fit.highestOutcome());
            grid.from(method).rows().forEach(row -> sample.add(row.get(PREDICTED_OUTCOME), row.get(OUTCOME)));
            FitFigures figures = new FitFigures(fit, sample);
            scatters.add(figures.scatter("fit-" + method, StringUtils.capitalize(method.label())));
            densities.add(figures.density("density-" + method, StringUtils.capitalize(method.label())));
        }
        page.figures(scatters)
                .folded(
                        "Figure 6b: the density of all the runs",
                        new Page()
                                .text(
                                        "The scatter plots show a sample. These count every run: first of constant learners, then of annealed learners.")
                                .figures(densities));
    }

    private Page scatter() {
        Runs runs = grid.from(Method.CONSTANT).where(row -> !hasEqualPlayersInDisjunctiveTask(row));
        Table table = new Table(
                "distance from the", "median over single runs (points)", "median over groups of runs (points)");
        List<Figure> figures = new ArrayList<>();
        for (Target target : TARGETS) {
            table.add(
                    target.name(),
                    describeMedianGap(runs, target, row -> row),
                    describeMedianGap(runs, target, Agreement::gameAndEquilibrium));
            figures.add(against(target, runs.groupedBy(Agreement::gameAndEquilibrium)));
        }
        return new Page()
                .text("Learners at a constant temperature never stop trying other efforts. So they head not for a"
                        + " Nash equilibrium but for the logit rest point, at which each player's random choices answer"
                        + " the other's.")
                .text("The table takes " + Numbers.count(runs.count(), "run") + " of constant learners. "
                        + "It leaves out equal players in disjunctive tasks, who do not stay at the rest point that"
                        + " treats them alike. A distance is between mean efforts, for the player who is further off. A"
                        + " group is the runs of one game that ended nearest to the same equilibrium, and its mean takes"
                        + " out most of the noise of single runs. Brackets hold 95% intervals.")
                .table(table)
                .text("Each run is set against its nearest Nash equilibrium, but each game has just one rest point"
                        + " computed. The points far from the line are runs of disjunctive games in which the other player"
                        + " does the work.")
                .figures(figures);
    }

    private static boolean hasEqualPlayersInDisjunctiveTask(Row row) {
        double[] expertise = Key.EXPERTISE.of(row);
        return row.number(Key.RHO) > 1 && expertise[0] == expertise[1];
    }

    private static Object gameAndEquilibrium(Row row) {
        return List.of(row.get(GAME), row.get(NEAREST_RANK));
    }

    /** Returns the median, over groups of runs, of the gap between a group's mean efforts and the target, with its interval. */
    private static String describeMedianGap(Runs runs, Target target, Function<Row, Object> grouping) {
        Interval median = Method.CONSTANT.estimate(
                Possible.PERCENT, method -> medianGap(runs.from(method).groupedBy(grouping), target));
        return Reading.textOf(median, 2);
    }

    private static double medianGap(List<Runs> groups, Target target) {
        return Samples.median(groups.stream()
                .mapToDouble(group ->
                        100 * MathArrays.distanceInf(group.pairMeans(MEAN_EFFORT), group.pairMeans(target.efforts())))
                .toArray());
    }

    private static Figure against(Target target, List<Runs> groups) {
        Series means = Series.of(
                "a player's mean at one equilibrium of a game",
                Style.POINTS,
                0,
                percents(groups, target.efforts()),
                percents(groups, MEAN_EFFORT));
        Series identity = Series.curve("identity", Style.GUIDE, 0, new double[] {0, 80}, x -> x);
        Figure.Labels labels = new Figure.Labels(
                        "Learners against the " + target.name(),
                        "effort there (%)",
                        "mean effort of the final policy (%)",
                        "Constant learners. Each point is one player's mean effort at the end of training, over the runs of a game that ended nearest to one equilibrium.")
                .shownAs("effort there (%)", "effort at the " + target.name() + " (%)")
                .shownAs("mean effort of the final policy (%)", "learners' mean effort (%)")
                .shownAs(means.name(), "a player in a group of runs")
                .shownAs("identity", "equal efforts");
        return new Figure.Plot("against-" + target.efforts().name(), labels, List.of(means, identity));
    }

    /** Returns the mean effort of each player of each group, in percent. */
    private static double[] percents(List<Runs> groups, ColumnSpec.Reals efforts) {
        return groups.stream()
                .flatMapToDouble(group -> Arrays.stream(group.pairMeans(efforts)))
                .map(effort -> 100 * effort)
                .toArray();
    }
}
