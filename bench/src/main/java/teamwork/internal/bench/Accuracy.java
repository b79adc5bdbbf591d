package teamwork.internal.bench;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.SETTLED;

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
import teamwork.experiment.internal.ReferenceWork;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** Measures how close learners come to equilibrium, by team size and task, and what automatic episodes and hysteresis change. */
public final class Accuracy {
    /** A run is near an equilibrium up to this gap. */
    private static final double NEAR = 0.02;

    /** A run is far from every equilibrium beyond this gap. */
    private static final double FAR = 0.1;

    private Accuracy() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) {
        boolean quick = List.of(args).contains("--quick");
        Learner fixed = quick ? ReferenceWork.LEARNER.withEpisodes(100) : ReferenceWork.LEARNER;
        Shell.print(
                "%-26s%6s%9s%10s%9s%11s%14s%14s%10s",
                "", "runs", "R2", "median", "within 2", "unsettled", "of within 2", "of over 10", "cost");
        int gridReplicates = quick ? 1 : 8;
        printRows(fixed, gridReplicates, 256);
        printRows(fixed.withAutoEpisodes(fixed.episodes() * 64), gridReplicates, 64);
        printHysteresis(fixed);
    }

    private static void printRows(Learner learner, int gridReplicates, int teams) {
        String suffix = learner.isAuto() ? ", auto" : "";
        printRow("paper grid" + suffix, Workloads.paperGrid(), learner, gridReplicates);
        for (int rho : new int[] {-10, 1, 10}) {
            for (int size = 2; size <= 16; size *= 2) {
                printRow("rho " + rho + ", " + size + " players" + suffix, randomTeams(size, rho, teams), learner, 1);
            }
        }
    }

    private static void printHysteresis(Learner fixed) {
        Shell.print("%nRuns that end nearest the best equilibrium, where the collapse or a lower mark is one too:");
        printShareAtBest("4 of 0.6, rho -10", Game.of(0.6, 0.6, 0.6, 0.6).withRho(-10), fixed);
        printShareAtBest(
                "4 of 0.8, 3 step marks",
                Game.of(0.8, 0.8, 0.8, 0.8)
                        .withEvaluation(Evaluation.of(Evaluation.Kind.STEP, 2).withRungs(3, 4)),
                fixed);
        printShareAtBest(
                "2 of 0.9, rho -10, 2 marks",
                Game.of(0.9, 0.9)
                        .withRho(-10)
                        .withEvaluation(Evaluation.of(Evaluation.Kind.STEP, 1).withRungs(2, 1.5)),
                fixed);
    }

    /** Expertise is uniform on 0.3 to 0.95, and the threshold on 35% to 65% of the best outcome. */
    private static List<Game> randomTeams(int size, double rho, int count) {
        Random random = new Random(size);
        List<Game> games = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Game game = Game.of(random.doubles(size, 0.3, 0.95).toArray()).withRho(rho);
            double threshold = game.bestOutcome() * random.nextDouble(0.35, 0.65);
            games.add(game.withEvaluation(game.evaluation().withThreshold(threshold)));
        }
        return games;
    }

    private static List<Row> run(List<Game> games, Learner learner, int replicates) {
        List<Row> rows = new ArrayList<>();
        Study study = Study.of(
                games.size(),
                i -> new Scenario("", Schedule.ANNEALED, new Run(games.get(i), learner, 1, 0), replicates));
        Experiment.of(study).forEachRow(rows::add);
        return rows;
    }

    private static void printRow(String name, List<Game> games, Learner learner, int replicates) {
        List<Row> rows = run(games, learner, replicates);
        Fit fit = new Fit();
        rows.stream().map(Row::block).distinct().forEach(fit);
        Predicate<Row> near = row -> row.get(GAP) <= NEAR;
        Predicate<Row> unsettled = row -> !row.get(SETTLED);
        Shell.print(
                "%-26s%6d%9.5f%10.2f%8.1f%%%10.1f%%%13.1f%%%13.1f%%%9.1fx",
                name,
                rows.size(),
                fit.rSquared(),
                100 * fit.gap(0.5),
                percent(rows.stream(), near),
                percent(rows.stream(), unsettled),
                percent(rows.stream().filter(near), unsettled),
                percent(rows.stream().filter(row -> row.get(GAP) > FAR), unsettled),
                rows.stream().mapToDouble(row -> cost(row, learner)).average().orElseThrow());
    }

    /**
     * Returns a run's episodes as a multiple of the learner's first length. An automatic run tries lengths 1, 4, 16, … up to its
     * last, L, and they sum to (4 L - 1) / 3.
     */
    private static double cost(Row row, Learner learner) {
        double lastLength = (double) row.get(EPISODES) / learner.episodes();
        return (4 * lastLength - 1) / 3;
    }

    private static double percent(Stream<Row> rows, Predicate<Row> test) {
        return rows.mapToDouble(row -> test.test(row) ? 100 : 0).average().orElse(Double.NaN);
    }

    private static void printShareAtBest(String name, Game game, Learner learner) {
        List<Profile> equilibria = Solver.solve(game).equilibria();
        int best = equilibria.indexOf(Collections.max(equilibria, Comparator.comparingDouble(Profile::welfare)));
        for (double factor : new double[] {1, 0.3, 0.1, 0.01}) {
            List<Row> rows = run(List.of(game), learner.withHysteresis(factor), 256);
            Interval share = Interval.wilson(
                    rows.stream().filter(row -> row.get(NEAREST_RANK) == best).count(), rows.size());
            Shell.print(
                    "%-28s of %d equilibria, hysteresis %4.2f: %3.0f%% (%.0f to %.0f)",
                    name, equilibria.size(), factor, 100 * share.mean(), 100 * share.low(), 100 * share.high());
        }
    }
}
