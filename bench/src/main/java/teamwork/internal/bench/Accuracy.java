package teamwork.internal.bench;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.SETTLED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import teamwork.analysis.Fit;
import teamwork.analysis.Interval;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Experiment;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.experiment.internal.DefaultEpisodes;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** Measures the tables of docs/model.md: how near each policy comes to equilibrium, how near larger teams do, and what hysteresis changes. */
public final class Accuracy {
    /** A run is near an equilibrium up to this gap. */
    private static final double NEAR = 0.02;

    /** The paper's games are trained once with each of so many seeds, whose range shows how sure a figure is. */
    private static final int SEEDS = 4;

    private static final int HYSTERESIS_RUNS = 128;

    /** A smoke test divides every length by this. */
    private static final int QUICK_DIVISOR = 1000;

    private Accuracy() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) {
        int divisor = List.of(args).contains("--quick") ? QUICK_DIVISOR : 1;
        Learner learner = Learner.of(Schedule.ANNEALED).withEpisodes(DefaultEpisodes.of(2) / divisor);
        Shell.print("The paper's games, as the least and the greatest of %d seeds:", SEEDS);
        for (Policy policy : Policy.values()) {
            printPaperGames(policy.name().toLowerCase(Locale.ROOT), learner.withPolicy(policy));
        }
        printPaperGames("softmax, auto", learner.withAutoEpisodes(DefaultEpisodes.MOST / divisor));
        Shell.print("%nRandom teams at the default length, with the quartiles of the gap in points:");
        for (int rho : new int[] {-10, 1, 10}) {
            for (int size = 2; size <= 16; size *= 2) {
                printTeams(size, rho, learner.withEpisodes(DefaultEpisodes.of(size) / divisor));
            }
        }
        printHysteresis(learner);
    }

    private static void printPaperGames(String name, Learner learner) {
        List<List<Row>> bySeed = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> run(Workloads.paperGrid(), learner, seed, 1))
                .toList();
        Shell.print(
                "%-15s R2 %s, of unequal pairs %s, median gap %s, within 2 points %s%%, not settled %s%%, mean episodes %s",
                name,
                range("%.4f", bySeed, rows -> fit(rows).rSquared()),
                range("%.4f", bySeed, Accuracy::rSquaredOfUnequalPairs),
                range("%.2f", bySeed, rows -> 100 * fit(rows).gap(0.5)),
                range("%.0f", bySeed, rows -> percent(rows, row -> row.get(GAP) <= NEAR)),
                range("%.0f", bySeed, rows -> percent(rows, row -> !row.get(SETTLED))),
                range("%.0f", bySeed, Accuracy::meanEpisodes));
    }

    /** A larger team takes far longer to train, so there are fewer of them. */
    private static void printTeams(int size, int rho, Learner learner) {
        List<Row> rows = run(randomTeams(size, rho, 256 / size), learner, 1, 1);
        Fit fit = fit(rows);
        Shell.print(
                "rho %3d, %2d players, %3d teams: gap %5.2f (%.2f to %.2f), not settled %.0f%%, outcome of 0 %.0f%%",
                rho,
                size,
                rows.size(),
                100 * fit.gap(0.5),
                100 * fit.gap(0.25),
                100 * fit.gap(0.75),
                percent(rows, row -> !row.get(SETTLED)),
                percent(rows, row -> row.get(OUTCOME) == 0));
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

    private static List<Row> run(List<Game> games, Learner learner, long seed, int replicates) {
        List<Row> rows = new ArrayList<>();
        Study study = Study.of(
                games.size(),
                i -> new Scenario("", Schedule.ANNEALED, new Run(games.get(i), learner, seed, 0), replicates));
        Experiment.of(study).forEachRow(rows::add);
        return rows;
    }

    private static Fit fit(List<Row> rows) {
        Fit fit = new Fit();
        rows.stream().map(Row::block).distinct().forEach(fit);
        return fit;
    }

    private static double rSquaredOfUnequalPairs(List<Row> rows) {
        SimpleRegression regression = new SimpleRegression();
        for (Row row : rows) {
            Game game = Scenario.of(row).game();
            if (!game.player(0).equals(game.player(1))) {
                regression.addData(row.get(PREDICTED_OUTCOME), row.get(OUTCOME));
            }
        }
        return regression.getRSquare();
    }

    private static double meanEpisodes(List<Row> rows) {
        return rows.stream().mapToDouble(row -> row.get(EPISODES)).average().orElseThrow();
    }

    private static double percent(List<Row> rows, Predicate<Row> test) {
        return 100.0 * rows.stream().filter(test).count() / rows.size();
    }

    private static String range(String format, List<List<Row>> bySeed, ToDoubleFunction<List<Row>> figure) {
        DoubleSummaryStatistics all = bySeed.stream().mapToDouble(figure).summaryStatistics();
        return String.format(Locale.ROOT, format + " to " + format, all.getMin(), all.getMax());
    }

    private static void printShareAtBest(String name, Game game, Learner learner) {
        List<Profile> equilibria = Solver.solve(game).equilibria();
        int best = equilibria.indexOf(Collections.max(equilibria, Comparator.comparingDouble(Profile::welfare)));
        for (double factor : new double[] {1, 0.3, 0.1, 0.01}) {
            List<Row> rows = run(List.of(game), learner.withHysteresis(factor), 1, HYSTERESIS_RUNS);
            Interval share = Interval.wilson(
                    rows.stream().filter(row -> row.get(NEAREST_RANK) == best).count(), rows.size());
            Shell.print(
                    "%-28s of %d equilibria, hysteresis %4.2f: %3.0f%% (%.0f to %.0f)",
                    name, equilibria.size(), factor, 100 * share.mean(), 100 * share.low(), 100 * share.high());
        }
    }
}
