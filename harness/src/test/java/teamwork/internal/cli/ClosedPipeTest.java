package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command writes its files whatever becomes of its standard output. */
class ClosedPipeTest {
    private static final String SHORT_RUN = "run --expertise 0.3,0.8 --episodes 20 --replicates 4";

    @TempDir
    Path temp;

    /** An output that refuses every write. */
    private static final class Refusing extends OutputStream {
        private final String reason;
        int attempts;

        Refusing(String reason) {
            this.reason = reason;
        }

        @Override
        public void write(int value) throws IOException {
            attempts++;
            throw new IOException(reason);
        }
    }

    private static Cli run(Refusing output, Object... parts) {
        StringWriter err = new StringWriter();
        int status = new Main(new Console(output, new PrintWriter(err), false))
                .execute(Cli.words(parts).toArray(String[]::new));
        return new Cli(status, "", err.toString());
    }

    /** A warning's advice names the folder, which is all that may differ. */
    private String asForClosed(String warnings) {
        return warnings.replace(
                temp.resolve("open").toString(), temp.resolve("closed").toString());
    }

    private static void assertSameTree(Path expected, Path actual) throws IOException {
        try (Stream<Path> walk = Files.walk(expected)) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            assertTrue(files.size() > 1);
            for (Path file : files) {
                assertEquals(-1, Files.mismatch(file, actual.resolve(expected.relativize(file))), file.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "teams ../examples/class.csv --size 2",
                "solve --expertise 0.9,0.9 --rho 3,-10 --explain",
                "solve --expertise 0.9,0.9 --explain --nfg -",
                "design --expertise 0.5,0.8 --vary threshold=1:12 --episodes 200",
                "sensitivity ../examples/sample.toml --y predicted_outcome",
                SHORT_RUN
            })
    void theFilesAndWarningsAreThoseOfAnOpenPipe(String command) throws IOException {
        Cli open = Cli.run(command, "--out", temp.resolve("open"));
        Cli closed = run(new Refusing("Broken pipe"), command, "--out", temp.resolve("closed"));
        assertEquals(0, closed.status(), closed.err());
        assertEquals(asForClosed(open.err()), closed.err());
        assertSameTree(temp.resolve("open"), temp.resolve("closed"));
    }

    @Test
    void soAreThoseOfAMerge() throws IOException {
        Path shard = temp.resolve("shard");
        Cli.ok(SHORT_RUN, "--out", shard);
        Cli open = Cli.run("merge", shard, "--out", temp.resolve("open"));
        Cli closed = run(new Refusing("Broken pipe"), "merge", shard, "--out", temp.resolve("closed"));
        assertEquals(new Cli(0, "", asForClosed(open.err())), closed);
        assertSameTree(temp.resolve("open"), temp.resolve("closed"));
    }

    @Test
    void anyOtherFailureToPrintIsReportedOnceTheFilesAreWritten() {
        Cli full = run(new Refusing("No space left on device"), "teams ../examples/class.csv --size 2 --out", temp);
        assertEquals(1, full.status());
        assertTrue(
                full.err().contains("error: standard output: cannot be written: No space left on device"), full.err());
        assertTrue(Files.exists(temp.resolve("report.html")));
    }

    /** Solving all of these games would take hours. */
    @Test
    void aCommandThatOnlyPrintsStopsAtOnce() {
        Refusing output = new Refusing("Broken pipe");
        Cli closed = run(output, "solve --expertise 0.3,0.8 --rho 1:10:0.001 --threshold 1:10:0.001 --format csv");
        assertEquals(new Cli(0, "", ""), closed);
        assertEquals(1, output.attempts);
    }

    @Test
    void aRealPipeIsRecognised() throws Exception {
        Process process = new ProcessBuilder(Cli.process("teams ../examples/class.csv --size 2 --out", temp))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getInputStream().close();
        assertEquals(0, process.waitFor());
        assertTrue(Files.exists(temp.resolve("report.html")));
    }
}
