package teamwork.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teamwork.experiment.Column;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.OutputFile;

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
            return resume ? RESUME : overwrite ? OVERWRITE : REFUSE;
        }
    }

    /** What the report command adds to a folder. It goes when the results it shows are replaced. */
    public static final String PAGE = "report.html";

    public static final String FIGURES = "figures";

    private static final String LOCK = ".lock";
    private static final Pattern FIGURE_NAMED = Pattern.compile(">(" + FIGURES + "/[\\w-]+\\.svg)<");

    final Path path;
    private final FileChannel lock;

    Folder(Path path, Consumer<String> warn) throws IOException {
        this.path = path;
        checkUsable(path);
        Files.createDirectories(path);
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(warn)) {
            lock.close();
            throw new BadInput(path, "another process is writing to this folder");
        }
        Extension.complete(this);
    }

    private boolean tryLock(Consumer<String> warn) {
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

    public static boolean hasResults(Path path) {
        return Files.exists(path.resolve(Manifest.FILE));
    }

    static void checkUsable(Path path) throws IOException {
        OutputFile.checkFolder(path);
        if (!Files.isDirectory(nearestExisting(path))) {
            throw new BadInput(nearestExisting(path), "is a file, but --out needs a folder");
        }
        if (Files.exists(path) && !hasResults(path)) {
            try (Stream<Path> files = Files.list(path)) {
                if (files.anyMatch(file -> !file.endsWith(LOCK) && !file.endsWith(Manifest.DRAFT))) {
                    throw new BadInput(path, "holds other files; give --out a new or empty folder");
                }
            }
        }
    }

    private static Path nearestExisting(Path path) {
        Path parent = path.toAbsolutePath().getParent();
        return Files.exists(path) || parent == null ? path : nearestExisting(parent);
    }

    public static long freeBytes(Path path) {
        return nearestExisting(path).toFile().getUsableSpace();
    }

    /** Refuses a plan that cannot fit, counting the room that its own columns take up already. */
    static void checkRoom(Path path, Plan plan) {
        long held = plan.columns().stream()
                .mapToLong(column -> Npy.file(column, path).toFile().length())
                .sum();
        double needed = plan.bytes() - (double) held;
        if (needed > (double) freeBytes(path)) {
            throw new BadInput(
                    path,
                    "the results need " + Numbers.bytes(needed) + " more, but the disk has "
                            + Numbers.bytes((double) freeBytes(path)) + " free; use another disk, or --shard");
        }
    }

    /** Removes the results and the figures that their page names, and nothing that the user put beside them. */
    void clear(List<Column> columns) throws IOException {
        for (Column column : columns) {
            Files.deleteIfExists(Npy.file(column, path));
        }
        removeFigures(path);
        Files.deleteIfExists(path.resolve(PAGE));
    }

    public static void removeFigures(Path path) throws IOException {
        Path page = path.resolve(PAGE);
        if (Files.exists(page)) {
            Matcher figure = FIGURE_NAMED.matcher(Files.readString(page, StandardCharsets.ISO_8859_1));
            while (figure.find()) {
                Files.deleteIfExists(path.resolve(figure.group(1)));
                Files.deleteIfExists(path.resolve(figure.group(1).replace(".svg", ".csv")));
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
