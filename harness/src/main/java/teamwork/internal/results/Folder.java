package teamwork.internal.results;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import teamwork.experiment.Column;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Disk;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.OutputFile;
import teamwork.internal.text.Shell;

/** Decides whether a folder may be written, and keeps other writers out of it. */
public final class Folder implements Closeable {
    /** What to do with results that are there already. */
    public enum Existing {
        REFUSE,
        RESUME,
        OVERWRITE;

        public static Existing of(boolean resume, boolean overwrite) {
            if (resume && overwrite) {
                throw new BadInput("--resume keeps the results and --overwrite replaces them; give only one");
            }
            if (resume) {
                return RESUME;
            }
            return overwrite ? OVERWRITE : REFUSE;
        }
    }

    private static final String LOCK = ".lock";

    private final Path path;
    private final FileChannel lock;
    private final Consumer<String> warn;

    /** Creates and locks the folder, and completes an extension that was stopped while its files were being moved in. */
    Folder(Path path, Consumer<String> warn) throws IOException {
        this.path = path;
        this.warn = warn;
        checkUsable(path);
        Files.createDirectories(path);
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new BadInput(path, "another process is writing to this folder");
        }
        try {
            Staging.installIfFinished(this);
            if (Files.exists(path.resolve(Manifest.FILE))) {
                forgetWithdrawn();
            }
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    Path path() {
        return path;
    }

    void warn(String warning) {
        warn.accept(warning);
    }

    private boolean tryLock() {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocks) {
            warn.accept(path + " cannot be locked (" + noLocks.getMessage()
                    + "); going on, so see that no other process writes to it");
            return true;
        }
    }

    /** Returns whether the folder has a manifest, or the finished results of an extension that are yet to be moved in. */
    public static boolean hasResults(Path path) throws IOException {
        return Files.exists(path.resolve(Manifest.FILE)) || Staging.isFinishedIn(path);
    }

    /** Refuses a path that is not a results folder, an empty folder, or a place where one can be made. */
    static void checkUsable(Path path) throws IOException {
        OutputFile.checkFolder(path);
        if (!Files.isDirectory(nearestExisting(path))) {
            throw new BadInput(nearestExisting(path), "is a file, but --out needs a folder");
        }
        boolean isOurs = hasResults(path) || Files.exists(path.resolve(Manifest.WITHDRAWN));
        if (Files.exists(path) && !isOurs) {
            try (Stream<Path> files = Files.list(path)) {
                if (!files.allMatch(Folder::isLeftByAnEarlyKill)) {
                    throw new BadInput(path, "holds other files; give --out a new or empty folder");
                }
            }
        }
    }

    private static boolean isLeftByAnEarlyKill(Path file) {
        return file.endsWith(LOCK) || file.endsWith(Manifest.DRAFT);
    }

    /** Returns the path itself if it exists, and otherwise its nearest ancestor that does. */
    private static Path nearestExisting(Path path) {
        Path parent = path.toAbsolutePath().getParent();
        return Files.exists(path) || parent == null ? path : nearestExisting(parent);
    }

    /** Returns the free room of a path's disk, unless its file system reports no size, as some network and cloud mounts do. */
    public static OptionalLong freeBytes(Path path) {
        File place = nearestExisting(path).toFile();
        return place.getTotalSpace() == 0 ? OptionalLong.empty() : OptionalLong.of(place.getUsableSpace());
    }

    /** Refuses a plan that cannot fit on the disk. The room that the plan's columns take up already counts as free. */
    static void checkRoom(Path path, Plan plan) {
        long held = plan.columns().stream()
                .mapToLong(column -> Npy.file(column, path).toFile().length())
                .sum();
        double needed = plan.bytes() - (double) held;
        OptionalLong free = freeBytes(path);
        if (free.isPresent() && needed > (double) free.getAsLong()) {
            throw new BadInput(
                    path,
                    "the results need " + Numbers.bytes(needed) + " more, but the disk has "
                            + Numbers.bytes((double) free.getAsLong())
                            + " free; give --out a folder on a disk with more room");
        }
    }

    /**
     * Begins to replace the results. The manifest is taken away first, so that no reader takes a mix of old and new columns for
     * results. Then the page and the old columns go, but nothing that the user put beside them. The manifest is kept under another
     * name until the next one is in place, so that all this can be repeated after a failure.
     *
     * @param isReplacedLater picks the columns that stay until a new file takes their place and their permissions
     */
    void withdraw(Predicate<Column> isReplacedLater) throws IOException {
        Path withdrawn = path.resolve(Manifest.WITHDRAWN);
        if (Files.exists(path.resolve(Manifest.FILE))) {
            Disk.rename(path.resolve(Manifest.FILE), withdrawn);
        }
        if (Files.exists(withdrawn)) {
            removePage();
            for (Column column : Manifest.readFile(withdrawn).plan().columns()) {
                if (!isReplacedLater.test(column)) {
                    Disk.remove(Npy.file(column, path));
                }
            }
        }
    }

    /** Gives the draft of a manifest the permissions of the manifest that it follows. */
    void keepManifestPermissions(Path draft) throws IOException {
        Path manifest = path.resolve(Manifest.FILE);
        OutputFile.keepPermissions(Files.exists(manifest) ? manifest : path.resolve(Manifest.WITHDRAWN), draft);
    }

    /** Ends what {@link #withdraw} began, once there is a new manifest. */
    void forgetWithdrawn() throws IOException {
        Disk.remove(path.resolve(Manifest.WITHDRAWN));
    }

    private void removePage() throws IOException {
        if (PageFiles.in(path).remove()) {
            warn.accept("removed the report and its figures, which showed the earlier results; to make new ones, run: "
                    + "teamwork report " + Shell.word(path));
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
