package teamwork.analysis.internal.digest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import teamwork.experiment.Block;
import teamwork.experiment.Source;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/** All that is wanted from some rows, gathered in one pass. Add the statistics, read the rows, and then ask each statistic. */
public final class Digest implements Consumer<Block> {
    /** One thread merges the parts, so more readers than this would only hold more blocks in memory. */
    private static final int MOST_THREADS = 8;

    private final List<Statistic> statistics = new ArrayList<>();
    private final CopyMarker marker = new CopyMarker();
    private final ByPhase order = new ByPhase(block -> gather(block).run());

    /** Adds a statistic, and returns it. */
    public <S extends Statistic> S add(S statistic) {
        statistics.add(statistic);
        return statistic;
    }

    /**
     * Gathers a block's parts on any thread, and returns the step that merges them. The steps must run in the order of the blocks,
     * and rows with phases must come in the order of {@link ByPhase}.
     */
    public Runnable gather(Block block) {
        if (block.size() == 0) {
            return () -> {};
        }
        BlockReader rows = new BlockReader(block);
        long[] runs = statistics.stream().anyMatch(Statistic::needsCopies) ? CopyMarker.runsOf(rows) : new long[0];
        List<Statistic.Part> parts =
                statistics.stream().map(statistic -> statistic.gather(rows)).toList();
        return () -> {
            CopyMarks marks = marker.mark(rows, runs);
            parts.forEach(part -> part.merge(marks));
        };
    }

    /** Takes the next block. Call {@link #flush} before asking a statistic. */
    @Override
    public void accept(Block block) {
        order.accept(block);
    }

    /** Gives the statistics the rows that were held back in case their game went on. */
    public void flush() {
        order.flush();
    }

    /** Reads all the rows, on up to so many threads. */
    public void read(Source source, int threads) {
        Jobs.on(Scheduler.of(Math.min(threads, MOST_THREADS)))
                .<Runnable>run(
                        jobs -> ByPhase.read(source, block -> jobs.accept(() -> gather(block))),
                        Runnable::run,
                        () -> {});
    }
}
