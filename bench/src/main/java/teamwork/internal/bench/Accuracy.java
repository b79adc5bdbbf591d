package teamwork.internal.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import teamwork.analysis.Fit;
import teamwork.analysis.Interval;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Experiment;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** How close learners come to equilibrium, by team size and task, and what automatic episodes and hysteresis change. */
public final class Accuracy {
    private static final Learner DEFAULT = Workloads.REFERENCE;

    private Accuracy() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) {
        boolean quick = List.of(args).contains("--quick");
        Learner fixed = quick ? DEFAULT.withEpisodes(100) : DEFAULT;
        Learner auto = fixed.withAutoEpisodes(fixed.episodes() * 64);
        Shell.print(
                "%-26s%6s%9s%10s%9s%11s%14s%14s%10s",
                "", "runs", "R2", "median", "within 2", "unsettled", "of within 2", "of over 10", "cost");
        for (Learner learner : List.of(fixed, auto)) {
            String length = learner.isAuto() ? ", auto" : "";
            row("paper grid" + length, Workloads.paperGrid(), learner, quick ? 1 : 8);
            for (double rho : new double[] {-10, 1, 10}) {
                for (int size = 2; size <= 16; size *= 2) {
                    row(
                            "rho " + (int) rho + ", " + size + " players" + length,
                            teams(size, rho, learner.isAuto() ? 64 : 256),
                            learner,
                            1);
                }
            }
        }
        Shell.print("%nRuns that end nearest the best equilibrium, where the collapse or a lower mark is one too:");
        hysteresis("4 of 0.6, rho -10", Game.of(0.6, 0.6, 0.6, 0.6).withRho(-10), fixed);
        hysteresis(
                "4 of 0.8, 3 step marks",
                Game.of(0.8, 0.8, 0.8, 0.8)
                        .withEvaluation(Evaluation.of(Evaluation.Kind.STEP, 2).withRungs(3, 4)),
                fixed);
        hysteresis(
                "2 of 0.9, rho -10, 2 marks",
                Game.of(0.9, 0.9)
                        .withRho(-10)
                        .withEvaluation(Evaluation.of(Evaluation.Kind.STEP, 1).withRungs(2, 1.5)),
                fixed);
    }

    /** Expertise is uniform on 0.3 to 0.95, and the threshold on 35% to 65% of the best outcome. */
    private static List<Game> teams(int size, double rho, int count) {
        Random random = new Random(size);
        return Stream.generate(
                        () -> Game.of(random.doubles(size, 0.3, 0.95).toArray()).withRho(rho))
                .map(game -> game.withEvaluation(
                        game.evaluation().withThreshold(game.bestOutcome() * random.nextDouble(0.35, 0.65))))
                .limit(count)
                .toList();
    }

    private static List<Row> run(List<Game> games, Learner learner, int replicates) {
        List<Row> rows = new ArrayList<>();
        Experiment.of(Study.of(
                        games.size(),
                        i -> new Scenario("", Schedule.ANNEALED, new Run(games.get(i), learner, 1, 0), replicates)))
                .forEachRow(rows::add);
        return rows;
    }

    /** The cost counts the shorter trainings of an automatic run too. */
    private static void row(String name, List<Game> games, Learner learner, int replicates) {
        List<Row> rows = run(games, learner, replicates);
        Fit fit = new Fit();
        rows.forEach(fit::add);
        Predicate<Row> near = row -> row.number("gap") <= 0.02;
        Predicate<Row> unsettled = row -> row.number("settled") == 0;
        Shell.print(
                "%-26s%6d%9.5f%10.2f%8.1f%%%10.1f%%%13.1f%%%13.1f%%%9.1fx",
                name,
                rows.size(),
                fit.rSquared(),
                100 * fit.gap(0.5),
                percent(rows.stream(), near),
                percent(rows.stream(), unsettled),
                percent(rows.stream().filter(near), unsettled),
                percent(rows.stream().filter(row -> row.number("gap") > 0.1), unsettled),
                rows.stream()
                        .mapToDouble(row -> (4 * row.number("episodes") / learner.episodes() - 1) / 3)
                        .average()
                        .orElseThrow());
    }

    private static double percent(Stream<Row> rows, Predicate<Row> test) {
        return rows.mapToDouble(row -> test.test(row) ? 100 : 0).average().orElse(Double.NaN);
    }

    private static void hysteresis(String name, Game game, Learner learner) {
        List<Profile> equilibria = Solver.solve(game).equilibria();
        int best = equilibria.indexOf(Collections.max(equilibria, Comparator.comparingDouble(Profile::welfare)));
        for (double factor : new double[] {1, 0.3, 0.1, 0.01}) {
            List<Row> rows = run(List.of(game), learner.withHysteresis(factor), 256);
            Interval share = Interval.wilson(
                    rows.stream()
                            .filter(row -> row.number("nearest_rank") == best)
                            .count(),
                    rows.size());
            Shell.print(
                    "%-28s of %d equilibria, hysteresis %4.2f: %3.0f%% (%.0f to %.0f)",
                    name, equilibria.size(), factor, 100 * share.mean(), 100 * share.low(), 100 * share.high());
        }
    }
}
