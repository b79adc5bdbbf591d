package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.internal.view.Notice.Kind;

/** Differences, equal runs, shared runs and drawn games, each against a textbook formula over the exported rows. */
class IntervalsTest {
    @TempDir
    Path temp;

    private Path out() {
        return temp.resolve("out");
    }

    private void run(Object... flags) {
        Cli.ok(Stream.concat(Stream.of("run", "--out", out()), Stream.of(flags)).toArray());
    }

    private List<Exported> summary(String flags) {
        return Exported.parse(Cli.ok("summary", out(), flags, "--format csv"));
    }

    private double[] values(String column, String where) {
        return Exported.parse(Cli.ok("export", out(), "--where", where)).stream()
                .mapToDouble(run -> run.number(column))
                .toArray();
    }

    private static double[] fields(Exported row, String column, String first) {
        return Stream.of(first, "_low", "_high")
                .mapToDouble(end -> row.number(column + end))
                .toArray();
    }

    private static double[] student(double mean, double variance, double degrees) {
        double half = Math.sqrt(variance) * new TDistribution(degrees).inverseCumulativeProbability(0.975);
        return new double[] {mean, mean - half, mean + half};
    }

    private static double[] student(double[] values) {
        return student(StatUtils.mean(values), StatUtils.variance(values) / values.length, values.length - 1);
    }

    @Test
    void aDifferenceHasWelchsInterval() {
        run("--expertise 0.3,0.8 --rho -10,1 --threshold 5,6,7 --episodes 200 --replicates 6");
        String csv = Cli.ok("summary", out(), "--between threshold=7,5 --y outcome --format csv");
        assertEquals(
                "rho,outcome_difference,outcome_low,outcome_high",
                csv.lines().findFirst().orElseThrow());
        double[] first = values("outcome", "rho=1 --where threshold=7");
        double[] second = values("outcome", "rho=1 --where threshold=5");
        double one = StatUtils.variance(first) / 6;
        double other = StatUtils.variance(second) / 6;
        double degrees = (one + other) * (one + other) / (one * one + other * other) * 5;
        assertArrayEquals(
                student(StatUtils.mean(second) - StatUtils.mean(first), one + other, degrees),
                fields(Exported.parse(csv).get(1), "outcome", "_difference"),
                0.01 * Math.sqrt(one + other));
    }

    /** With 6 of 6 and 0 of 6, each Wilson interval has one arm, of length z² / (6 + z²). */
    @Test
    void aDifferenceOfRatesHasNewcombesInterval() {
        run("--expertise 0.7,0.7 --threshold 0,40 --episodes 50 --replicates 6");
        double arm = 3.841459 / (6 + 3.841459);
        assertArrayEquals(
                new double[] {-1, -1, -1 + Math.sqrt(2) * arm},
                fields(summary("--between threshold=0,40 --y pass_rate").get(0), "pass_rate", "_difference"),
                1e-6);
    }

    @Test
    void aComparisonThatCannotBeMadeIsRefused() {
        run("--expertise 0.3,0.8 --threshold 5,6 --episodes 5");
        Cli.refused("such as threshold=5,6", "summary", out(), "--between threshold=5");
        Cli.refused("no run has threshold = \"7\"", "summary", out(), "--between threshold=5,7");
        Cli.refused("one value twice", "summary", out(), "--between threshold=5,5.0");
        Cli.refused("did you mean threshold?", "summary", out(), "--between treshold=5,6");
        Cli.refused("neither --fit nor --curves", "summary", out(), "--between threshold=5,6 --fit");
        Cli.refused("is for a list of games", "summary", out(), "--drawn");
    }

    @Test
    void equalRunsGiveNoIntervalAndTheTableSaysSo() {
        run("--expertise 0.7 --players 3 --rho -10 --threshold 6 --episodes 2000 --replicates 5");
        assertArrayEquals(
                new double[] {3, Double.NaN, Double.NaN},
                fields(summary("--y workers").get(0), "workers", "_mean"));
        assertEquals(
                1,
                Shown.counts(Shown.underSummary(out(), "", "workers,outcome")).get(Kind.EQUAL_RUNS));
        assertTrue(Cli.ok("summary", out(), "--y workers").contains("3.0 (equal)"));
    }

    @Test
    void runsThatWereNeverPaidCountOnceOverTheLearnersSettings() {
        run(
                "--expertise 0.7 --players 6 --rho -10 --evaluation step --threshold 5.7 --temperature 0.2,0.3,0.4 --episodes 100 --replicates 10");
        Exported pooled = summary("--by rho --y team_effort").get(0);
        assertEquals(10, pooled.number("runs"));
        assertArrayEquals(
                student(values("team_effort", "temperature=0.2")), fields(pooled, "team_effort", "_mean"), 1e-7);
        assertEquals(20, Shown.counts(Shown.underSummary(out(), "rho", "")).get(Kind.COPIES));
    }

    @Test
    void theDrawsOfASampleAreTheUnitsOfItsIntervalsAndArePaired() throws IOException {
        run(Files.writeString(temp.resolve("sample.toml"), """
                players = 2
                episodes = 50
                replicates = 2
                [sweep]
                threshold = [3, 4]
                [sample]
                count = 16
                expertise = { from = 0.4, to = 0.9 }
                """));
        for (String column : List.of("outcome", "predicted_outcome")) {
            double[] low = values(column, "threshold=3");
            double[] high = values(column, "threshold=4");
            double[] means = new double[16];
            double[] differences = new double[16];
            Arrays.setAll(means, point -> (StatUtils.mean(low, 2 * point, 2) + StatUtils.mean(high, 2 * point, 2)) / 2);
            Arrays.setAll(differences, point -> StatUtils.mean(high, 2 * point, 2) - StatUtils.mean(low, 2 * point, 2));
            assertArrayEquals(
                    student(means), fields(summary("--by rho --y " + column).get(0), column, "_mean"), 1e-7);
            assertArrayEquals(
                    student(differences),
                    fields(
                            summary("--by rho --between threshold=3,4 --y " + column)
                                    .get(0),
                            column,
                            "_difference"),
                    1e-7);
        }
        Exported oneGame = summary("--y predicted_outcome").get(0);
        assertEquals(oneGame.number("predicted_outcome_mean"), oneGame.number("predicted_outcome_low"));
    }

    @Test
    void theRowsOfAListAreDrawnOnlyIfTheUserSaysSo() throws IOException {
        run(
                Files.writeString(
                        temp.resolve("teams.csv"), "expertise_1,expertise_2\n0.5,0.8\n0.6,0.6\n0.7,0.9\n0.4,0.9\n"),
                "--no-training");
        double[] outcomes = values("predicted_outcome", "rho=1");
        double mean = StatUtils.mean(outcomes);
        assertArrayEquals(
                new double[] {mean, mean, mean},
                fields(summary("--by rho").get(0), "predicted_outcome", "_mean"),
                1e-12);
        assertArrayEquals(
                student(outcomes), fields(summary("--by rho --drawn").get(0), "predicted_outcome", "_mean"), 1e-7);
    }
}
