package teamwork.internal.cli;

import picocli.CommandLine.Option;
import teamwork.parallel.Scheduler;

/** The --threads option. */
final class Threads {
    private static final int MOST = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads. Default: one for each core.")
    private int count = Math.min(Runtime.getRuntime().availableProcessors(), MOST);

    int count() {
        return Flags.inRange("--threads", count, 1, MOST);
    }

    Scheduler scheduler() {
        return Scheduler.of(count());
    }
}
