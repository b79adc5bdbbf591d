package teamwork.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, and over another only when asked. */
public final class OutputFile {
    /** Fills the file at a path. */
    public interface Content {
        void writeTo(Path path) throws IOException;
    }

    private OutputFile() {}

    public static void write(Path file, boolean overwrite, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInput(file, "is a folder, but a file name is needed");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            content.writeTo(file);
            return;
        }
        if (!overwrite && Files.exists(file) && Files.size(file) > 0) {
            throw new BadInput(file, "exists already; add --overwrite to replace it");
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Files.createDirectories(target.getParent());
        Path draft = target.resolveSibling("." + ProcessHandle.current().pid() + ".part");
        try {
            content.writeTo(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
