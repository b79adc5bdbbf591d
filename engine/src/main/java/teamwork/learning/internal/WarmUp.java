package teamwork.learning.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import teamwork.game.Game;

/**
 * Gets the vector kernel compiled. Until then it is a hundred times slower, so one thread plays a tiny batch, which
 * reaches the JIT's thresholds soonest and leaves the other cores to the compiler.
 */
final class WarmUp {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(3);

    /** Enough vectors and blocks for every loop to go round. */
    private static final int VECTORS = 2;

    private static final int ARMS = 3 * Sampler.BLOCK;
    private static final int EPISODES_PER_LOOK = 100;

    private WarmUp() {}

    /** Vectors are objects until the optimising compiler is done with them, so no allocation means compiled. */
    static void run(Kernel kernel) {
        Team team = new Team(Game.of(0.3, 0.8), 0.3, 0.01, 1000, 0, 50_000, 1);
        Batch batch = new Batch(kernel, Collections.nCopies(VECTORS * kernel.lanes(), team), ARMS);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long before;
        do {
            before = threads.getCurrentThreadAllocatedBytes();
            for (int episode = 0; episode < EPISODES_PER_LOOK; episode++) {
                batch.playEpisode();
            }
        } while (threads.getCurrentThreadAllocatedBytes() > before && System.nanoTime() - start < PATIENCE);
    }
}
