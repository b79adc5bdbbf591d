package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.internal.view.Notice.Kind;

/** What is said of a run's results is true of them, and each piece of advice works when it is followed. */
class TrueNumbersTest {
    private static final String PAIR = "--expertise 0.3,0.8 --replicates 16 ";

    @TempDir
    Path temp;

    private Cli run(String flags) {
        Cli result = Cli.run("run", flags, "--overwrite --out", temp);
        assertEquals(0, result.status(), result.err());
        return result;
    }

    private Exported summary(String flags) {
        return Exported.parse(Cli.ok("summary", temp, flags, "--format csv")).get(0);
    }

    private double mean(String column) {
        return summary("--y " + column).number(column + "_mean");
    }

    private static void says(String text, String words) {
        assertTrue(Cli.unwrapped(text).contains(words), text);
    }

    @Test
    void theFitCountsTheRunsThatFailed() {
        String out =
                run("--expertise 0.7 --players 3,4,6 --rho -10 --evaluation step --threshold 5,6,6.9,7.5 --episodes 20000 --replicates 10")
                        .out();

        assertEquals(70, notices().get(Kind.NOTHING_PAYS));
        long failed = Exported.parse(Cli.ok("export", temp, "--where predicted_outcome>0 --where grade=0"))
                .size();
        says(out, "In half of the " + (50 - failed) + " runs that earned a reward");
        Exported fit = summary("--fit");
        assertEquals(
                List.of(50.0, 70.0, (double) failed),
                Stream.of("runs", "unpayable_runs", "unpaid_runs")
                        .map(fit::number)
                        .toList());
        assertTrue(failed > 0 && fit.number("r_squared") < 0.5, fit.toString());
        Cli.refused("neither --by nor --y", "summary", temp, "--fit --by rho");
    }

    private Map<Kind, Long> notices() {
        return Shown.counts(Shown.atEndOfRun(temp));
    }

    @Test
    void oneLuckyRewardDoesNotHideThatARunEndedUnpaid() {
        String out = run("--expertise 0.5,0.5 --evaluation step --threshold 9.95 --replicates 4")
                .out();
        says(out, "4 of 4 runs ended unpaid");
        assertEquals(4, notices().get(Kind.NO_ARMS_PAY));
        assertFalse(notices().containsKey(Kind.NEEDS_MORE_EPISODES));
        assertEquals(0, mean("settled"));
        assertEquals(4, summary("--fit").number("unpaid_runs"));
        says(Cli.ok("summary", temp, "--fit"), "includes 4 runs that ended unpaid");
    }

    @Test
    void eachEquilibriumReachedHasItsOwnRow() throws IOException {
        String out =
                run("--expertise 0.7,0.7 --rho 10 --arms 141 --replicates 20").out();
        Cli.ok("report", temp);
        for (String text : List.of(out, Files.readString(temp.resolve("report.html")))) {
            says(text, "0.0, 71.4");
            says(text, "71.4, 0.0");
        }
        long first =
                Exported.parse(Cli.ok("export", temp, "--where effort_1>0.5")).size();
        says(out, "mean of " + first + " of 20 runs");
        says(out, "mean of " + (20 - first) + " of 20 runs");
        assertEquals(1, Shown.counts(Shown.underSummary(temp, "", "effort")).get(Kind.MIXED_EQUILIBRIA));
        assertFalse(Shown.counts(Shown.underSummary(temp, "", "team_effort")).containsKey(Kind.MIXED_EQUILIBRIA));
        says(Cli.run("summary", temp, "--y effort --format csv").err(), "different equilibria");
        assertEquals("TRUE", summary("--y effort").text("mixes_equilibria"));
        assertEquals(
                2, Exported.parse(Cli.ok("export", temp, "--summary")).get(0).number("equilibria_reached"));
    }

    @Test
    void swappedRolesOnAContinuumAreKeptApartToo() {
        run("--expertise 0.7,0.7 --rho 10 --evaluation step --threshold 4.9 --episodes 10000 --replicates 10");
        assertEquals("TRUE", summary("--y effort").text("mixes_equilibria"));
        run("--expertise 0.7,0.7 --rho -10 --evaluation step --threshold 4 --episodes 10000 --replicates 10");
        assertEquals("FALSE", summary("--y effort").text("mixes_equilibria"));
    }

    @Test
    void aMeanOverFewerRunsSaysSo() {
        run("--expertise 0.7 --players 2,3,4 --episodes 50 --replicates 30");
        says(Cli.ok("summary", temp, "--by rho --y effort"), "in 30 runs");
    }

    @Test
    void anIntervalOfEpisodesStaysWithinWhatARunCanTake() {
        run("--expertise 0.3,0.8 --rho -10,1 --episodes auto --max-episodes 800000 --threshold 3:6:1 --replicates 2");
        List<Exported> rows = Exported.parse(Cli.ok("summary", temp, "--y episodes --format csv"));
        assertTrue(rows.stream().anyMatch(row -> row.number("episodes_low") < row.number("episodes_high")));
        rows.forEach(row -> assertFalse(row.number("episodes_low") < 1 || row.number("episodes_high") > 800_000));
    }

    @Test
    void aVerdictThatHangsOnOneArmIsPointedOut() {
        says(
                run("--expertise 0.7,0.7 --rho 10 --replicates 4").out(),
                "In 4 of 4 runs, whether the team passes hangs on");
        says(Cli.ok("summary", temp), "hangs on one player");
        run("--expertise 0.7,0.7 --replicates 4");
        assertFalse(notices().containsKey(Kind.NEAR_PASS_MARK));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--expertise 0.7 --players 3 --rho -10 --evaluation step --threshold 5.7 --replicates 16 --arms 21 | --arms 201",
                "--arms 21 --episodes 30 --max-episodes 50000 | --episodes auto",
                "--policy epsilon_greedy --episodes 300 --max-episodes 50000 | --episodes auto",
                "--episodes auto --max-episodes 200 | --max-episodes 800",
                "--policy epsilon_greedy --epsilon 0.001 | --epsilon 0.1",
                "--policy epsilon_greedy --rho -10 --epsilon 0.9 | --epsilon 0.1",
                "--schedule constant --temperature 0.05 | --temperature 0.1 --final-temperature 0.1",
                "--initial-q 1e200 | --initial-q 0",
                "--temperature 0.05 | --temperature 0.3 --final-temperature 0.01",
                "--schedule constant --rho -10 --temperature 2 | --temperature 0.1 --final-temperature 0.1"
            })
    void followingTheAdviceHalvesTheRegret(String study, String advice) {
        Path first = temp.resolve("first");
        String warnings = Cli.run("run", (study.contains("--expertise") ? "" : PAIR) + study, "--out", first)
                .err();
        String warning = warnings.lines()
                .filter(line -> line.contains(advice))
                .findFirst()
                .orElseThrow(() -> new AssertionError(warnings));
        double before = meanRegret(first);
        double after = meanRegret(Cli.follow(warning));
        assertTrue(after < before / 2, after + " after " + before);
    }

    private static double meanRegret(Path folder) {
        return Exported.parse(Cli.ok("summary", folder, "--y regret --format csv"))
                .get(0)
                .number("regret_mean");
    }

    @Test
    void aHigherLimitExceedsEveryLimitOfTheStudy() {
        Cli result = run("--expertise 0.7,0.7 --episodes auto --max-episodes 1000,5000 --replicates 4");
        says(result.out() + result.err(), "--max-episodes 20000");
    }

    @Test
    void runsNearDifferentEquilibriaNeverShareARow() {
        String out =
                run("--expertise 0.5,0.01 --evaluation step --threshold 5.05 --arms 11 --episodes 2000 --replicates 12")
                        .out();
        double reached =
                Exported.parse(Cli.ok("export", temp, "--summary")).get(0).number("equilibria_reached");
        assertTrue(reached > 1, out);
        assertEquals(
                reached,
                out.lines().filter(line -> line.matches("(learned|unpaid), .*")).count(),
                out);
    }

    @Test
    void aCopiedGameCountsOnce() throws IOException {
        Path list = Files.writeString(
                temp.resolve("list.csv"), "expertise_1,expertise_2,rho\n0.7,0.7,1\n0.7,0.7,10\n0.7,0.7,10\n");
        says(
                Cli.ok("run", list, "--no-training --out", temp.resolve("solved")),
                "one works in 1 game and all work in 1 game");
    }

    @Test
    void anIntervalOverChosenRunsMayReachAboveTheirMeanCeiling() {
        run("--expertise 0.7 --players 2,6 --episodes 1000 --seed 2 --replicates 6");
        Exported row = summary("--by regime --y workers --where regime=all_work");
        assertTrue(
                row.number("workers_high") > row.number("workers_mean") && row.number("workers_high") <= 6,
                row.toString());
    }

    @Test
    void runsWithNoBetterArmAreNotToldToTrainLonger() {
        Cli result = run("--expertise 0.7 --players 3 --rho -10 --evaluation step --threshold 6 --replicates 16");
        assertEquals(0, mean("arm_regret"));
        says(result.err(), "more arms");
        assertEquals(
                List.of(true, false),
                Stream.of(Kind.FEW_ARMS, Kind.NEEDS_MORE_EPISODES)
                        .map(notices()::containsKey)
                        .toList());
    }

    @Test
    void trainingLongerSettlesRunsAndFindsTheirPay() {
        Cli brief = run(PAIR + "--episodes 2000");
        says(brief.out() + brief.err(), "did not settle");
        says(brief.out() + brief.err(), "--episodes auto");
        run(PAIR + "--episodes auto --max-episodes 800000");
        assertEquals(1, mean("settled"));

        String rare = "--expertise 0.7 --players 4 --rho -10 --evaluation step --threshold 6 --replicates 16 ";
        says(run(rare + "--episodes 20000").out(), "To train each run for as long as it needs");
        double passRate = mean("pass_rate");
        run(rare + "--episodes auto --max-episodes 800000");
        assertTrue(mean("pass_rate") > passRate + 0.2, mean("pass_rate") + " after " + passRate);
    }

    @Test
    void learnersWhoRestFarFromEquilibriumAreSaidToWhetherOrNotTheySettled() {
        run("--expertise 0.9 --players 5 --rho -3 --threshold 2 --replicates 4");
        assertEquals(1, notices().get(Kind.FAR_FROM_EQUILIBRIUM));
        assertEquals(1, Shown.counts(Shown.underSummary(temp, "", "")).get(Kind.FAR_FROM_EQUILIBRIUM));
        run("--expertise 0.3,0.8 --rho -10 --replicates 4");
        assertFalse(notices().containsKey(Kind.FAR_FROM_EQUILIBRIUM));
    }
}
