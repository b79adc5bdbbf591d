package teamwork.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.results.Results;

/** The flags that say which rows of a folder {@code summary} and {@code report} read, and how. */
final class DigestOptions {
    @Mixin
    private final ResultsOption folder = new ResultsOption();

    @Mixin
    private final WhereOption where = new WhereOption();

    @Option(
            names = "--drawn",
            description =
                    "Take the games of a list as a random sample, so that the spread between them counts in the intervals."
                            + " The games of [sample] always are.")
    private boolean isDrawn;

    @Mixin
    private final Threads threads = new Threads();

    /** Opens the folder. The caller must show {@link Results#kept}. */
    DigestSource open(Console console) throws IOException {
        int count = threads.count();
        Results all = folder.open(console);
        return new DigestSource(all, where.keptOf(all, console), where.pinned(), isDrawn, count);
    }
}
