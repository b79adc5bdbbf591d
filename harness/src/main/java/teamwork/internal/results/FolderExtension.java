package teamwork.internal.results;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.PLAY;
import static teamwork.experiment.StandardColumns.Q;
import static teamwork.experiment.StandardColumns.REPLICATE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import teamwork.experiment.Column;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Archive;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** Grows a finished folder to a larger study, and trains only the runs that it lacks. {@link Staging} makes that safe to kill. */
public final class FolderExtension implements Closeable {
    private final Folder folder;
    private final StudyJob job;

    /** The old runs that need no training; none if the old results were not trained, as solving is always done again. */
    private final Optional<Archive> oldRuns;

    /** Locks the folder, and refuses a study that it cannot grow to. */
    public FolderExtension(Path path, StudyJob asked, Scheduler scheduler, Consumer<String> warn) throws IOException {
        folder = new Folder(path, warn);
        try {
            Results old = Results.open(path);
            oldRuns = checkedOldRuns(old, asked, scheduler);
            List<Column> lacking = oldRuns.isEmpty()
                    ? List.of()
                    : OlderColumns.neverRecorded(old, asked.plan().columns());
            job = lacking.isEmpty() ? asked : asked.withoutWhatWasPlayed();
            if (reusedRuns() < job.plan().runs()) {
                old.otherDraws().ifPresent(warn);
                OlderColumns.describeLack(old, lacking).ifPresent(warn);
            }
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Refuses what the constructor would, and writes nothing. */
    public static void check(Path path, StudyJob job, Scheduler scheduler) throws IOException {
        checkedOldRuns(Results.open(path), job, scheduler);
    }

    private static Optional<Archive> checkedOldRuns(Results old, StudyJob job, Scheduler scheduler) {
        Path path = old.folder();
        checkWhole(old, job.plan());
        if (old.plan().phases() != job.plan().phases()) {
            throw new BadInput(
                    path,
                    "cannot be extended to " + Numbers.count(job.plan().phases(), "phase") + ", as its runs have "
                            + old.plan().phases() + "; give another --out");
        }
        checkColumns(old, job.plan());
        boolean isOfThisRelease = old.plan().version().equals(job.plan().version())
                && old.plan().streamVersion() == job.plan().streamVersion();
        Archive archive = new Archive(old, new RowCache(old)::row, job.study(), isOfThisRelease, scheduler);
        Optional<Row> dropped = archive.dropped();
        if (dropped.isPresent()) {
            Row row = dropped.get();
            String replicate = old.plan().isTrained() ? "replicate " + row.get(REPLICATE) + " of " : "";
            throw new BadInput(
                    path,
                    "cannot be extended: the new study would drop " + replicate + "game "
                            + row.get(GAME) + " (" + old.plan().study().describe(row) + "; episodes "
                            + row.get(EPISODES)
                            + "); list the old values as well as the new ones, or give another --out");
        }
        return old.plan().isTrained() ? Optional.of(archive) : Optional.empty();
    }

    private static void checkWhole(Results old, Plan larger) {
        Path path = old.folder();
        if (!old.manifest().finished()) {
            throw new BadInput(path, "cannot be extended while it is unfinished; " + old.howToFinish());
        }
        if (!old.plan().shard().isWhole()) {
            throw new BadInput(path, "cannot be extended, as it is only one shard of a study; merge the shards first");
        }
        if (!larger.shard().isWhole()) {
            throw new BadInput(path, "cannot be extended in parts; leave out --shard");
        }
    }

    /** Some columns are recorded during training, so old runs cannot gain them. */
    private static void checkColumns(Results old, Plan larger) {
        Path path = old.folder();
        if (!old.plan().isTrained()) {
            return;
        }
        if (!larger.isTrained()) {
            throw new BadInput(
                    path,
                    "cannot be extended with --no-training, which would drop what was learned; give another --out");
        }
        if (old.plan().traceEvery() != larger.traceEvery()) {
            throw new BadInput(
                    path,
                    "cannot be extended with this --trace, as its runs were saved with "
                            + (old.plan().traceEvery() == 0
                                    ? "no curves"
                                    : "--trace " + old.plan().traceEvery())
                            + "; leave the flag out, or give another --out");
        }
        if (larger.holds(PLAY) && !old.holds(PLAY)) {
            throw new BadInput(
                    path,
                    "cannot be extended with --dump-play, as its runs were saved without their play; leave the flag out, or give another --out");
        }
        if (larger.holds(Q) && !old.holds(Q)) {
            throw new BadInput(
                    path,
                    "cannot be extended with --dump-q, as its runs have no Q tables; leave the flag out, or give another --out");
        }
    }

    /** Returns how many runs of the larger study need no training. */
    public long reusedRuns() {
        return oldRuns.map(Archive::reused).orElse(0L);
    }

    public Results run(Engine engine, Scheduler scheduler, RowWatcher watcher, DoubleConsumer progress)
            throws IOException {
        Path staging = Staging.within(folder.path());
        // An earlier try at the same study goes on where it stopped. A try at another study is thrown away.
        if (ResultsWriter.obstacle(staging, job.plan(), Folder.Existing.RESUME).isPresent()) {
            Staging.discard(folder.path());
        }
        // That the disk has no locks was said when the outer folder was locked, and no user has the staged files open.
        try (ResultsWriter writer = ResultsWriter.open(staging, job.plan(), Folder.Existing.RESUME, warning -> {})) {
            oldRuns.map(job::reusing).orElse(job).run(writer, engine, scheduler, watcher, progress);
        }
        Staging.installIfFinished(folder);
        return new Results(folder.path(), Manifest.read(folder.path()));
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
