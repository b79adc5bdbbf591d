package teamwork.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.experiment.Column;
import teamwork.internal.input.Assignment;
import teamwork.internal.input.Studies;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

class ResultsWriterTest {
    @TempDir
    Path temp;

    private final StudyJob job = StudyJob.of(
            new Studies(
                            "the test",
                            List.of(
                                    new Assignment("expertise", List.of(0.3, 0.8), "the test"),
                                    new Assignment("episodes", 20L, "the test"),
                                    new Assignment("replicates", 9L, "the test")))
                    .ofFlags(),
            Shard.WHOLE,
            Extras.NONE);

    private ResultsWriter open(String name) throws IOException {
        return ResultsWriter.open(temp.resolve(name), job.plan(), Folder.Existing.RESUME, warning -> {});
    }

    private Results finish(String name) throws IOException {
        try (ResultsWriter writer = open(name)) {
            return job.run(writer, Engine.SCALAR, Scheduler.of(2), RowWatcher.NONE, done -> {});
        }
    }

    @Test
    void rowsThatWereWrittenAheadOfAGapAreDroppedAndMadeAgain() throws IOException {
        Results whole = finish("whole");
        ResultsWriter writer = open("stopped");
        writer.write(whole.block(6, 3), 6, RowWatcher.NONE);
        writer.append(whole.block(0, 3));
        writer.close();
        writer.write(whole.block(3, 3), 3, RowWatcher.NONE);

        assertEquals(3, writer.committedRows());
        assertEquals(3, Results.open(temp.resolve("stopped")).rows());
        for (Column column : job.plan().columns()) {
            assertEquals(Npy.offset(column, 3), Files.size(Npy.file(column, temp.resolve("stopped"))));
        }
        Path resumed = finish("stopped").folder();
        for (String name : whole.folder().toFile().list()) {
            assertEquals(-1, Files.mismatch(whole.folder().resolve(name), resumed.resolve(name)), name);
        }
    }
}
