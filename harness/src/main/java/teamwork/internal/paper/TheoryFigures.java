package teamwork.internal.paper;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import teamwork.equilibrium.Dropout;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.paper.Claim.Reading;
import teamwork.internal.report.Figure;
import teamwork.internal.report.Figure.Labels;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;
import teamwork.internal.text.Numbers;

/** The figures with which the paper explains its theory. */
final class TheoryFigures {
    private static final int POINTS = 200;
    private static final int CELLS = 20;
    private static final Game PAIR = Game.of(0.5, 0.8);
    private static final double[] PRINTED_CONTRIBUTIONS = {1.25, 4.24};

    /** The second player can reach any outcome, and so stands for all the others. */
    private static final Game DISJUNCTIVE = Game.of(0.9, 1).withRho(3);

    private TheoryFigures() {}

    static void write(Findings findings) throws IOException {
        Claim claim = findings.claim("Payoff surfaces' equilibrium", List.of(Method.EXACT));
        double[] contributions = Solver.solve(PAIR).predicted().contributions();
        for (int player = 0; player < 2; player++) {
            Reading reading = Reading.near(contributions[player], PRINTED_CONTRIBUTIONS[player], 0.01, 3);
            claim.test(
                    "contribution of player " + (player + 1),
                    Numbers.brief(PRINTED_CONTRIBUTIONS[player]),
                    source -> reading);
        }
        findings.page
                .heading("6. The theory in figures")
                .figures(List.of(grade()))
                .subheading("Payoff surfaces")
                .text(
                        "Expertise (0.5, 0.8), an additive task, threshold 5. The equilibrium's contributions hold within 0.01.")
                .table(claim.takeTable())
                .figures(List.of(surface(0), surface(1)))
                .subheading("Working or free-riding in a disjunctive task")
                .text(
                        "A player of expertise 0.9, with rho 3 and threshold 5. Below the dropout point work pays best, at it work and idling tie, and above it idling wins. So the share correspondence has a working branch and a zero branch.")
                .figures(List.of(regimes(), shares()));
    }

    private static double[] steps(double to) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> to * i / POINTS)
                .toArray();
    }

    private static Figure grade() {
        Evaluation logistic = Evaluation.of(Evaluation.Kind.LOGISTIC, 3);
        return new Figure.Plot(
                "grade",
                new Labels("The grade at threshold 3, steepness 2", "outcome", "grade"),
                List.of(
                        Series.curve("logistic", Style.LINE, 0, steps(7), logistic::grade),
                        Series.curve(
                                "step",
                                Style.DASHED,
                                1,
                                new double[] {0, 2.999, 3, 7},
                                Evaluation.of(Evaluation.Kind.STEP, 3)::grade)));
    }

    private static Figure surface(int player) {
        double[][] payoffs = new double[CELLS + 1][CELLS + 1];
        for (int own = 0; own <= CELLS; own++) {
            for (int other = 0; other <= CELLS; other++) {
                double[] efforts = new double[2];
                efforts[player] = (double) own / CELLS;
                efforts[1 - player] = (double) other / CELLS;
                payoffs[own][other] = PAIR.payoffs(efforts)[player];
            }
        }
        IntFunction<List<String>> work = who -> IntStream.rangeClosed(0, CELLS)
                .mapToObj(i -> Numbers.fixed(PAIR.contribution(who, (double) i / CELLS), 2))
                .toList();
        return new Figure.HeatMap(
                "payoff-" + (player + 1),
                new Labels("Payoff of player " + (player + 1), "own contribution", "the other's contribution"),
                work.apply(player),
                work.apply(1 - player),
                payoffs,
                Double.NaN);
    }

    private static Figure regimes() {
        double dropout = Theory.of(DISJUNCTIVE).dropout(0).orElseThrow().othersOutcome();
        List<String> names = List.of("below", "at", "above");
        List<Series> series = IntStream.range(0, names.size())
                .mapToObj(i -> {
                    double others = dropout * (1 + 0.06 * (i - 1));
                    return Series.curve(
                            names.get(i) + " (" + Numbers.fixed(others, 2) + ")",
                            Style.LINE,
                            i,
                            steps(DISJUNCTIVE.contribution(0, 1)),
                            work -> DISJUNCTIVE
                                    .payoffs(
                                            work / DISJUNCTIVE.contribution(0, 1),
                                            others / DISJUNCTIVE.contribution(1, 1))[0]);
                })
                .toList();
        return new Figure.Plot(
                "regimes",
                new Labels("The others' outcome below, at and above the dropout point", "own contribution", "payoff"),
                series);
    }

    private static Figure shares() {
        Theory theory = Theory.of(DISJUNCTIVE);
        Dropout dropout = theory.dropout(0).orElseThrow();
        double[] working = Arrays.stream(steps(1))
                .map(x -> dropout.outcome() + x * (theory.standaloneOutcome(0) - dropout.outcome()))
                .toArray();
        return new Figure.Plot(
                "shares",
                new Labels("The share correspondence", "team outcome", "share of the outcome"),
                List.of(
                        Series.curve(
                                "working", Style.LINE, 0, working, outcome -> Arrays.stream(theory.share(0, outcome))
                                        .max()
                                        .orElse(Double.NaN)),
                        Series.curve(
                                "free-riding",
                                Style.LINE,
                                1,
                                new double[] {dropout.othersOutcome(), 1.2 * theory.standaloneOutcome(0)},
                                outcome -> theory.share(0, outcome)[0])));
    }
}
