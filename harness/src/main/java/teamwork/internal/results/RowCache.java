package teamwork.internal.results;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import teamwork.experiment.Block;
import teamwork.experiment.Row;

/** Reads stored rows by their index, from any thread. Neighbouring rows are asked for together, so each thread keeps a block. */
final class RowCache {
    private static final int MOST_ROWS = 1024;
    private static final int MOST_BYTES = 1 << 19;

    private record Held(long firstRow, Block block) {}

    private final Results results;
    private final int rowsPerBlock;
    private final Map<Thread, Held> byThread = new ConcurrentHashMap<>();

    RowCache(Results results) {
        this.results = results;
        long fitting = MOST_BYTES / results.plan().rowBytes();
        rowsPerBlock = (int) Math.max(1, Math.min(MOST_ROWS, fitting));
    }

    Row row(long index) {
        long firstRow = index - index % rowsPerBlock;
        Held held = byThread.get(Thread.currentThread());
        if (held == null || held.firstRow() != firstRow) {
            int count = (int) Math.min(rowsPerBlock, results.manifest().rows() - firstRow);
            held = new Held(firstRow, results.block(firstRow, count));
            byThread.put(Thread.currentThread(), held);
        }
        return new Row(held.block(), (int) (index - firstRow));
    }
}
