package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import teamwork.experiment.Column;
import teamwork.experiment.Row;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Results;

/** Unpacks the folders that releases wrote, and compares results as the promise between releases has it. */
final class Fixtures {
    static final Path RESOURCES = Path.of("src", "test", "resources");

    /** These columns come from a solver, so their last digits may move between releases. */
    private static final Set<String> SOLVED = Set.of(
            "regret",
            "arm_regret",
            "predicted_effort",
            "predicted_outcome",
            "nearest_effort",
            "nearest_outcome",
            "gap",
            "logit_effort",
            "logit_gap");

    private static final double SOLVED_TOLERANCE = 1e-9;

    private Fixtures() {}

    /** Copies a file or a folder out of an archive, and returns the copy. */
    static Path unpack(String archive, String name, Path into) throws IOException {
        Files.createDirectories(into);
        try (FileSystem zip = FileSystems.newFileSystem(RESOURCES.resolve(archive));
                Stream<Path> files = Files.walk(zip.getPath(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, into.resolve(file.toString()));
            }
        }
        return into.resolve(name);
    }

    /** A first shard of two differs from a whole run that was stopped halfway only in these words of its manifest. */
    static Path asUnfinished(Path firstShard) throws IOException {
        Path manifest = firstShard.resolve("manifest.json");
        Files.writeString(
                manifest,
                Files.readString(manifest)
                        .replace("\"0/2\"", "\"0/1\"")
                        .replace("\"finished\" : true", "\"finished\" : false"));
        return firstShard;
    }

    /**
     * Checks that two folders hold the same runs: solved columns within 1e-9, and all others bit for bit. The actual folder
     * may have more columns than the expected one.
     */
    static void assertSameResults(Path expected, Path actual) throws IOException {
        Plan expectedPlan = Results.planOf(expected);
        Plan actualPlan = Results.planOf(actual);
        assertEquals(expectedPlan.shard(), actualPlan.shard());
        assertTrue(actualPlan.columns().containsAll(expectedPlan.columns()), "a column is lost, or has another type");

        List<Row> expectedRows = Cli.rows(expected);
        List<Row> actualRows = Cli.rows(actual);
        assertEquals(expectedRows.size(), actualRows.size());
        for (Column column : expectedPlan.columns()) {
            String name = column.name();
            if (SOLVED.contains(name)) {
                for (int row = 0; row < expectedRows.size(); row++) {
                    assertArrayEquals(
                            expectedRows.get(row).numbers(name),
                            actualRows.get(row).numbers(name),
                            SOLVED_TOLERANCE,
                            name + " of row " + row);
                }
            } else if (expectedPlan.streamVersion() == actualPlan.streamVersion() || !name.equals("stream")) {
                assertEquals(-1, Files.mismatch(expected.resolve(name + ".npy"), actual.resolve(name + ".npy")), name);
            }
        }
    }

    /** Checks that an export has every line of a released one, with nothing but new columns after it. */
    static void assertExportStartsAs(List<String> released, String exported) {
        List<String> lines = exported.lines().toList();
        assertEquals(released.size(), lines.size());
        for (int i = 0; i < lines.size(); i++) {
            assertTrue((lines.get(i) + ",").startsWith(released.get(i) + ","), lines.get(i));
        }
    }
}
