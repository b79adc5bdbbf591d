package teamwork.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a file whole or not at all, and over another only when asked. */
public final class OutputFile {
    /** Fills the file at a path. */
    public interface Content {
        void writeTo(Path path) throws IOException;
    }

    private OutputFile() {}

    /** Returns whether a path is {@code -}, which stands for standard output. */
    public static boolean isStandardOutput(Path file) {
        return file.toString().equals("-");
    }

    /** Returns whether a path is a named pipe or a device, such as /dev/null or NUL. */
    public static boolean isPipeOrDevice(Path file) {
        return Windows.isDevice(file) || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** Refuses an {@code --out} that cannot be a folder. */
    public static void checkFolder(Path folder) {
        if (isStandardOutput(folder)) {
            throw new BadInput(
                    "--out", "- is standard output, but a folder is needed here; write ./- for one of that name");
        }
        if (isPipeOrDevice(folder)) {
            throw new BadInput(folder, "is a pipe or a device, but --out needs a folder");
        }
        if (Files.isRegularFile(folder)) {
            throw new BadInput(folder, "is a file, but --out needs a folder");
        }
    }

    /** Gives a file the permissions of the one that it will replace, if there is one. */
    public static void keepPermissions(Path old, Path draft) throws IOException {
        if (Files.exists(old)
                && old.getFileSystem().supportedFileAttributeViews().contains("posix")
                && !Files.getPosixFilePermissions(old).equals(Files.getPosixFilePermissions(draft))) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
        }
    }

    /** Writes a draft beside the file, and then moves it into place. A pipe or a device is written directly. */
    public static void write(Path file, boolean overwrite, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInput(file, "is a folder, but a file name is needed");
        }
        if (isPipeOrDevice(file)) {
            Disk.writing(file, () -> content.writeTo(file));
            return;
        }
        refuseUnlessFree(file, overwrite);
        Path target = behindLinks(file);
        Files.createDirectories(target.getParent());
        Disk.writing(file, () -> writeThroughDraft(file, target, overwrite, content));
    }

    private static void writeThroughDraft(Path file, Path target, boolean overwrite, Content content)
            throws IOException {
        try (Draft held = new Draft(Objects.requireNonNull(target.getParent()))) {
            Path draft = held.create();
            // A private file's draft is made private before it has content. A read-only file's draft must be filled
            // first.
            if (Files.isWritable(target)) {
                keepPermissions(target, draft);
            }
            content.writeTo(draft);
            Disk.sync(draft);
            keepPermissions(target, draft);
            // Another process may have written the file meanwhile.
            refuseUnlessFree(file, overwrite);
            Disk.replace(target, draft);
        }
    }

    private static void refuseUnlessFree(Path file, boolean overwrite) throws IOException {
        if (!overwrite && Files.exists(file) && Files.size(file) > 0) {
            throw new BadInput(file, "exists already; add --overwrite to replace it");
        }
    }

    /** Returns the file that a path leads to, so that a symbolic link stays a link, also if its target does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        if (Files.exists(file)) {
            return file.toRealPath();
        }
        if (Files.isSymbolicLink(file)) {
            return file.resolveSibling(Files.readSymbolicLink(file)).toAbsolutePath();
        }
        return file.toAbsolutePath();
    }
}
