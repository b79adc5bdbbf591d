package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.internal.results.Results;

/** Each test meets a refusal or a warning about folders and flags, and then does as it says. */
class FollowedAdviceTest {
    private static final String RUN = "run --expertise 0.3,0.8 --episodes 20 --replicates 4";

    @TempDir
    Path temp;

    /** Runs the command with which a message ends. */
    private static void follow(String message) {
        String line = message.lines()
                .filter(some -> some.contains(": teamwork "))
                .findFirst()
                .orElseThrow(() -> new AssertionError(message));
        Cli.ok(line.substring(line.indexOf(": teamwork ") + ": teamwork ".length()));
    }

    private Path unfinished(String shard) throws IOException {
        Path folder = temp.resolve("unfinished");
        Cli.ok(RUN, "--shard 0/4 --out", folder);
        Path manifest = folder.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"0/4\"", "\"" + shard + "\""));
        return folder;
    }

    @Test
    void aReaderNamesTheCommandThatFinishesAFolder() throws IOException {
        Path folder = unfinished("0/1");
        follow(Cli.run("export", folder).err());
        assertTrue(Results.open(folder).manifest().finished());
    }

    @Test
    void aListMustBeNamedAgainToFinishItsFolder() throws IOException {
        Path folder = Release1.unfinished("shard-0", temp);
        assertTrue(Cli.run("export", folder).err().contains("repeat the command that began it, with --resume"));
        Cli.ok("run", Cli.EXAMPLES.resolve("games.csv"), Release1.FLAGS, "--resume --out", folder);
    }

    @Test
    void anUnfinishedFolderIsFinishedAndThenExtended() throws IOException {
        Path folder = unfinished("0/1");
        follow(Cli.run("run --replicates 5 --extend --out", folder).err());
        Cli.ok("run --replicates 5 --extend --out", folder);
    }

    @Test
    void anUnfinishedShardIsFinishedAndThenMerged() throws IOException {
        Path first = unfinished("0/2");
        Path second = temp.resolve("second");
        Path merged = temp.resolve("merged");
        Cli.ok(RUN, "--shard 1/2 --out", second);
        Cli.refused("merge the shards first", "run --replicates 5 --extend --out", second);
        follow(Cli.run("merge", first, second, "--out", merged).err());
        Cli.ok("merge", first, second, "--out", merged);
        Cli.refused("leave out --shard", "run --replicates 5 --shard 0/2 --extend --out", merged);
        Cli.ok("run --replicates 5 --extend --out", merged);
    }

    @Test
    void aDamagedFolderIsRunAgain() throws IOException {
        Cli.ok(RUN, "--out", temp);
        Files.delete(temp.resolve("effort.npy"));
        Cli.refused("run the study again with --overwrite", "export", temp);
        Cli.ok(RUN, "--overwrite --out", temp);
        assertEquals(4, Cli.rows(temp).size());
    }

    private double meanRegret(String flags, boolean isWarned) throws IOException {
        Cli run = Cli.run(
                "run --expertise 0.5,0.8 --schedule constant --episodes 20000 --replicates 16 --overwrite",
                flags,
                "--out",
                temp);
        assertEquals(isWarned, run.err().contains("first effort that they try; raise temperature to 0.1 or more"));
        return Cli.rows(temp).stream()
                .mapToDouble(row -> row.number("regret"))
                .average()
                .orElseThrow();
    }

    @Test
    void playersWhoLockInAreFreedByEitherRemedy() throws IOException {
        assertTrue(meanRegret("--temperature 0.02", true) > 0.5);
        assertTrue(meanRegret("--temperature 0.1", false) < 0.1);
        assertTrue(meanRegret("--temperature 0.02 --initial-q 1000", false) < 0.1);
    }
}
