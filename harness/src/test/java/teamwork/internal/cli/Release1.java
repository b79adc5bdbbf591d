package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;

/** Folders that release 1.0.0 wrote. */
final class Release1 {
    static final Path WHOLE = Fixtures.RESOURCES.resolve("format-1");

    /** The flags that made {@link #WHOLE} and its shards from examples/games.csv. */
    static final String FLAGS = "--arms 5 --episodes 500 --replicates 2 --dump-q --trace 200";

    private Release1() {}

    static Path copy(String name, Path into) throws IOException {
        return Fixtures.unpack("format-1-more.zip", name, into);
    }

    static Path unfinished(String firstShard, Path into) throws IOException {
        return Fixtures.asUnfinished(copy(firstShard, into));
    }
}
