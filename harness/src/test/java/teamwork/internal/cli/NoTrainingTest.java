package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;
import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.experiment.Row;
import teamwork.internal.results.Folder;
import teamwork.internal.results.Results;
import teamwork.internal.results.ResultsWriter;

/** Results without training are a folder like any other, with one row a game. */
class NoTrainingTest {
    private static final String STUDY =
            "run --expertise 0.3,0.8 --rho -10,1,10 --threshold 3,5 --replicates 3 --episodes 200";
    private static final String SOLVED = STUDY + " --no-training";

    @TempDir
    Path temp;

    private Path run(String command, String folder) {
        Cli.ok(command, "--out", temp.resolve(folder));
        return temp.resolve(folder);
    }

    @Test
    void eachGameHasOneRowWithThePredictionOfItsTrainedRuns() throws IOException {
        Path solved = run(SOLVED, "solved");
        List<Row> games = Cli.rows(solved);
        assertEquals(6, games.size());
        assertFalse(Results.open(solved).holds(OUTCOME));
        for (Row run : Cli.rows(run(STUDY, "trained"))) {
            Row game = games.get((int) run.get(GAME));
            assertEquals(run.get(GAME), game.get(GAME));
            assertArrayEquals(run.get(PREDICTED_EFFORT), game.get(PREDICTED_EFFORT));
        }
        assertEquals(7, Cli.ok("export", solved).lines().count());
    }

    @Test
    void gamesThatOnlyLearnersCannotTellApartAreNoCopies() {
        Cli result = Cli.run("run --expertise 0.3,0.8 --max-grade 10,20 --no-training --out", temp);
        assertEquals(List.of(0, ""), List.of(result.status(), result.err()));
        assertEquals(
                "2",
                Exported.parse(Cli.ok("summary", temp, "--by rho --format csv"))
                        .get(0)
                        .text("runs"));
    }

    @Test
    void theSecondFormatStaysReadable() throws IOException {
        Fixtures.assertSameResults(Fixtures.unpack("format-2.zip", "format-2", temp), run(SOLVED, "today"));
    }

    @Test
    void shardsMergeIntoTheSameFilesButNotWithTrainedShards() throws IOException {
        Path[] shards = new Path[4];
        for (int i = 0; i < shards.length; i++) {
            shards[i] = run(SOLVED + " --shard " + i + "/4", "shard" + i);
        }
        Path merged = temp.resolve("merged");
        Path trained = run(STUDY + " --shard 3/4", "trained");
        Cli.refused("--no-training is off, not on", "merge", shards[0], shards[1], shards[2], trained, "--out", merged);
        Cli.ok("merge", shards[0], shards[1], shards[2], shards[3], "--out", merged);
        Cli.sameFiles(run(SOLVED, "whole"), merged);
    }

    @Test
    void aFolderResumesAsItWasBegun() throws IOException {
        Results whole = Results.open(run(SOLVED, "whole"));
        Path begun = temp.resolve("begun");
        try (ResultsWriter writer = ResultsWriter.open(begun, whole.plan(), Folder.Existing.REFUSE, warning -> {})) {
            writer.append(whole.row(0).block());
        }
        Cli.refused("--no-training is on, not off", STUDY, "--resume --out", begun);
        Cli.ok("run --resume --out", begun);
        Cli.sameFiles(whole.folder(), begun);
    }

    @Test
    void aFolderGrowsWithoutTrainingUntilItIsAskedToTrain() throws IOException {
        Path grown = run(SOLVED.replace("3,5", "3"), "grown");
        Cli.refused("would drop game 2", "run --extend --threshold 3,5 --rho -10,1 --out", grown);
        Cli.ok("run --extend --threshold 3,5 --out", grown);
        Cli.sameFiles(run(SOLVED, "solved"), grown);
        Cli.ok("run --extend --train --out", grown);
        Cli.sameFiles(run(STUDY, "trained"), grown);
        Cli.refused("would drop what was learned", "run --extend --no-training --out", grown);
    }

    @Test
    void aLengthThatRunsWouldChooseIsKeptForLaterTraining() throws IOException {
        String study = "run --expertise 0.3,0.8 --episodes 200,auto --no-training --out";
        Path folder = temp.resolve("auto");
        assertTrue(Cli.run(study, folder).err().contains("no result depends on episodes"));
        Cli.ok("run --extend --rho 1,2 --out", folder);
        assertEquals(
                List.of("200", "200", "0", "0"),
                Cli.rows(folder).stream().map(row -> row.text("episodes")).toList());
    }

    @Test
    void theLogitRestPointNeedsNoTrainingButDumpsDo() throws IOException {
        Path folder = run("run --expertise 0.3,0.8 --arms 11 --no-training --logit", "logit");
        Cli.ok("run --extend --rho 1,2 --out", folder);
        assertTrue(Results.open(folder).holds(LOGIT_EFFORT));
        assertFalse(Results.open(folder).holds(LOGIT_GAP));
        Cli.refused("--dump-q: saves what the players learned", SOLVED, "--dump-q --out", temp.resolve("q"));
        Cli.refused("--trace: saves how the players learn", SOLVED, "--trace 10 --out", temp.resolve("trace"));
    }

    @Test
    void aDryRunCountsGamesAndNoTraining() {
        String estimate = Cli.ok(SOLVED.replace("200", "1000000000"), "--dry-run --out", temp.resolve("dry"));
        assertTrue(estimate.startsWith("games 6\n"), estimate);
        String ofShortRuns = Cli.ok(SOLVED, "--dry-run --out", temp.resolve("dry"));
        assertEquals(
                ofShortRuns.lines().toList().get(2), estimate.lines().toList().get(2));
    }
}
