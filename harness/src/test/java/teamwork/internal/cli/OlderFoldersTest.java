package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.experiment.Column;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;
import teamwork.learning.Run;

/** The folders of every release export, report, resume, merge and extend, and their rows stay as they are. */
class OlderFoldersTest {
    private static final String LIST = Cli.EXAMPLES.resolve("games.csv").toString();
    private static final String SAYS_SO = "the column stream tells them";

    /** A larger study gives a row another place, and its game another number of runs. */
    private static final Set<String> OF_STUDY = Set.of("game", "replicates");

    @TempDir
    Path temp;

    private int copies;

    private Path copy(String release, String name) throws IOException {
        Path into = temp.resolve("copy-" + copies++);
        if (!release.equals("1.0.0")) {
            return release.equals("1.1.0") ? Release110.copy(name, into) : Release120.copy(name, into);
        }
        if (name.equals("finished")) {
            Cli.ok("merge", copy(release, "shard-0"), copy(release, "shard-1"), "--out", into);
            return into;
        }
        return name.equals("killed") ? Release1.unfinished("shard-0", into) : Release1.copy(name, into);
    }

    private static String study(String release) {
        return switch (release) {
            case "1.0.0" -> LIST + " " + Release1.FLAGS;
            case "1.1.0" -> Release110.STUDY + " " + Release110.REPLICATES;
            default -> Release120.STUDY;
        };
    }

    private static List<Row> rows(Path folder, boolean ofTodaysDraws) throws IOException {
        return Cli.rows(folder).stream()
                .filter(row -> (row.number("stream") == Run.streamVersion()) == ofTodaysDraws)
                .toList();
    }

    private static void assertSameBits(List<Row> expected, List<Row> actual, List<Column> columns) {
        assertEquals(expected.size(), actual.size());
        for (Column column : columns) {
            String name = column.name();
            for (int i = 0; i < expected.size() && !OF_STUDY.contains(name); i++) {
                assertEquals(expected.get(i).text(name), actual.get(i).text(name), name + " of row " + i);
                if (column.type() == Column.Type.REAL) {
                    assertArrayEquals(
                            expected.get(i).numbers(name), actual.get(i).numbers(name), name);
                }
            }
        }
    }

    /** Checks that a folder has gained so many rows of today's draws, that its other rows are the original's, and that it opens. */
    private static void assertGained(int added, Path original, Path grown) throws IOException {
        assertSameBits(
                Cli.rows(original), rows(grown, false), Results.planOf(original).columns());
        assertEquals(added, rows(grown, true).size());
        assertEquals(Run.streamVersion(), Results.planOf(grown).streamVersion());
        assertEquals(
                List.of(),
                Exported.parse(Cli.ok("summary", grown, "--format csv")).get(0).matching("stream"));
        Cli.ok("export", grown, "--summary");
        Cli.ok("report", grown);
    }

    private static void assertSaysSo(Cli command) {
        assertEquals(0, command.status(), command.err());
        assertTrue(command.err().contains(SAYS_SO), command.err());
    }

    /** What is derived on reading may move in its last digits. */
    private static void assertExportsAs(Path released, String export) throws IOException {
        String header = Files.readAllLines(released).get(0);
        assertTrue(export.startsWith(header), export.lines().findFirst().orElseThrow());
        List<Exported> expected = Exported.parse(Files.readString(released));
        List<Exported> actual = Exported.parse(export);
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            for (String name : expected.get(i).cells().keySet()) {
                if (!expected.get(i).text(name).equals(actual.get(i).text(name))) {
                    assertEquals(expected.get(i).number(name), actual.get(i).number(name), 1e-9, name);
                }
            }
        }
    }

    @Test
    void eachExportsAsItsReleaseDid() throws IOException {
        assertExportsAs(Fixtures.RESOURCES.resolve("format-1.csv"), Cli.ok("export", Release1.WHOLE));
        assertExportsAs(copy("1.1.0", "finished.csv"), Cli.ok("export", copy("1.1.0", "finished")));
        assertExportsAs(copy("1.2.0", "finished.csv"), Cli.ok("export", copy("1.2.0", "finished")));
        assertExportsAs(copy("1.2.0", "finished-games.csv"), Cli.ok("export", copy("1.2.0", "finished"), "--summary"));
        assertExportsAs(copy("1.2.0", "untrained.csv"), Cli.ok("export", copy("1.2.0", "untrained")));
    }

    @ParameterizedTest
    @CsvSource({
        "1.0.0, shard-1",
        "1.0.0, killed",
        "1.1.0, finished",
        "1.1.0, killed",
        "1.2.0, finished",
        "1.2.0, killed",
        "1.2.0, untrained",
        "1.2.0, streams-half"
    })
    void everyReaderOpensAFolder(String release, String name) throws IOException {
        Path folder = copy(release, name);
        assertTrue(Cli.ok("summary", folder, "--by rho --format csv").startsWith("rho,"));
        Cli.ok("export", folder, "--out", temp.resolve("runs.parquet"));
        Cli.ok("report", folder);
        assertTrue(Files.exists(folder.resolve("report.html")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
    void aKilledFolderIsFinishedByTheCommandThatBeganIt(String release) throws IOException {
        String study =
                switch (release) {
                    case "1.0.0" -> study(release);
                    case "1.1.0" -> Release110.KILLED_STUDY;
                    default -> Release120.KILLED_STUDY;
                };
        Path original = copy(release, "killed");
        Path folder = copy(release, "killed");
        assertSaysSo(Cli.run("run", study, "--resume --out", folder));
        assertGained((int) Results.planOf(original).rows() - Cli.rows(original).size(), original, folder);
        assertEquals(
                1,
                Cli.rows(folder).stream()
                        .map(row -> row.number("episodes"))
                        .distinct()
                        .count());
        Cli.ok("run", study, "--resume --out", folder);
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, repeats-half, 5", "1.2.0, streams-half, 4"})
    void axesThatNoLongerExistKeepTheirGames(String release, String name, int half) throws IOException {
        Path folder = Fixtures.asUnfinished(copy(release, name));
        assertSaysSo(Cli.run("run --resume --out", folder));
        assertGained(half, copy(release, name), folder);
        Cli.ok("run --replicates 3 --extend --out", folder);
        assertSameBits(
                Cli.rows(copy(release, name)),
                rows(folder, false),
                Results.planOf(copy(release, name)).columns());
    }

    @Test
    void anExportThatWasRunAsAListIsFinishedWithOneWarningOfItsDraws() throws IOException {
        Path folder = Fixtures.asUnfinished(copy("1.2.0", "listed-half"));
        Cli resumed = Cli.run("run", copy("1.2.0", "finished.csv"), "--resume --out", folder);
        assertSaysSo(resumed);
        assertEquals(
                1,
                resumed.err()
                        .lines()
                        .filter(line -> line.contains("came from stream 2"))
                        .count());
        assertGained(12, copy("1.2.0", "listed-half"), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0"})
    void shardsMergeIntoTheColumnsOfTheWholeRun(String release) throws IOException {
        Path whole = release.equals("1.0.0") ? Release1.WHOLE : copy(release, "finished");
        Path merged = temp.resolve("merged");
        Cli.ok("merge", copy(release, "shard-0"), copy(release, "shard-1"), "--out", merged);
        assertEquals(Results.planOf(whole).columns(), Results.planOf(merged).columns());
        assertEquals(
                Results.open(whole).manifest().checksums(),
                Results.open(merged).manifest().checksums());
        assertEquals(
                Results.planOf(whole).streamVersion(), Results.planOf(merged).streamVersion());
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, 0", "1.0.0, 1", "1.1.0, 0", "1.2.0, 1"})
    void aShardMergesWithOneOfThisBuild(String release, int released) throws IOException {
        Path old = copy(release, "shard-" + released);
        Path other = temp.resolve("other");
        Path merged = temp.resolve("merged");
        String length = release.equals("1.2.0") ? " --episodes 50000" : "";
        Cli.ok("run", study(release) + length, "--shard " + (1 - released) + "/2 --out", other);
        assertSaysSo(Cli.run("merge", old, other, "--out", merged));
        assertGained(Cli.rows(other).size(), old, merged);
        assertSameBits(
                Cli.rows(other), rows(merged, true), Results.planOf(merged).columns());
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, 2, 3", "1.1.0, 2, 3", "1.2.0, 3, 4"})
    void aFinishedFolderGrowsByRunsOfTodaysDraws(String release, int before, int after) throws IOException {
        Path original = copy(release, "finished");
        Path folder = copy(release, "finished");
        String larger = study(release).replace("--replicates " + before, "--replicates " + after);
        assertSaysSo(Cli.run("run", larger, "--extend --out", folder));
        assertGained(Cli.rows(original).size() / before, original, folder);
        assertEquals(
                !release.equals("1.0.0"),
                Results.planOf(folder).column("settled").isPresent());

        Path fresh = temp.resolve("fresh");
        Cli.ok("run", larger + (release.equals("1.2.0") ? " --episodes 50000" : ""), "--out", fresh);
        List<Row> added = Cli.rows(fresh).stream()
                .filter(row -> row.number("replicate") == before)
                .toList();
        assertSameBits(added, rows(folder, true), Results.planOf(folder).columns());
    }

    @Test
    void anUntrainedFolderIsTrainedAtTheLengthThatItWasPlannedWith() throws IOException {
        Path folder = copy("1.2.0", "untrained");
        Cli.ok("run", Release120.UNTRAINED_STUDY, "--resume --out", folder);
        Cli.sameFiles(copy("1.2.0", "untrained"), folder);
        Cli.ok("run --extend --train --out", folder);
        assertEquals(
                Collections.nCopies(8, 50_000.0),
                rows(folder, true).stream().map(row -> row.number("episodes")).toList());
    }

    @Test
    void anUnpaidRunThatWasStoredAsSettledReadsAsUnsettledAndIsNotTrainedAgain() throws IOException {
        Path original = copy("1.1.0", "unpaid");
        byte[] stored = Files.readAllBytes(original.resolve("settled.npy"));
        assertEquals(1, stored[stored.length - 3]);
        assertEquals("FALSE", Exported.parse(Cli.ok("export", original)).get(3).text("settled"));
        Path folder = copy("1.1.0", "unpaid");
        Cli.ok("run --replicates 4 --extend --out", folder);
        assertGained(2, original, folder);
    }

    @Test
    void anExtensionCorrectsTheGapsThatRelease1MeasuredToOnePointOfAContinuum() throws IOException {
        Path original = copy("1.0.0", "step");
        Path folder = copy("1.0.0", "step");
        Cli.ok("run --replicates 3 --extend --out", folder);
        List<Column> others = new ArrayList<>(Results.planOf(original).columns());
        others.removeIf(column -> column.name().matches("gap|nearest_.*"));
        assertSameBits(Cli.rows(original), rows(folder, false), others);
        double before = Cli.rows(original).stream()
                .mapToDouble(row -> row.number("gap"))
                .sum();
        double after = rows(folder, false).stream()
                .mapToDouble(row -> row.number("gap"))
                .sum();
        assertTrue(after < before, after + " against " + before);
    }

    @Test
    void storedRunsThatDifferAreNeverTakenForCopies() throws IOException {
        Path folder = copy("1.2.0", "finished");
        assertEquals(
                "24",
                Exported.parse(Cli.ok("summary", folder, "--by threshold --format csv"))
                        .get(0)
                        .text("runs"));
        Cli.refused("would drop", "run --steepness 1 --extend --out", folder);
    }

    @Test
    void theStreamCannotBeChosen() throws IOException {
        String release = "release 1.2.0 gives the draws of streams 1 and 2";
        Cli.refused(release, "run --expertise 0.5 --stream 2");
        Cli.refused(release, "solve --expertise 0.5 --stream=1");
        Cli.refused(release, "run --expertise 0.5 --sweep stream=1,2");
        Cli.refused(release, "run", Files.writeString(temp.resolve("study.toml"), "expertise = 0.5\nstream = 3"));
    }
}
