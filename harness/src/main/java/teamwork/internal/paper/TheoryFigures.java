package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.equilibrium.internal.Curves;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.view.questions.TheoryPage;

/** The figures with which the paper explains its theory. */
final class TheoryFigures {
    private static final String OWN = "own contribution";
    private static final int POINTS = 200;
    private static final int SURFACE_STEPS = 20;
    private static final Game PAIR = Game.of(0.5, 0.8);
    private static final double[] PRINTED_CONTRIBUTIONS = {1.25, 4.24};

    /** The second player can reach any outcome, and so stands for all the others. */
    private static final Game DISJUNCTIVE = Game.of(0.9, 1).withRho(3);

    private static final Wording EXAMPLE = new Wording(
            "Figure 5's pair contributes 1.25 and 4.24",
            "§7.1, Figure 5",
            "At the equilibrium of an additive task with pass mark 5, players of expertise 0.5 and 0.8"
                    + " contribute 1.25 and 4.24 units of work.",
            "Each case is one player's contribution, which must be within 0.01 of the printed one.");

    private TheoryFigures() {}

    static void write(Topic topic) {
        Claim claim = topic.claim(Method.SOLVED, EXAMPLE);
        double[] contributions = Solver.solve(PAIR).predicted().contributions();
        for (int player = 0; player < contributions.length; player++) {
            double printed = PRINTED_CONTRIBUTIONS[player];
            double exact = contributions[player];
            claim.test("player " + (player + 1), Numbers.brief(printed), 3, method -> exact, Claim.near(printed, 0.01));
        }
        topic.figures()
                .folded("Figures 1 to 3: working or free-riding in a disjunctive task", workingOrIdling())
                .folded("Figures 4, 5 and 8: the grade and the payoffs", gradeAndPayoffs());
    }

    private static Page workingOrIdling() {
        return new Page()
                .text("The player has expertise 0.9, rho is 3, and the pass mark is 5. While the others produce"
                        + " little, work pays this player best. At the dropout point, working and idling pay the same, and"
                        + " above it idling pays more. So of all the contributions that meet the first-order condition, a"
                        + " worker makes only those between dropping out and working alone. The player's share of the"
                        + " outcome therefore has two branches: one for working, and one at 0.")
                .figures(List.of(
                        payoffsAroundDropout(),
                        activePlayer(),
                        TheoryPage.shares("shares", DISJUNCTIVE.withExpertise(0.9))));
    }

    private static Page gradeAndPayoffs() {
        return new Page()
                .beside(
                        grade(),
                        new Page()
                                .text(
                                        "The logistic grade rises smoothly, and is half of its maximum at the pass mark. The step grade"
                                                + " is the pass/fail grade."))
                .text("The payoffs are those of a pair of expertise (0.5, 0.8), in an additive task with pass mark 5.")
                .figures(List.of(surface(0), surface(1)));
    }

    private static Labels inUnitsOfWork(Labels labels, String... axes) {
        Labels worded = labels;
        for (String axis : axes) {
            worded = worded.shownAs(axis, axis + " (units of work)");
        }
        return worded;
    }

    private static double[] evenlyUpTo(double to) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> to * i / POINTS)
                .toArray();
    }

    private static Figure grade() {
        Evaluation logistic = Evaluation.of(Evaluation.Kind.LOGISTIC, 3);
        return new Figure.Plot(
                "grade",
                new Labels("The grade at pass mark 3", "outcome", "grade")
                        .shownAs("outcome", Words.OUTCOME_AXIS)
                        .shownAs("grade", "grade (out of 10)")
                        .shownAs("step", "step (pass/fail)"),
                List.of(
                        Series.curve("logistic", Style.LINE, 0, evenlyUpTo(7), logistic::grade),
                        Series.curve(
                                "step",
                                Style.DASHED,
                                1,
                                new double[] {0, 2.999, 3, 7},
                                Evaluation.of(Evaluation.Kind.STEP, 3)::grade)));
    }

    /** Draws one of the pair's payoff against both contributions. */
    private static Figure surface(int player) {
        double[][] payoffs = new double[SURFACE_STEPS + 1][SURFACE_STEPS + 1];
        for (int own = 0; own <= SURFACE_STEPS; own++) {
            for (int other = 0; other <= SURFACE_STEPS; other++) {
                double[] efforts = new double[2];
                efforts[player] = (double) own / SURFACE_STEPS;
                efforts[1 - player] = (double) other / SURFACE_STEPS;
                payoffs[own][other] = PAIR.payoffs(efforts)[player];
            }
        }
        return new Figure.HeatMap(
                "payoff-" + (player + 1),
                inUnitsOfWork(new Labels("Payoff of player " + (player + 1), OWN, "the other's contribution"), OWN)
                        .shownAs("the other's contribution", "partner's (units of work)")
                        .shownAs("value", "payoff"),
                contributionLabels(player),
                contributionLabels(1 - player),
                payoffs,
                Double.NaN);
    }

    private static List<String> contributionLabels(int player) {
        return IntStream.rangeClosed(0, SURFACE_STEPS)
                .mapToObj(i -> Numbers.fixed(PAIR.contribution(player, (double) i / SURFACE_STEPS), 2))
                .toList();
    }

    /** Draws the first player's payoff when the others' outcome is 6% below the dropout point, at it, and 6% above it. */
    private static Figure payoffsAroundDropout() {
        double dropout = Theory.of(DISJUNCTIVE).dropout(0).orElseThrow().othersOutcome();
        double mostWork = DISJUNCTIVE.contribution(0, 1);
        List<String> names = List.of("below", "at", "above");
        Labels labels = inUnitsOfWork(new Labels("The payoff around the dropout point", OWN, "payoff"), OWN);
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            double others = dropout * (1 + 0.06 * (i - 1));
            double othersEffort = others / DISJUNCTIVE.contribution(1, 1);
            String name = names.get(i) + " (" + Numbers.fixed(others, 2) + ")";
            labels = labels.shownAs(
                    name, "others produce " + Numbers.fixed(others, 2) + ", " + names.get(i) + " that point");
            series.add(Series.curve(name, Style.LINE, i, evenlyUpTo(mostWork), work -> DISJUNCTIVE
                    .payoffs(work / mostWork, othersEffort)[0]));
        }
        return new Figure.Plot("regimes", labels, series);
    }

    /** Draws the points that meet the first-order condition, and the part of them between dropping out and working alone. */
    private static Figure activePlayer() {
        Theory theory = Theory.of(DISJUNCTIVE);
        Curves curves = new Curves(DISJUNCTIVE);
        double from =
                DISJUNCTIVE.contribution(0, theory.dropout(0).orElseThrow().effort());
        double to = DISJUNCTIVE.contribution(0, theory.standaloneEffort(0));
        return new Figure.Plot(
                "active-player",
                inUnitsOfWork(new Labels("A worker's contribution", OWN, "team outcome"), OWN, "team outcome"),
                List.of(
                        Series.curve(
                                "first-order condition",
                                Style.DOTTED,
                                -1,
                                evenlyUpTo(DISJUNCTIVE.contribution(0, 1)),
                                work -> curves.stationaryOutcome(0, work)),
                        Series.curve(
                                "a best response",
                                Style.LINE,
                                1,
                                Arrays.stream(evenlyUpTo(to - from))
                                        .map(work -> from + work)
                                        .toArray(),
                                work -> curves.stationaryOutcome(0, work)),
                        Series.curve("working alone", Style.GUIDE, 0, new double[] {0, 1.2 * to}, work -> work)));
    }
}
