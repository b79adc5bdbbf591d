package teamwork.learning.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Gets vector passes compiled. Until then they are a hundred times slower, so one thread plays a tiny batch, which
 * reaches the JIT's thresholds soonest and leaves the other cores to the compiler.
 */
public final class WarmUp {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(3);

    /** Enough vectors and arms for every loop to go round. */
    private static final int VECTORS = 2;

    private static final int FEW_ARMS = 3 * Sweep.BLOCK;
    private static final int MANY_ARMS = 45;
    private static final int EPISODES_PER_LOOK = 100;
    private static final Set<String> COMPILED = ConcurrentHashMap.newKeySet();

    private WarmUp() {}

    /** Returns whether some batch has been warmed up. */
    public static boolean hasRun() {
        return !COMPILED.isEmpty();
    }

    /** Returns once the passes of this batch are compiled. */
    public static void of(Batch batch) {
        if (batch.kernel.lanes() > 1 && !isCompiled(batch)) {
            run(batch);
        }
    }

    private static boolean isCompiled(Batch batch) {
        return batch.passes().stream().allMatch(pass -> COMPILED.contains(pass.name()));
    }

    /** Vectors are objects until the optimising compiler is done with them, so no allocation means compiled. */
    private static synchronized void run(Batch like) {
        if (isCompiled(like)) {
            return;
        }
        List<Team> teams = IntStream.rangeClosed(1, VECTORS * like.kernel.lanes())
                .mapToObj(like.teams.get(0)::standIn)
                .toList();
        Batch batch = new Batch(like.kernel, teams, like.sampler instanceof SumTree ? MANY_ARMS : FEW_ARMS);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long before;
        do {
            before = threads.getCurrentThreadAllocatedBytes();
            for (int episode = 0; episode < EPISODES_PER_LOOK; episode++) {
                batch.playEpisode();
            }
        } while (threads.getCurrentThreadAllocatedBytes() > before && System.nanoTime() - start < PATIENCE);
        batch.passes().forEach(pass -> COMPILED.add(pass.name()));
    }
}
