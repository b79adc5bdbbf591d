package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** What holds for sweeps of any size, at the smallest size that shows it. */
class LargeSweepsTest {
    private static final String PAIR = "run --expertise 0.37,0.81 --episodes 20 --engine scalar";

    @TempDir
    Path temp;

    private static String withoutItsEnd(String screen) {
        return screen.substring(0, screen.indexOf("\nSaved ")).replaceAll("summary \\S+", "summary");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--replicates 1500",
                "--rho -3,1 --replicates 700 --trace 5",
                "--threshold 3:7:0.1 --replicates 40"
            })
    void theWorkersGatherWhatReadingTheFolderGivesOnAnyNumberOfThreads(String study) throws IOException {
        String gathered = Cli.ok(PAIR, study, "--threads 7 --out", temp.resolve("many"));
        Cli.ok(PAIR, study, "--threads 1 --out", temp.resolve("one"));
        Cli.sameFiles(temp.resolve("one"), temp.resolve("many"));
        assertEquals(withoutItsEnd(Cli.ok("run --resume --out", temp.resolve("many"))), withoutItsEnd(gathered));
    }

    @Test
    void anExtensionThatCopiesRowsGivesTheBytesOfAFreshRun() throws IOException {
        Cli.ok(PAIR, "--logit --arms 11 --rho -3,1 --replicates 3 --out", temp.resolve("grown"));
        Cli.ok("run --extend --rho -3,0.5,1 --replicates 4 --out", temp.resolve("grown"));
        Cli.ok(PAIR, "--logit --arms 11 --rho -3,0.5,1 --replicates 4 --out", temp.resolve("fresh"));
        Cli.sameFiles(temp.resolve("fresh"), temp.resolve("grown"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aStoppedRunSaysHowManyRunsAreSaved() throws IOException, InterruptedException {
        Path out = temp.resolve("stopped");
        Path messages = temp.resolve("messages");
        Process process = new ProcessBuilder(
                        Cli.process("run --expertise 0.37,0.81 --episodes 1e8 --replicates 2 --out", out))
                .redirectError(messages.toFile())
                .start();
        // The columns get their headers just before the training begins.
        while (process.isAlive() && out.resolve("arm_regret.npy").toFile().length() == 0) {
            Thread.sleep(20);
        }
        process.destroy();
        assertEquals(130, process.waitFor());
        assertEquals(0, Results.open(out).rows());
        assertTrue(
                Files.readString(messages).contains("Interrupted. Saved 0 of 2 runs in " + out),
                Files.readString(messages));
    }

    @Test
    void aHugeLineIsNamedAsSuch() throws IOException {
        Path list = Files.writeString(
                temp.resolve("games.csv"), "name,expertise\na,0.5\n" + "x".repeat(4_000_000) + ",0.5\n");
        Cli.refused("line 3: has 4,000,004 characters, but a line may have 4,000,000 at most", "run --dry-run", list);
    }

    @Test
    void aHugeNumberIsShownWithAnExponent() {
        assertEquals("1.235E194", Numbers.fixed(1.23456e194, 0));
    }
}
