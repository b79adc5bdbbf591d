package teamwork.internal.results;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Disk;
import teamwork.internal.text.Io;

/**
 * Appends rows to a folder so that it is valid at every moment. A <em>commit</em> makes appended rows count, in three steps: the
 * rows reach the disk, the columns' headers count them, and a new manifest replaces the old one.
 *
 * <p>The columns are written without a {@code FileChannel}, because an interrupt would close it before the last commit.
 */
public final class ResultsWriter implements Closeable {
    private static final long NANOS_BETWEEN_COMMITS = TimeUnit.SECONDS.toNanos(1);

    private final Folder folder;
    private Plan plan;
    private final List<RandomAccessFile> files = new ArrayList<>();
    private final List<CRC32C> checksums = new ArrayList<>();
    private long rows;
    private boolean isTemporary;
    private volatile long committedRows;

    /** Once the last commit has begun, a worker that was slow to stop writes nothing more. */
    private volatile boolean isEnding;

    private volatile boolean hasPutOffACommit;
    private CompletableFuture<Void> commitUnderWay = CompletableFuture.completedFuture(null);
    private long lastCommitNanos = System.nanoTime();

    private ResultsWriter(Folder folder, Plan plan) {
        this.folder = folder;
        this.plan = plan;
    }

    /** Locks the folder and makes it ready for rows: empty, or with its complete rows if it is resumed. */
    public static ResultsWriter open(Path path, Plan plan, Folder.Existing existing, Consumer<String> warn)
            throws IOException {
        Folder.checkRoom(path, plan);
        ResultsWriter writer = new ResultsWriter(new Folder(path, warn), plan);
        try {
            writer.start(existing);
            return writer;
        } catch (IOException | RuntimeException e) {
            writer.release();
            throw e;
        }
    }

    /** Returns why {@link #open} would refuse, if it would. */
    public static Optional<String> obstacle(Path path, Plan plan, Folder.Existing existing) throws IOException {
        try {
            Folder.checkRoom(path, plan);
            Folder.checkUsable(path);
            checkedOldManifest(path, plan, existing);
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** Returns the manifest of the results in the folder, if there are any, and refuses them if the user's flags do not fit. */
    private static @Nullable Manifest checkedOldManifest(Path path, Plan plan, Folder.Existing existing)
            throws IOException {
        if (!Folder.hasResults(path)) {
            return null;
        }
        Manifest old = Results.unverified(path).manifest();
        if (existing == Folder.Existing.REFUSE) {
            throw new BadInput(
                    path,
                    "holds results already; give another --out, or add "
                            + (old.finished() ? "" : "--resume to finish them or ") + "--overwrite to replace them");
        }
        if (existing == Folder.Existing.RESUME) {
            Optional<String> difference = old.plan().difference(plan);
            if (difference.isPresent()) {
                throw new BadInput(
                        path,
                        "cannot be resumed: its " + difference.get()
                                + "; give the study and flags that began it"
                                + (old.plan().study().isList() ? "" : ", or none at all") + ", or another --out");
            }
        }
        return old;
    }

    private void start(Folder.Existing existing) throws IOException {
        Manifest old = checkedOldManifest(folder.path(), plan, existing);
        if (old != null && existing == Folder.Existing.RESUME) {
            resume(old);
        } else {
            startEmpty();
        }
        for (Column column : plan.columns()) {
            Disk.step(Npy.file(column, folder.path()), () -> files.add(openFile(column)));
        }
        writeHeaders(rows);
        dropPartialRows();
    }

    /** The folder keeps its own plan, so that results of an earlier release are finished with that release's columns. */
    private void resume(Manifest old) throws IOException {
        int newestStream = Math.max(plan.streamVersion(), old.plan().streamVersion());
        committedRows = old.rows();
        Manifest latest = unpublishedCommit(old).orElse(old);
        Results stored = new Results(folder.path(), latest);
        checksums.addAll(stored.verify());
        rows = latest.rows();
        plan = latest.plan();
        if (!latest.finished() && newestStream > plan.streamVersion()) {
            stored.otherDraws().ifPresent(folder::warn);
            plan = plan.with(newestStream, OlderColumns.withStream(plan.columns()));
            for (Column column :
                    plan.columns().subList(checksums.size(), plan.columns().size())) {
                checksums.add(store(column, stored));
            }
        }
    }

    /** Writes the rows of a column that was so far made up on reading, and returns their checksum. The next commit makes it count. */
    private CRC32C store(Column column, Results stored) throws IOException {
        CRC32C checksum = new CRC32C();
        try (RandomAccessFile file = openFile(column)) {
            file.seek(Npy.offset(column, 0));
            stored.run(Io.unchecked(block -> {
                byte[] bytes = block.cells(column.name()).toBytes();
                file.write(bytes);
                checksum.update(bytes);
            }));
        }
        return checksum;
    }

    /**
     * Returns the draft that a commit left because it could not replace the manifest, if that draft is sound. On Windows a program
     * can hold the manifest open for a whole run, and the run's work must not be lost by that.
     */
    private Optional<Manifest> unpublishedCommit(Manifest old) throws IOException {
        Path file = folder.path().resolve(Manifest.DRAFT);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Manifest draft = Manifest.readFile(file);
            if (draft.plan().difference(old.plan()).isPresent() || draft.rows() <= old.rows()) {
                return Optional.empty();
            }
            new Results(folder.path(), draft).verify();
            return Optional.of(draft);
        } catch (BadInput leftByAKill) {
            return Optional.empty();
        }
    }

    /** The new manifest comes only when all the old columns are gone, so it never stands beside one of them. */
    private void startEmpty() throws IOException {
        plan.columns().forEach(column -> checksums.add(new CRC32C()));
        folder.withdraw(column -> false);
        Staging.discard(folder.path());
        draftManifest(manifest());
        publishManifest();
        folder.forgetWithdrawn();
    }

    private RandomAccessFile openFile(Column column) throws IOException {
        return new RandomAccessFile(Npy.file(column, folder.path()).toFile(), "rw");
    }

    /** Says that the folder need not outlast a power cut. Waiting for the disk takes longer than training a pair does. */
    public void markTemporary() {
        isTemporary = true;
    }

    /** Returns the rows written so far, committed or not. */
    public long rows() {
        return rows;
    }

    /** Returns the results as they will be once every row is written. */
    Results planned() {
        return new Results(
                folder.path(), new Manifest(plan, plan.rows(), manifest().checksums()));
    }

    /** Returns the rows that would outlast a kill. Any thread may ask. */
    public long committedRows() {
        return committedRows;
    }

    public void append(Block block) {
        write(block, rows, RowWatcher.NONE).run();
    }

    /**
     * Writes some rows at their place, on any thread, and returns the step that appends them. The steps must be taken on the writer's
     * own thread, in the order of the rows. Until then the rows lie beyond the end that the headers give, and a stop drops them.
     */
    Runnable write(Block block, long firstRow, RowWatcher watcher) {
        List<byte[]> bytes = new ArrayList<>();
        Map<String, Cells> seen = new HashMap<>();
        for (Column column : plan.columns()) {
            byte[] ofColumn = block.cells(column.name()).toBytes();
            writeAt(files.get(bytes.size()), column, firstRow, ofColumn);
            bytes.add(ofColumn);
            if (column.scope() != Column.Scope.DUMP) {
                seen.put(column.name(), Cells.fromBytes(column, ofColumn));
            }
        }
        int count = block.size();
        Runnable watched = watcher.see(OlderColumns.block(count, name -> Optional.ofNullable(seen.get(name))));
        return () -> {
            for (int i = 0; i < checksums.size(); i++) {
                checksums.get(i).update(bytes.get(i));
            }
            rows += count;
            watched.run();
        };
    }

    private void writeAt(RandomAccessFile file, Column column, long row, byte[] bytes) {
        Io.run(() -> Disk.writing(Npy.file(column, folder.path()), () -> {
            synchronized (file) {
                if (!isEnding) {
                    file.seek(Npy.offset(column, row));
                    file.write(bytes);
                }
            }
        }));
    }

    /** Starts a commit about once a second. Waiting for the disk would hold up every worker, so it runs on its own thread. */
    public void commitIfDue() throws IOException {
        boolean isDue = System.nanoTime() - lastCommitNanos > NANOS_BETWEEN_COMMITS && rows > committedRows;
        if (isDue && commitUnderWay.isDone()) {
            awaitCommit();
            Manifest manifest = manifest();
            Executor ownThread = job -> new Thread(job, "teamwork-commit").start();
            commitUnderWay = CompletableFuture.runAsync(() -> Io.run(() -> commitOrPutOff(manifest)), ownThread);
            lastCommitNanos = System.nanoTime();
        }
    }

    /** The next commit counts these rows too, so a file that another program holds open need not end the run. */
    private void commitOrPutOff(Manifest manifest) throws IOException {
        try {
            commit(manifest);
        } catch (Disk.InUse inUse) {
            if (!hasPutOffACommit) {
                folder.warn(inUse.getMessage() + "; the run goes on, and its rows will count once the file is closed");
            }
            hasPutOffACommit = true;
        }
    }

    /** Waits for the commit under way, and throws its failure, once. */
    private void awaitCommit() throws IOException {
        try {
            commitUnderWay.join();
        } catch (CompletionException e) {
            commitUnderWay = CompletableFuture.completedFuture(null);
            if (e.getCause() instanceof UncheckedIOException failure && failure.getCause() != null) {
                throw failure.getCause();
            }
            throw new IOException(e);
        }
    }

    private void commitNow() throws IOException {
        isEnding = true;
        dropPartialRows();
        awaitCommit();
        if (rows > committedRows) {
            commit(manifest());
        }
    }

    /** A failed write or a kill may have left rows, or parts of them, that were never appended. */
    private void dropPartialRows() throws IOException {
        for (int i = 0; i < files.size(); i++) {
            long length = Npy.offset(plan.columns().get(i), rows);
            // Windows may refuse to set the length of a file that a reader has mapped, even to the length that it has.
            RandomAccessFile file = files.get(i);
            synchronized (file) {
                if (file.length() != length) {
                    file.setLength(length);
                }
            }
        }
    }

    private void commit(Manifest manifest) throws IOException {
        sync();
        draftManifest(manifest);
        writeHeaders(manifest.rows());
        if (manifest.finished()) {
            sync();
        }
        publishManifest();
        committedRows = manifest.rows();
    }

    private void writeHeaders(long rowCount) throws IOException {
        for (Column column : plan.columns()) {
            // The workers move the positions of the open files, so a commit opens its own.
            try (RandomAccessFile file = openFile(column)) {
                Disk.writing(Npy.file(column, folder.path()), () -> file.write(Npy.header(column, rowCount)));
            }
        }
    }

    private void sync() throws IOException {
        if (isTemporary) {
            return;
        }
        for (RandomAccessFile file : files) {
            Disk.writing(folder.path(), file.getFD()::sync);
        }
    }

    private Manifest manifest() {
        return new Manifest(plan, rows, checksums.stream().map(CRC32C::getValue).toList());
    }

    private void draftManifest(Manifest manifest) throws IOException {
        Path draft = folder.path().resolve(Manifest.DRAFT);
        Disk.step(
                draft,
                () -> Disk.writing(draft, () -> {
                    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                        folder.keepManifestPermissions(draft);
                        out.write(manifest.json());
                        out.getFD().sync();
                    }
                }));
    }

    private void publishManifest() throws IOException {
        Disk.replace(folder.path().resolve(Manifest.FILE), folder.path().resolve(Manifest.DRAFT));
    }

    /** Commits, and returns the results without reading them again. */
    public Results finish() throws IOException {
        commitNow();
        return new Results(folder.path(), manifest());
    }

    @Override
    public void close() throws IOException {
        try {
            commitNow();
        } finally {
            release();
        }
    }

    private void release() throws IOException {
        for (RandomAccessFile file : files) {
            file.close();
        }
        folder.close();
    }
}
