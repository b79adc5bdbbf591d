package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.internal.input.Studies;
import teamwork.internal.text.BadInput;

class WrongAnswersTest {
    @TempDir
    Path temp;

    private Cli run(String flags) {
        Cli result = Cli.run("run", flags, "--overwrite --out", temp.resolve("out"));
        assertEquals(0, result.status(), result.err());
        return result;
    }

    private Cli run(String name, String text, String flags) throws IOException {
        return run(Files.writeString(temp.resolve(name), text) + " " + flags);
    }

    private List<Row> rows() throws IOException {
        return Cli.rows(temp.resolve("out"));
    }

    @Test
    void passFailGamesAreScoredAgainstEveryEquilibrium() throws IOException {
        run("--expertise 0.7,0.7 --rho 10 --evaluation step --threshold 4.9 --replicates 16");
        rows().forEach(row -> assertEquals(0, row.number("gap"), 0.011));
        assertTrue(run("--expertise 0.1,0.1 --evaluation step --replicates 5 --episodes 50")
                .out()
                .contains("5 of 5 runs never earned a reward"));
        rows().forEach(row -> assertEquals(0, row.number("gap")));
    }

    @ParameterizedTest
    @CsvSource({"--schedule constant --temperature 0.05", "--temperature 0.02 --final-temperature 0.04"})
    void lockingInIsCountedAndExplained(String flags) throws IOException {
        String warning = run("--expertise 0.3,0.8 --replicates 16 " + flags).err();
        long failed = rows().stream().filter(row -> row.number("regret") > 0.25).count();
        assertTrue(
                failed > 0
                        && warning.contains(failed + " of 16 runs ended with a player giving up more than 25%")
                        && warning.contains("temperature began so low"),
                warning);
    }

    @Test
    void aFitOfNothingIsLeftOutWithTheReason() throws IOException {
        run(
                "step.toml",
                "evaluation = 'step'\nepisodes = 2000\n[sweep]\nexpertise = { levels = [0.4, 0.5, 0.7, 0.9], size = 2 }",
                "--seed 1");
        String out = Cli.unwrapped(Cli.ok("summary", temp.resolve("out"), "--fit"));
        assertTrue(out.matches(".*additive 10 - - - .*the predicted outcome does not vary.*"), out);
    }

    @Test
    void copiesAndUnevenSamplesAreWarnedOf() throws IOException {
        assertTrue(run("a.toml", "expertise = [0.5, 0.8]\n[sweep]\nrho = [1, 2, 1]", "--episodes 9")
                .err()
                .contains("game 2 is a copy of game 0"));
        assertEquals(3, rows().size());
        assertTrue(run("a.csv", "expertise,name\n0.5,a\n0.5,b", "--episodes 9")
                .err()
                .contains("game 1 is a copy of game 0"));
        String sample = run(
                        "a.toml",
                        "expertise = 0.5\n[sample]\ncount = 6\nplayers = { from = 2, to = 3 }",
                        "--episodes 9")
                .err();
        assertTrue(sample.contains("is a copy") && sample.contains("power of two, such as 4 or 8"), sample);
    }

    @Test
    void notesAreIgnoredWithOneWarning() throws IOException {
        String warning = run("a.csv", "expertise,remarks,Team\n0.5,\"fine, 1.000\",x", "--dry-run")
                .err();
        assertTrue(warning.lines().count() == 1 && warning.contains("\"remarks\", \"team\""), warning);
        String wide =
                IntStream.rangeClosed(1, 5000).mapToObj(i -> "expertise_" + i).collect(Collectors.joining(",")) + "\n"
                        + "0.5,".repeat(5000);
        Cli.refused("at most 256 players", "run", Files.writeString(temp.resolve("wide.csv"), wide));
        Cli.refused("did you mean rho?", "run", Files.writeString(temp.resolve("slip.csv"), "expertise,roh\n0.5,1"));
    }

    @Test
    void someRowsOfAnExportRunAgainToTheSameBits() throws IOException {
        run(
                "a.csv",
                "name,expertise_1,expertise_2,seed,schedule\n=a,0.3,0.8,9007199254740993,constant\nb,0.5,,-3,",
                "--episodes 300 --replicates 4");
        List<String> lines = Cli.ok("export", temp.resolve("out")).lines().toList();
        assertTrue(lines.get(1).contains(",9007199254740993,"));
        String warnings = run("b.csv", String.join("\n", lines.get(0), lines.get(3), lines.get(8)), "--threads 1")
                .err();
        assertEquals(
                List.of(),
                warnings.lines()
                        .filter(line -> line.contains("b.csv") && !line.contains("replicates"))
                        .toList());
        List<String> again = Cli.ok("export", temp.resolve("out")).lines().toList();
        assertEquals(
                List.of(lines.get(3), lines.get(8)),
                again.subList(1, 3).stream()
                        .map(line -> line.replace(",300,1,", ",300,4,"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "9007199254740993, 9007199254740993",
        "-9223372036854775808, -9223372036854775808",
        "9223372036854775807, 9223372036854775807",
        "18446744073709551615, -1"
    })
    void anySeedOf64BitsIsKept(String given, String stored) throws IOException {
        run("--expertise 0.5 --episodes 9 --seed " + given);
        assertEquals(stored, rows().get(0).text("seed"));
        assertEquals(Long.parseLong(stored), Scenario.of(rows().get(0)).first().seed());
        Cli.ok("run --resume --out", temp.resolve("out"));
        Cli.refused("seed is 18446744073709551616,", "run --expertise 0.5 --seed 18446744073709551616");
    }

    @Test
    void gambitsFileHasOurEquilibriaEvenWherePayoffsUnderflow() {
        List<double[]> payoffs = Cli.ok("solve --expertise 0.1,0.1 --steepness 300 --arms 11 --grid --nfg -")
                .lines()
                .skip(2)
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        int[] stable = IntStream.range(0, 121)
                .filter(at -> IntStream.range(0, 11)
                        .allMatch(arm -> payoffs.get(at / 11 * 11 + arm)[0] <= payoffs.get(at)[0]
                                && payoffs.get(arm * 11 + at % 11)[1] <= payoffs.get(at)[1]))
                .toArray();
        assertArrayEquals(new int[] {9 * 11 + 9}, stable);
    }

    @Test
    void conventionsHold() throws IOException {
        run("--expertise 0.5 --episodes 9");
        Path out = temp.resolve("out");
        assertEquals(Cli.ok("export", out), Cli.ok("export", out, "--out -"));
        assertTrue(Cli.ok("export", out, "--format parquet --out -").startsWith("PAR1"));
        Cli.refused("- is standard output", "run --expertise 0.5 --out -");
        Path secret = Files.createFile(
                temp.resolve("secret.csv"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Cli.ok("export", out, "--overwrite --out", Files.createSymbolicLink(temp.resolve("link.csv"), secret));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)));
        assertTrue(Files.size(secret) > 0);
        assertEquals(Cli.ok("run --help"), Cli.ok("help run"));
        Cli.refused("did you mean run?", "help rum");
        assertEquals(
                List.of(true, false),
                List.of(
                        Cli.ok("run --help").contains("--rate-k"),
                        Cli.ok("solve --help").contains("--rate-k")));
        Cli.ok("solve --expertise 0.5 --rate-k 5");
    }

    @Test
    void anInterruptedMergeGoesOn() throws IOException {
        Path half = Release1.unfinished("shard-0", temp.resolve("half"));
        Path[] shards = {Release1.copy("shard-0", temp), Release1.copy("shard-1", temp)};
        Cli.refused("--resume", "merge", shards[0], shards[1], "--out", half);
        for (int twice = 0; twice < 2; twice++) {
            Cli.ok("merge", shards[0], shards[1], "--resume --out", half);
            Fixtures.assertSameResults(Release1.WHOLE, half);
        }
    }

    /** Each key is left out, fixed, swept or sampled, with values that are in range but often conflict. */
    @Test
    void whateverTheDryRunAcceptsRuns() throws IOException {
        List<List<String>> keys = List.of(
                List.of("expertise", "0.5", "0.9", "[0.3, 0.8]", "[0.1, 0.5, 0.9]"),
                List.of("players", "1", "2", "3"),
                List.of("alpha", "1", "90", "[1, 90]", "[95, 1]", "[1, 1, 90]"),
                List.of("leisure", "1", "100", "[100, 1]", "[1, 100]"),
                List.of("turn", "1", "10", "500"),
                List.of("alpha_3", "2", "80"),
                List.of("leisure_2", "1", "50"),
                List.of("expertise_2", "0.2", "0.4"),
                List.of("schedule", "'constant'", "'annealed'"),
                List.of("temperature", "0.1", "0.2"),
                List.of("final_temperature", "0.1", "0.2"));
        Random random = new Random(1);
        int accepted = 0;
        for (int trial = 0; trial < 1500; trial++) {
            List<StringBuilder> parts = List.of(
                    new StringBuilder(),
                    new StringBuilder("[sweep]\n"),
                    new StringBuilder("[sample]\ncount = 8\nthreshold = { from = 1, to = 9 }\n"));
            for (List<String> key : keys) {
                List<String> values =
                        random.ints(3, 1, key.size()).mapToObj(key::get).toList();
                int part = random.nextInt(key == keys.get(0) ? 2 : 8);
                if (part < 3) {
                    parts.get(part)
                            .append(key.get(0) + " = "
                                    + (part == 0
                                            ? values.get(0)
                                            : part == 1
                                                    ? values
                                                    : "{ from = " + key.get(1) + ", to = " + key.get(2) + " }")
                                    + "\n");
                }
            }
            Study study;
            try {
                study = new Studies("study", List.of())
                        .ofToml(String.join("", parts))
                        .study();
            } catch (BadInput refused) {
                continue;
            }
            accepted++;
            for (long game = 0; game < study.games(); game++) {
                assertTrue(study.scenario(game).game().size() <= study.bounds().players(), parts::toString);
            }
        }
        assertTrue(accepted > 200 && accepted < 1300, "accepted " + accepted);
    }
}
