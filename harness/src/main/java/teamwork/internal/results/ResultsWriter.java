package teamwork.internal.results;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Column;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Io;
import teamwork.internal.text.OutputFile;

/**
 * Appends rows to a folder so that it is valid at every moment. Rows reach the disk first, then the headers count them,
 * then a new manifest replaces the old. It uses no channel, because an interrupt would close one before the last commit.
 */
public final class ResultsWriter implements Closeable {
    private static final long COMMIT_EVERY = TimeUnit.SECONDS.toNanos(1);

    private final Folder folder;
    private Plan plan;
    private final List<RandomAccessFile> files = new ArrayList<>();
    private final List<CRC32C> sums = new ArrayList<>();
    private long rows;
    private volatile long committed;
    private CompletableFuture<Void> committing = CompletableFuture.completedFuture(null);
    private long lastCommit = System.nanoTime();

    private ResultsWriter(Folder folder, Plan plan) {
        this.folder = folder;
        this.plan = plan;
    }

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

    /** Why {@link #open} would refuse, if it would. */
    public static Optional<String> obstacle(Path path, Plan plan, Folder.Existing existing) throws IOException {
        try {
            Folder.checkRoom(path, plan);
            Folder.checkUsable(path);
            earlier(path, plan, existing);
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    private static @Nullable Manifest earlier(Path path, Plan plan, Folder.Existing existing) throws IOException {
        Manifest old = Folder.hasResults(path) ? Manifest.read(path) : null;
        if (old != null && existing == Folder.Existing.REFUSE) {
            throw new BadInput(
                    path,
                    "holds results already; give another --out, or add "
                            + (old.finished() ? "" : "--resume to finish them or ") + "--overwrite to replace them");
        }
        if (old != null && existing == Folder.Existing.RESUME) {
            old.plan().difference(plan).ifPresent(difference -> {
                throw new BadInput(path, "cannot be resumed: its " + difference);
            });
        }
        return old;
    }

    private void start(Folder.Existing existing) throws IOException {
        Path path = folder.path;
        Manifest old = earlier(path, plan, existing);
        if (old != null && existing == Folder.Existing.RESUME) {
            // Results of an older release are finished as it would have finished them.
            plan = old.plan();
            sums.addAll(new Results(path, old).verify());
            rows = old.rows();
            committed = rows;
        } else {
            plan.columns().forEach(column -> sums.add(new CRC32C()));
            draft(manifest());
            publishManifest();
            if (old != null) {
                folder.clear(old.plan().columns());
                Extension.discard(path);
            }
        }
        for (Column column : plan.columns()) {
            RandomAccessFile file = new RandomAccessFile(Npy.file(column, path).toFile(), "rw");
            files.add(file);
            file.write(Npy.header(column, rows));
            file.setLength(Npy.offset(column, rows));
        }
    }

    public long rows() {
        return rows;
    }

    public void append(Block block) throws IOException {
        for (int i = 0; i < files.size(); i++) {
            Column column = plan.columns().get(i);
            files.get(i).seek(Npy.offset(column, rows));
            files.get(i).write(block.cells(column.name()).bytes());
        }
        // Only now, so that a write that fails leaves the rows before it fit to commit.
        for (int i = 0; i < sums.size(); i++) {
            sums.get(i).update(block.cells(plan.columns().get(i).name()).bytes());
        }
        rows += block.size();
    }

    /** Waiting for the disk would hold up every worker, so it happens on another thread. */
    public void commitIfDue() throws IOException {
        if (System.nanoTime() - lastCommit > COMMIT_EVERY && committing.isDone() && rows > committed) {
            awaitCommit();
            Manifest manifest = manifest();
            committing = CompletableFuture.runAsync(
                    () -> Io.run(() -> commit(manifest)), job -> new Thread(job, "teamwork-commit").start());
            lastCommit = System.nanoTime();
        }
    }

    private void awaitCommit() throws IOException {
        try {
            committing.join();
        } catch (CompletionException e) {
            committing = CompletableFuture.completedFuture(null);
            throw e.getCause() instanceof UncheckedIOException failure && failure.getCause() != null
                    ? failure.getCause()
                    : new IOException(e);
        }
    }

    private void commitNow() throws IOException {
        awaitCommit();
        for (int i = 0; i < files.size(); i++) {
            files.get(i).setLength(Npy.offset(plan.columns().get(i), rows));
        }
        if (rows > committed) {
            commit(manifest());
        }
    }

    private void commit(Manifest manifest) throws IOException {
        sync();
        draft(manifest);
        for (Column column : plan.columns()) {
            try (RandomAccessFile file =
                    new RandomAccessFile(Npy.file(column, folder.path).toFile(), "rw")) {
                file.write(Npy.header(column, manifest.rows()));
            }
        }
        if (manifest.finished()) {
            sync();
        }
        publishManifest();
        committed = manifest.rows();
    }

    private void sync() throws IOException {
        for (RandomAccessFile file : files) {
            file.getFD().sync();
        }
    }

    private Manifest manifest() {
        return new Manifest(plan, rows, sums.stream().map(CRC32C::getValue).toList());
    }

    private void draft(Manifest manifest) throws IOException {
        try (FileOutputStream out =
                new FileOutputStream(folder.path.resolve(Manifest.DRAFT).toFile())) {
            OutputFile.keepPermissions(folder.path.resolve(Manifest.FILE), folder.path.resolve(Manifest.DRAFT));
            out.write(manifest.json());
            out.getFD().sync();
        }
    }

    private void publishManifest() throws IOException {
        Files.move(
                folder.path.resolve(Manifest.DRAFT),
                folder.path.resolve(Manifest.FILE),
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** Commits, and returns the results without reading them again. */
    public Results finish() throws IOException {
        commitNow();
        return new Results(folder.path, manifest());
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
