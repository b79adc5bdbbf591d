package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.experiment.Row;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.digest.FigureChoice;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.results.Results;

class PhasesTest {
    private static final String PAIR = "run --expertise 0.8,0.5 --rho 3 --episodes 300 --arms 21";
    private static final String STUDY = PAIR + " --threshold 3,4 --then threshold=5,6 --then leave=[1],join=[0.4,0.6]";

    @TempDir
    Path temp;

    private Path run(String name, String command) {
        Cli.ok(command, "--out", temp.resolve(name));
        return temp.resolve(name);
    }

    private static List<Map<String, String>> records(Object... command) {
        List<String[]> lines =
                Cli.ok(command).lines().map(line -> line.split(",", -1)).toList();
        List<Map<String, String>> records = new ArrayList<>();
        for (String[] line : lines.subList(1, lines.size())) {
            Map<String, String> record = new HashMap<>();
            IntStream.range(0, line.length).forEach(i -> record.put(lines.get(0)[i], line[i]));
            records.add(record);
        }
        return records;
    }

    private static List<String> field(List<Map<String, String>> records, String name) {
        return records.stream().map(record -> record.getOrDefault(name, "")).toList();
    }

    private static double number(Map<String, String> record, String name) {
        return Double.parseDouble(record.getOrDefault(name, ""));
    }

    private static double halfWidth(double[] values) {
        double t = new TDistribution(values.length - 1).inverseCumulativeProbability(0.975);
        return t * Math.sqrt(StatUtils.variance(values) / values.length);
    }

    private static double[] outcomes(List<Row> rows, int phase) {
        return rows.stream()
                .filter(row -> row.number("phase") == phase)
                .mapToDouble(row -> row.number("outcome"))
                .toArray();
    }

    @Test
    void aFileAndFlagsGiveTheSameRowsOneForEachPhase() throws IOException {
        Path flags = run("flags", STUDY + " --replicates 2");
        Path file = Files.writeString(temp.resolve("study.toml"), """
                expertise = [0.8, 0.5]
                rho = 3
                episodes = 300
                arms = 21
                replicates = 2
                [sweep]
                threshold = [3, 4]
                [[phase]]
                threshold = [5, 6]
                [[phase]]
                leave = [1]
                join = [0.4, 0.6]
                """);
        Cli.ok("run", file, "--out", temp.resolve("file"));
        Cli.sameFiles(flags, temp.resolve("file"));
        Cli.ok("run", flags, "--out", temp.resolve("again"));
        Cli.sameFiles(flags, temp.resolve("again"));

        List<Map<String, String>> run = records("export", flags).subList(9, 12);
        assertEquals(List.of("0", "1", "2"), field(run, "phase"));
        assertEquals(List.of("1", "1", "1"), field(run, "game"));
        assertEquals(List.of("1", "1", "1"), field(run, "replicate"));
        assertEquals(
                List.of(3.0, 6.0, 6.0),
                run.stream().map(row -> number(row, "threshold")).toList());
        assertTrue(run.stream()
                .allMatch(row -> number(row, "phase0_threshold") == 3 && number(row, "phase1_threshold") == 6));
        Row last = Cli.rows(flags).get(11);
        assertArrayEquals(new double[] {0.5, 0.4, 0.6}, last.numbers("expertise"));
        assertArrayEquals(new double[] {2, 0, 0}, last.numbers("origin"));
    }

    @Test
    void shardsResumesAndExtensionsGiveTheFolderOfOneRun() throws IOException {
        String study = STUDY + " --dump-play --dump-q --trace 100";
        Path whole = run("whole", study + " --replicates 5");
        for (int shard = 0; shard < 3; shard++) {
            run("shard" + shard, study + " --replicates 5 --shard " + shard + "/3");
        }
        assertEquals(6 * 3, Cli.rows(temp.resolve("shard0")).size());
        Cli.ok(
                "merge",
                temp.resolve("shard0"),
                temp.resolve("shard1"),
                temp.resolve("shard2"),
                "--out",
                temp.resolve("merged"));
        Cli.sameFiles(whole, temp.resolve("merged"));

        Path stopped = temp.resolve("shard0");
        Path manifest = stopped.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"0/3\"", "\"0/1\""));
        assertTrue(Cli.ok("run --resume --out", stopped).contains("20 runs of 3 phases"));
        Cli.sameFiles(whole, stopped);

        Path grown = run("grown", study.replace("threshold=5,6", "threshold=[6]") + " --replicates 2");
        assertTrue(Cli.unwrapped(Cli.ok("run --extend --replicates 5 --phase1-threshold 5,6 --out", grown))
                .contains("4 of them from before"));
        Cli.sameFiles(whole, grown);
        Cli.refused("would drop", "run --extend --then threshold=5,6 --then leave=[2],join=[0.4,0.6] --out", grown);
        Cli.refused("as its runs have 3", "run --extend --then threshold=5,6 --out", grown);
    }

    @Test
    void aDifferenceBetweenPhasesIsPaired() throws IOException {
        Path out = run("out", PAIR + " --replicates 12 --then threshold=6");
        double[] before = outcomes(Cli.rows(out), 0);
        double[] after = outcomes(Cli.rows(out), 1);
        double[] changes =
                IntStream.range(0, 12).mapToDouble(i -> after[i] - before[i]).toArray();
        Map<String, String> found = records("summary", out, "--between phase=0,1 --y outcome --format csv")
                .get(0);
        assertEquals(StatUtils.mean(changes), number(found, "outcome_difference"), 1e-9);
        assertEquals(StatUtils.mean(changes) + halfWidth(changes), number(found, "outcome_high"), 1e-6);

        FigureChoice outcome = new FigureChoice(List.of(), List.of(), List.of(Quantity.named("outcome")));
        Means onPage = new ReportDigest(DigestSource.of(Results.open(out), 1), outcome).headline();
        Estimate change = onPage.difference(
                onPage.conditions().get(0),
                onPage.conditions().get(1),
                outcome.y().get(0));
        assertEquals(number(found, "outcome_high"), change.interval().high(), 1e-9);
    }

    @Test
    void noIntervalCountsARunTwice() throws IOException {
        Path out = run("out", PAIR + " --replicates 12 --then threshold=5,6,7");
        List<Map<String, String>> byPhase = records("summary", out, "--by phase --y outcome --format csv");
        assertEquals(List.of("12", "36"), field(byPhase, "runs"));
        double[] first = outcomes(Cli.rows(out).subList(0, 24), 0);
        assertEquals(StatUtils.mean(first) + halfWidth(first), number(byPhase.get(0), "outcome_high"), 1e-6);

        double[] second = outcomes(Cli.rows(out).subList(0, 24), 1);
        double[] means = IntStream.range(0, 12)
                .mapToDouble(i -> (first[i] + second[i]) / 2)
                .toArray();
        Map<String, String> pooled =
                records("summary", out, "--by game --y outcome --format csv").get(0);
        assertEquals(12, number(pooled, "runs"));
        double expected = (halfWidth(first) + halfWidth(second)) / 2;
        assertEquals(StatUtils.mean(means) + expected, number(pooled, "outcome_high"), 1e-6);
        assertTrue(expected >= halfWidth(means));
    }

    @Test
    void rowsOfOneGameWithOtherHistoriesAreNoCopies() {
        Path out = run("out", PAIR + " --replicates 4 --threshold 3,4 --then threshold=5");
        List<Map<String, String>> rows = records("summary", out, "--by threshold --where phase=1 --format csv");
        assertEquals(List.of("8"), field(rows, "runs"));
        List<Map<String, String>> usual = records("summary", out, "--format csv");
        assertEquals(List.of("0", "1", "0", "1"), field(usual, "phase"));
        assertEquals(
                List.of(3.0, 3.0, 4.0, 4.0),
                usual.stream().map(row -> number(row, "phase0_threshold")).toList());
        assertEquals(List.of("4", "4", "4", "4"), field(records("export", out, "--summary"), "replicates"));
    }

    @Test
    void teamsThatChangeInSizeAreComparedByTheTeamThatTheyBeganAs() throws IOException {
        for (String change : List.of("leave=[1]", "join=[0.4]", "expertise=0.7")) {
            Path out = run(
                    change.substring(0, 4),
                    "run --sweep expertise=[[0.5,0.5],[0.5,0.5,0.5]] --episodes 50 --then " + change);
            List<Map<String, String>> rows = records("summary", out, "--between phase=0,1 --format csv");
            assertEquals(List.of("2", "3"), field(rows, "phase0_players"));

            Quantity outcome = Quantity.named("outcome");
            FigureChoice choice = new FigureChoice(List.of(), List.of(), List.of(outcome));
            Means onPage = new ReportDigest(DigestSource.of(Results.open(out), 1), choice).headline();
            assertArrayEquals(
                    Cli.rows(out).stream()
                            .mapToDouble(row -> row.number("outcome"))
                            .toArray(),
                    onPage.conditions().stream()
                            .mapToDouble(one -> onPage.of(one, outcome).mean())
                            .toArray(),
                    1e-9);
        }
    }

    @Test
    void aKeyThatMembersTakeWithThemIsThatOfTheFirstPhase() throws IOException {
        Path left = run("left", PAIR + " --sweep alpha=[[1,2],[3,2]] --then leave=[1]");
        List<Map<String, String>> rows = records("summary", left, "--between phase=0,1 --y players --format csv");
        assertEquals(List.of("1 2", "3 2"), field(rows, "phase0_alpha"));
        assertTrue(rows.stream().allMatch(row -> number(row, "players_difference") == -1));

        Path list = Files.writeString(
                temp.resolve("games.csv"), "expertise_1,expertise_2,expertise_3\n0.5,0.5,\n0.5,0.5,0.4\n");
        Path joined = temp.resolve("joined");
        Cli.ok("run", list, "--episodes 50 --then join=[0.4] --out", joined);
        rows = records("summary", joined, "--between phase=0,1 --y players --format csv");
        assertEquals(List.of("", "0.4"), field(rows, "phase0_expertise_3"));
        assertTrue(rows.stream().allMatch(row -> number(row, "players_difference") == 1));
    }

    @Test
    void aListThatGivesTheSizeHasItAsAKeyWhenAPhaseChangesExpertise() throws IOException {
        Path list = Files.writeString(temp.resolve("games.csv"), "expertise,players\n0.5,2\n0.5,3\n");
        Path out = temp.resolve("out");
        Cli.ok("run", list, "--episodes 50 --then expertise=0.9 --out", out);
        assertEquals(List.of("2", "2", "3", "3"), field(records("summary", out, "--format csv"), "players"));
    }

    @Test
    void aNewcomerHasTheirOwnExpertiseAndWhatAFormulaGaveTheWholeTeam() throws IOException {
        Path out = run("out", PAIR + " --no-training --then alpha=alpha+1 --then join=[0.9],expertise=0.3");
        Row last = Cli.rows(out).get(2);
        assertArrayEquals(new double[] {3, 3, 3}, last.numbers("alpha"));
        assertArrayEquals(new double[] {0.3, 0.3, 0.9}, last.numbers("expertise"));
    }

    @Test
    void curvesRunAcrossThePhases() throws IOException {
        Path out = run("out", PAIR + " --replicates 3 --trace 200 --then episodes=500,threshold=6 --then replace=[1]");
        List<String> episodes = field(records("summary", out, "--curves --format csv"), "episode");
        assertEquals(List.of("200", "300", "500", "700", "800", "1000", "1200", "1300"), episodes);
        Cli.ok("report", out);
        List<Double> borders = Files.readAllLines(out.resolve("figures/curves-outcome.csv")).stream()
                .filter(line -> line.startsWith("end of a phase"))
                .map(line -> Double.valueOf(line.split(",", -1)[1]))
                .distinct()
                .toList();
        assertEquals(List.of(300.0, 800.0), borders);
    }

    @Test
    void aListOfGamesTakesPhasesAndAMapShowsOne() throws IOException {
        Path list = Files.writeString(temp.resolve("games.csv"), "expertise_1,expertise_2,rho\n0.3,0.8,1\n0.5,0.6,3\n");
        Path out = temp.resolve("list");
        Cli.ok("run", list, "--episodes 50 --then rho=5,10 --out", out);
        assertEquals(
                List.of(3.0, 10.0),
                List.of(
                        Cli.rows(out).get(7).number("phase0_rho"),
                        Cli.rows(out).get(7).number("rho")));
        Cli.refused("--where phase=0", "report", out, "--map outcome --x phase0_rho --by phase1_rho");
        Cli.ok("report", out, "--map outcome --x phase0_rho --by phase1_rho --where phase=1");
        Cli.refused("belongs to runs with phases", "run", Files.writeString(list, Cli.ok("export", out)), "--dry-run");
    }

    @Test
    void aPhaseThatCannotBeRunIsRefusedBeforeAnythingIs() {
        Map<String, String> reasons = Map.of(
                "treshold=5", "did you mean threshold?",
                "expertise_3=0.5", "in phase 1, expertise_3 is set, but the team has 2 players",
                "replace=[3]", "replace names player 3",
                "leave=[1,2]", "nobody is left",
                "leave=[1],replace=[1]", "each once",
                "arms=5", "cannot change arms",
                "policy=ucb1", "cannot change policy",
                "players=3", "join or leave",
                "episodes=auto", "a fixed number of episodes",
                "threshold=5 --phase2-rho 3", "the study's last phase is 1");
        reasons.forEach((phase, reason) -> Cli.refused(reason, PAIR, "--then " + phase, "--out", temp.resolve("out")));
        Cli.refused("a fixed number of episodes", "run --expertise 0.5 --episodes auto --then rho=3 --dry-run");
        Cli.refused("at most 64", PAIR + " --then rho=3".repeat(64), "--dry-run");
        assertTrue(Files.notExists(temp.resolve("out")));
        Cli.refused("only teamwork run takes", "solve", run("solved", PAIR + " --then rho=5 --no-training"));
    }

    @Test
    void thePlayIsPaddedAndChangesNoOtherColumn() throws IOException {
        String study = PAIR + " --reward-noise 0.3 --then episodes=200,join=[0.4]";
        Path with = run("with", study + " --dump-play");
        Path without = run("without", study);
        Files.delete(without.resolve("manifest.json"));
        Cli.sameFiles(without, with);
        assertEquals(128 + 2 * 300 * 3 * Short.BYTES, Files.size(with.resolve("play.npy")));
        Row first = Results.open(with).row(0);
        Row second = Results.open(with).row(1);
        double lastTenth = IntStream.range(180, 200)
                .mapToDouble(episode -> second.number("play", 3 * episode + 2))
                .sum();
        assertEquals(second.number("played_effort", 2), lastTenth / 20 / 20, 1e-6);
        assertEquals(List.of(-1.0, -1.0), List.of(first.number("play", 2), second.number("play", 600)));
        Cli.refused(
                "--dump-play: one run would take", "run --expertise 0.5,0.5 --episodes 9000000 --dump-play --dry-run");
        Cli.refused("saved without their play", "run --extend --dump-play --out", run("plain", PAIR));
    }
}
