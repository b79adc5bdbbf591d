package teamwork.internal.text;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.SyncFailedException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * The steps that replace or remove a file. Windows refuses such a step while another program has the file open. A virus scanner
 * soon lets go, so a refused step is tried again for a few seconds.
 */
public final class Disk {
    /** Another program kept a file open for longer than a step would wait. */
    public static final class InUse extends IOException {
        private static final long serialVersionUID = 1;

        /** Windows gives one error for an open file and for one that the user may not change. */
        public InUse(Path file) {
            super(file + ": is open in another program, or is read-only; close it there");
        }
    }

    /** The system refused a write. The cause has its words alone. */
    public static final class CannotWrite extends IOException {
        private static final long serialVersionUID = 1;

        public CannotWrite(String name, IOException cause) {
            super(name + ": cannot be written: " + cause.getMessage(), cause);
        }
    }

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long MILLIS_BETWEEN_TRIES = 50;

    /** Is told the file of each step before the step is taken. Tests use it to fail at each step in turn. */
    static volatile Io.Sink<Path> beforeStep = file -> {};

    private Disk() {}

    /** Puts a {@linkplain #sync synced} draft in the place of a file, in one step that outlasts a power cut. The file need not exist. */
    public static void replace(Path file, Path draft) throws IOException {
        step(file, () -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
        syncFolderOf(file);
    }

    /** Gives a file another name, in one step that outlasts a power cut. */
    public static void rename(Path file, Path newName) throws IOException {
        step(file, () -> Files.move(file, newName, StandardCopyOption.ATOMIC_MOVE));
        syncFolderOf(newName);
    }

    /** Waits until a file's content is on the disk. It opens no channel, because an interrupt would close that. */
    public static void sync(Path file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.getFD().sync();
        }
    }

    /** Only a channel can sync a folder, so an interrupt is set aside meanwhile: a stopped command still commits its rows. */
    private static void syncFolderOf(Path file) {
        boolean isInterrupted = Thread.interrupted();
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent())) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot sync a folder, and the file is in its place all the same.
        } finally {
            if (isInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Removes a file or an empty folder, if it exists. */
    public static void remove(Path file) throws IOException {
        step(file, () -> Files.deleteIfExists(file));
    }

    /** Does something that writes a file. The system reports a full disk or a quota without a name, so this adds the file's. */
    public static void writing(Path file, Io.Action action) throws IOException {
        try {
            action.run();
        } catch (UncheckedIOException failure) {
            throw named(file, Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw named(file, failure);
        }
    }

    private static IOException named(Path file, IOException failure) {
        if (failure.getClass() != IOException.class && !(failure instanceof SyncFailedException)) {
            return failure;
        }
        return new CannotWrite(file.toString(), failure);
    }

    /** Takes any step that changes this file. The step must be safe to repeat. */
    public static void step(Path file, Io.Action action) throws IOException {
        beforeStep.accept(file);
        long start = System.nanoTime();
        while (true) {
            try {
                action.run();
                return;
            } catch (IOException failure) {
                if (!mayBeInUse(file, failure)) {
                    throw failure;
                }
                if (System.nanoTime() - start > PATIENCE_NANOS || !pause()) {
                    throw new InUse(file);
                }
            }
        }
    }

    /** Windows words its errors in the user's language, so only the type of the exception can be relied on. */
    private static boolean mayBeInUse(Path file, IOException failure) {
        boolean isRefusal = failure instanceof AccessDeniedException
                || failure instanceof FileNotFoundException
                || failure.getClass() == FileSystemException.class;
        return Windows.IS_HOST && isRefusal && Files.exists(file);
    }

    /** Waits a moment. Returns false if the command is being stopped. */
    private static boolean pause() {
        try {
            Thread.sleep(MILLIS_BETWEEN_TRIES);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
