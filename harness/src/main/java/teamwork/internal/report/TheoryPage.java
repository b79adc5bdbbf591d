package teamwork.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.equilibrium.internal.Curves;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.answers.Findings;
import teamwork.internal.input.Values;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The page of solve --explain --out. For each game it draws the aggregate replacement function, and a disjunctive task's share functions. */
public final class TheoryPage {
    public static final int MOST_GAMES = 24;

    private static final int MOST_CURVES = 6;
    private static final int POINTS = 400;

    /** The names in the figures' CSV files, which the drawings spell out. */
    private static final String OUTCOME = "team outcome G";

    private static final String REPLACED = "outcome of the replacements";
    private static final String SHARE = "share of the outcome";

    private static final String HOW_TO_READ =
            "Suppose that the team's outcome is G. Each player then has a contribution that they would not change a little"
                    + " either way, which the paper calls their replacement. Together those contributions give an outcome of their"
                    + " own. The curve shows that outcome for each G, and an equilibrium lies where the two are equal.";

    private TheoryPage() {}

    public static Path write(Study study, Path folder) throws IOException {
        Page page = new Page()
                .asked("What are the equilibria of "
                        + (study.games() == 1 ? "this game" : "these " + study.games() + " games")
                        + ", and how do they come about? In an equilibrium no player gains by changing their effort alone."
                        + " Players may choose any effort from 0 to 100% of the turn, and nothing was trained.")
                .asked(
                        "Of several equilibria, the predicted one has the highest potential: a number for the whole team that rises"
                                + " whenever one player changes to their own gain.");
        for (long index = 0; index < study.games(); index++) {
            Scenario scenario = study.scenario(index);
            Solution solution = Solver.solve(scenario.game());
            String title = "Game " + index + ": " + describe(scenario);
            page.found(title + ". " + Findings.coverage(scenario.game(), solution) + prediction(solution));
            page.heading(title).append(section(index, scenario.game(), solution));
        }
        return page.write(folder, "Equilibria, and how they come about");
    }

    private static String describe(Scenario scenario) {
        return Values.describe(scenario, (key, value) -> switch (key) {
            case RHO ->
                "rho " + Words.withMinus(value) + " ("
                        + Names.text(scenario.game().taskType()) + ")";
            default -> Words.name(key) + " " + Words.withMinus(value);
        });
    }

    private static String prediction(Solution solution) {
        if (solution.equilibria().isEmpty()) {
            return "";
        }
        Profile predicted = solution.predicted();
        return " The prediction is that " + Findings.whoWorks(predicted) + ", and that the team "
                + (predicted.passes() ? "passes" : "fails") + " with an outcome of "
                + Numbers.brief(predicted.outcome()) + ".";
    }

    private static Page section(long index, Game game, Solution solution) {
        Page listing = listing(solution.equilibria());
        if (game.evaluation().kind() == Evaluation.Kind.STEP) {
            return listing.text(
                    "There is no curve to draw, since a pass-or-fail grade has no slope. A player's best effort is the"
                            + " least that reaches a mark, or none.");
        }
        if (game.bestOutcome() == 0) {
            return listing.text("There is no curve to draw, since this team's outcome is 0 whatever its efforts.");
        }
        listing.text(HOW_TO_READ);
        if (game.rho() > 1) {
            listing.text(
                    "In a disjunctive task some players may idle, so each equilibrium has the curve of its own workers."
                            + " A curve can also meet the line where a player would rather start or stop working, and that is no equilibrium. The curves of equal players lie on each other.");
        }
        if (game.evaluation().rungs() > 1) {
            listing.text(
                    "With several marks, a player may gain by a jump to another mark. So only the marked points are equilibria.");
        }
        Page section = new Page().beside(aggregate("replacement-" + index, game), listing);
        if (game.rho() > 1 && Theory.appliesTo(game)) {
            section.beside(
                    shares("shares-" + index, game),
                    new Page()
                            .text(
                                    "A player's share is the part of the outcome that their own work makes. Each line shows the shares"
                                            + " that a player would keep to, if the team's outcome were G. A share of 0 means idling, and a"
                                            + " share of 1 means working alone. The lines of equal players lie on each other.")
                            .text(
                                    "G is an equilibrium's outcome if one share of each player can be picked so that they add up to 1."));
        }
        return section;
    }

    private static Page listing(List<Profile> equilibria) {
        Table table = new Table("equilibrium", "efforts (% of the turn)", "outcome", "result", "sum of payoffs");
        int listed = Math.min(equilibria.size(), MOST_CURVES);
        for (int rank = 0; rank < listed; rank++) {
            Profile equilibrium = equilibria.get(rank);
            table.add(
                    rank == 0 ? "1, predicted" : Integer.toString(rank + 1),
                    percents(equilibrium.efforts()),
                    Numbers.brief(equilibrium.outcome()),
                    equilibrium.passes() ? "passes" : "fails",
                    Numbers.brief(equilibrium.welfare()));
        }
        Page listing = new Page().table(table);
        if (equilibria.size() > listed) {
            listing.text("These are the first " + listed + " of " + Numbers.count(equilibria.size())
                    + "; solve --format csv lists them all.");
        }
        return listing;
    }

    /** Returns efforts in percent, to one decimal. A large team's equal neighbours are counted and not listed. */
    private static String percents(double[] efforts) {
        return Words.team(Arrays.stream(efforts)
                .map(effort -> Math.rint(1000 * effort) / 10)
                .toArray());
    }

    /** Draws the aggregate replacement function against the identity, which it crosses at each equilibrium. */
    public static Figure aggregate(String id, Game game) {
        List<Profile> equilibria = Solver.solve(game).equilibria();
        double[] fixedPoints =
                equilibria.stream().mapToDouble(Profile::outcome).distinct().toArray();
        double highest = Arrays.stream(fixedPoints).max().orElse(0);
        double top = highest > 0 ? 1.4 * highest : game.bestOutcome();
        double[] outcomes = outcomesToDraw(fixedPoints, top);
        // Up to rho = 1, one curve serves for every equilibrium.
        int drawn = Math.min(equilibria.size(), game.rho() > 1 ? MOST_CURVES : 1);
        Curves curves = new Curves(game);
        List<Series> series = new ArrayList<>();
        Figure.Labels labels = labelsOfAggregate(game.rho() > 1 && equilibria.size() > drawn);
        for (int rank = 0; rank < drawn; rank++) {
            double[] efforts = equilibria.get(rank).efforts();
            String name = game.rho() > 1 ? nameInCsv(workers(efforts)) : "aggregate";
            labels = labels.shownAs(name, game.rho() > 1 ? inWords(workers(efforts)) : "outcome that results");
            series.add(Series.curve(name, style(rank), rank, outcomes, outcome -> {
                // A curve that runs far above the others is cut, so that it does not flatten them.
                double aggregate = curves.aggregateReplacement(efforts, outcome);
                return aggregate > 2 * top ? Double.NaN : aggregate;
            }));
        }
        series.add(Series.curve("identity", Style.GUIDE, 0, new double[] {0, top}, outcome -> outcome));
        series.add(Series.of("equilibria", Style.POINTS, MOST_CURVES, fixedPoints, fixedPoints));
        return new Figure.Plot(id, labels, series);
    }

    private static Figure.Labels labelsOfAggregate(boolean leavesSomeOut) {
        String note =
                "The aggregate replacement function: the outcome that results if each player adapts to a supposed outcome G."
                        + (leavesSomeOut ? " Curves are drawn for the first " + MOST_CURVES + " equilibria." : "");
        return new Figure.Labels("An equilibrium's outcome reproduces itself", OUTCOME, REPLACED, note)
                .shownAs(OUTCOME, "supposed outcome G (units of work)")
                .shownAs(REPLACED, "resulting outcome (units of work)")
                .shownAs("identity", "both outcomes equal");
    }

    /** Returns even outcomes up to the top, with the fixed points among them so that each curve passes through its own. */
    private static double[] outcomesToDraw(double[] fixedPoints, double top) {
        DoubleStream even = IntStream.rangeClosed(1, POINTS).mapToDouble(i -> top * i / POINTS);
        return DoubleStream.concat(Arrays.stream(fixedPoints), even)
                .filter(outcome -> outcome > 0)
                .sorted()
                .toArray();
    }

    /** Returns the numbers, from 1, of the players who make any effort. */
    private static List<String> workers(double[] efforts) {
        return IntStream.range(0, efforts.length)
                .filter(player -> efforts[player] > 0)
                .mapToObj(player -> Integer.toString(player + 1))
                .toList();
    }

    private static String nameInCsv(List<String> workers) {
        return workers.isEmpty() ? "nobody works" : "workers " + String.join("+", workers);
    }

    private static String inWords(List<String> workers) {
        return switch (workers.size()) {
            case 0 -> "nobody works";
            case 1 -> "player " + workers.get(0) + " works";
            default -> "players " + Words.list(workers) + " work";
        };
    }

    /** Every other curve is dashed, so that two that coincide both show. */
    private static Style style(int curve) {
        return curve % 2 == 0 ? Style.LINE : Style.DASHED;
    }

    /** Draws each player's share against the outcome, in a disjunctive task. */
    public static Figure shares(String id, Game game) {
        Theory theory = Theory.of(game);
        double highestAlone = IntStream.range(0, game.size())
                .mapToDouble(theory::standaloneOutcome)
                .max()
                .orElseThrow();
        double top = Math.max(1.2 * highestAlone, game.bestOutcome() / 2);
        int drawn = Math.min(game.size(), MOST_CURVES);
        Curves curves = new Curves(game);
        List<Series> series = new ArrayList<>();
        for (int player = 0; player < drawn; player++) {
            Curves.ShareCurve curve = curves.shareCurve(player, POINTS / 4, top);
            series.add(Series.of("player " + (player + 1), style(player), player, curve.outcomes(), curve.shares()));
        }
        String note = "Share functions: the shares that a player keeps to at each outcome. A share of 0 is idling."
                + (game.size() > drawn ? " They are drawn for the first " + drawn + " players." : "");
        Figure.Labels labels = new Figure.Labels("Each player's share of the outcome", OUTCOME, SHARE, note)
                .shownAs(OUTCOME, "supposed outcome G (units of work)")
                .shownAs(SHARE, "share of the outcome (0 to 1)");
        return new Figure.Plot(id, labels, series);
    }
}
