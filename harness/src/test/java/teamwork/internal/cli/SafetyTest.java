package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.internal.results.Folder;
import teamwork.internal.results.Results;

class SafetyTest {
    private static final String LONG =
            "run --expertise 0.3,0.8 --replicates 12000 --episodes 600 --arms 21 --dump-q --engine scalar";
    private static final String SHORT = "run --expertise 0.3,0.8 --replicates 50 --episodes 100";

    @TempDir
    static Path whole;

    @TempDir
    Path temp;

    @BeforeAll
    static void runUninterrupted() {
        Cli.ok(LONG.replace("scalar", "vector"), "--out", whole);
    }

    /** Starts the long run, and returns once it has saved more rows than these. */
    private Process startPast(long rows) throws Exception {
        Process process = new ProcessBuilder(Cli.process(LONG, "--threads 1 --resume --out", temp)).start();
        while (!Folder.hasResults(temp) || Results.open(temp).manifest().rows() <= rows) {
            assertTrue(process.isAlive());
            Thread.sleep(20);
        }
        return process;
    }

    private long assertValidPrefix() throws IOException {
        List<String> part = Cli.ok("export", temp).lines().toList();
        List<String> all = Cli.ok("export", whole).lines().toList();
        assertTrue(part.size() > 1 && part.size() < all.size());
        assertEquals(all.subList(0, part.size()), part);
        return part.size() - 1;
    }

    @Test
    void aKilledAndAStoppedRunResumeToTheSameBytes() throws Exception {
        Process killed = startPast(0);
        killed.toHandle().destroyForcibly();
        killed.waitFor();
        Process stopped = startPast(assertValidPrefix());
        stopped.toHandle().destroy();
        assertEquals(130, stopped.waitFor());
        assertTrue(new String(stopped.getErrorStream().readAllBytes(), UTF_8).contains("--resume"));
        assertValidPrefix();
        Cli.ok("run --resume --out", temp);
        Cli.sameFiles(whole, temp);
    }

    @Test
    void aSecondWriterIsRefused() throws Exception {
        Process first = startPast(-1);
        try {
            Cli.refused("another process is writing", LONG, "--resume --out", temp);
        } finally {
            first.destroyForcibly().waitFor();
        }
    }

    @Test
    void aWriteThatFindsNoRoomLosesNothing() throws Exception {
        List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"));
        limited.addAll(Cli.process(LONG, "--out", temp));
        Process process = new ProcessBuilder(limited).start();
        assertEquals(1, process.waitFor());
        assertValidPrefix();
        Cli.ok(LONG.replace("scalar", "vector"), "--resume --out", temp);
        Cli.sameFiles(whole, temp);
    }

    @Test
    void resultsAreReplacedOnlyWhenAskedAndOtherFilesNever() throws IOException {
        Cli.ok(SHORT, "--dump-q --out", temp);
        Files.writeString(temp.resolve("notes.txt"), "mine");
        Cli.refused("holds results already", SHORT, "--out", temp);
        Cli.ok(SHORT, "--overwrite --out", temp);
        assertFalse(Files.exists(temp.resolve("q.npy")));
        Files.delete(temp.resolve("manifest.json"));
        Cli.refused("holds other files", SHORT, "--overwrite --out", temp);
        assertEquals("mine", Files.readString(temp.resolve("notes.txt")));
    }

    @Test
    void replacingResultsRemovesTheirFiguresAndKeepsTheUsers() throws IOException {
        Cli.ok(SHORT, "--out", temp);
        Cli.ok("report", temp);
        Files.writeString(temp.resolve("figures/mine.svg"), "mine");
        Cli.ok(SHORT, "--overwrite --out", temp);
        assertEquals(
                List.of("mine.svg"), List.of(temp.resolve("figures").toFile().list()));
    }

    @Test
    void aFailureIsNotTakenForAClosedPipeBecauseOfItsPath() throws IOException {
        Path blocked = Files.writeString(temp.resolve("pipeline"), "a file");
        assertEquals(
                1,
                Cli.run("export", whole, "--out", blocked.resolve("runs.csv")).status());
    }

    @Test
    void anotherStudyOrStreamIsNotResumed() throws IOException {
        Cli.ok(SHORT, "--out", temp);
        Cli.refused("its seed is 1, not 2", SHORT, "--seed 2 --resume --out", temp);
        Cli.refused("its setting of --dump-q is off, not on", SHORT, "--dump-q --resume --out", temp);
    }

    @Test
    void damageIsDetected() throws IOException {
        Cli.ok(SHORT, "--out", temp);
        Path column = temp.resolve("outcome.npy");
        byte[] bytes = Files.readAllBytes(column);
        Files.write(column, Arrays.copyOf(bytes, bytes.length - 1));
        Cli.refused("outcome.npy: is damaged: it is truncated", "export", temp);
        bytes[200] ^= 1;
        Files.write(column, bytes);
        Cli.refused("checksum", SHORT, "--resume --out", temp);
        bytes[22] ^= 1;
        Files.write(column, bytes);
        Cli.refused("header", "report", temp);
        Files.writeString(temp.resolve("manifest.json"), "{\"format_version\": 4}");
        Cli.refused("upgrade teamwork", "export", temp);
        Files.writeString(temp.resolve("manifest.json"), "[".repeat(100_000));
        Cli.refused("manifest.json: is damaged", "export", temp);
    }

    @Test
    void shardsMergeToTheSameBytes() throws IOException {
        Object[] study = {"run", Cli.EXAMPLES.resolve("games.csv"), "--episodes 100 --trace 30 --out"};
        Cli.ok(study[0], study[1], study[2], temp.resolve("single"));
        Path[] shards = new Path[4];
        for (int i = 0; i < shards.length; i++) {
            shards[i] = temp.resolve("shard" + i);
            Cli.ok(study[0], study[1], study[2], shards[i], "--shard", i + "/4");
        }
        Cli.ok(study[0], study[1], study[2], temp.resolve("odd"), "--shard 1/4 --seed 2");
        Path out = temp.resolve("merged");
        Cli.refused("shard 2/4 is missing", "merge", shards[0], shards[1], shards[3], "--out", out);
        Cli.refused("shard 0/4 is repeated", "merge", shards[0], shards[0], "--out", out);
        Cli.refused(
                "odd does not belong with the others: its seed is 2, not 1",
                "merge",
                temp.resolve("odd"),
                shards[0],
                shards[2],
                shards[3],
                "--out",
                out);
        Cli.ok("merge", shards[3], shards[1], shards[0], shards[2], "--out", out);
        Cli.sameFiles(temp.resolve("single"), out);
    }
}
