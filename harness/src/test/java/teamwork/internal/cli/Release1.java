package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Folders that release 1.0.0 wrote. */
final class Release1 {
    static final Path WHOLE = Path.of("src", "test", "resources", "format-1");

    /** The flags that made {@link #WHOLE} and its shards from examples/games.csv. */
    static final String FLAGS = "--arms 5 --episodes 500 --replicates 2 --dump-q --trace 200";

    private Release1() {}

    static Path copy(String name, Path into) throws IOException {
        Path copy = Files.createDirectories(into.resolve(name));
        try (FileSystem zip = FileSystems.newFileSystem(WHOLE.resolveSibling("format-1-more.zip"));
                Stream<Path> files = Files.list(zip.getPath(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName().toString()));
            }
        }
        return copy;
    }

    /** A first shard differs from a whole run that was stopped halfway only in these words of its manifest. */
    static Path unfinished(String firstShard, Path into) throws IOException {
        Path manifest = copy(firstShard, into).resolve("manifest.json");
        Files.writeString(
                manifest,
                Files.readString(manifest)
                        .replace("\"0/2\"", "\"0/1\"")
                        .replace("\"finished\" : true", "\"finished\" : false"));
        return manifest.getParent();
    }
}
