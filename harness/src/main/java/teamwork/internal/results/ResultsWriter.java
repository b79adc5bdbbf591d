package teamwork.internal.results;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import teamwork.internal.text.BadInput;

/**
 * Appends rows to a folder so that it is valid at every moment. Rows reach the disk first, then the headers count them,
 * then a new manifest replaces the old. It uses no channel, because an interrupt would close one before the last commit.
 */
public final class ResultsWriter implements Closeable {
    private static final long COMMIT_EVERY = TimeUnit.SECONDS.toNanos(1);

    private final Folder folder;
    private final Plan plan;
    private final List<RandomAccessFile> files = new ArrayList<>();
    private final List<CRC32C> sums = new ArrayList<>();
    private long rows;
    private long committed;
    private long lastCommit = System.nanoTime();

    private ResultsWriter(Folder folder, Plan plan) {
        this.folder = folder;
        this.plan = plan;
    }

    public static ResultsWriter open(Path path, Plan plan, Folder.Existing existing) throws IOException {
        Folder.checkRoom(path, plan);
        ResultsWriter writer = new ResultsWriter(new Folder(path), plan);
        try {
            writer.start(existing);
            return writer;
        } catch (IOException | RuntimeException e) {
            writer.release();
            throw e;
        }
    }

    private void start(Folder.Existing existing) throws IOException {
        Path path = folder.path;
        Manifest old = Folder.hasResults(path) ? Manifest.read(path) : null;
        if (old != null && existing == Folder.Existing.REFUSE) {
            throw new BadInput(
                    path,
                    "holds results already; give another --out, or add "
                            + (old.finished() ? "" : "--resume to finish them or ") + "--overwrite to replace them");
        }
        if (old != null && existing == Folder.Existing.RESUME) {
            Optional<String> difference = old.plan().difference(plan);
            if (difference.isPresent()) {
                throw new BadInput(path, "cannot be resumed: its " + difference.get());
            }
            sums.addAll(new Results(path, old).verify());
            rows = old.rows();
            committed = rows;
        } else {
            plan.columns().forEach(column -> sums.add(new CRC32C()));
            draftManifest();
            publishManifest();
            if (old != null) {
                folder.clear(old.plan().columns());
            }
        }
        for (Column column : plan.columns()) {
            RandomAccessFile file = new RandomAccessFile(column.file(path).toFile(), "rw");
            files.add(file);
            file.write(column.header(rows));
            file.setLength(column.offset(rows));
        }
    }

    public long rows() {
        return rows;
    }

    public void append(Rows block) throws IOException {
        for (int i = 0; i < files.size(); i++) {
            Column column = plan.columns().get(i);
            files.get(i).seek(column.offset(rows));
            files.get(i).write(block.cells(column.name()).bytes);
        }
        // Only now, so that a write that fails leaves the rows before it fit to commit.
        for (int i = 0; i < sums.size(); i++) {
            sums.get(i).update(block.cells(plan.columns().get(i).name()).bytes);
        }
        rows += block.size();
    }

    public void commitIfDue() throws IOException {
        if (System.nanoTime() - lastCommit > COMMIT_EVERY) {
            commit();
        }
    }

    private void commit() throws IOException {
        if (rows == committed) {
            return;
        }
        for (int i = 0; i < files.size(); i++) {
            files.get(i).setLength(plan.columns().get(i).offset(rows));
        }
        sync();
        List<byte[]> headers =
                plan.columns().stream().map(column -> column.header(rows)).toList();
        draftManifest();
        for (int i = 0; i < files.size(); i++) {
            files.get(i).seek(0);
            files.get(i).write(headers.get(i));
        }
        if (rows == plan.rows()) {
            sync();
        }
        publishManifest();
        committed = rows;
        lastCommit = System.nanoTime();
    }

    private void sync() throws IOException {
        for (RandomAccessFile file : files) {
            file.getFD().sync();
        }
    }

    private Manifest manifest() {
        return new Manifest(plan, rows, sums.stream().map(CRC32C::getValue).toList());
    }

    private void draftManifest() throws IOException {
        try (FileOutputStream out =
                new FileOutputStream(folder.path.resolve(Manifest.DRAFT).toFile())) {
            out.write(manifest().json());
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
        commit();
        return new Results(folder.path, manifest());
    }

    @Override
    public void close() throws IOException {
        try {
            commit();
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
