package teamwork.learning.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import teamwork.learning.internal.base.Pass;

/**
 * Holds training to one thread until the JIT has compiled the vector passes. Before that they are a hundred times slower, so
 * more threads would gain almost nothing, and would take the cores from the compiler.
 */
public final class WarmUp {
    /** Passes that still allocate after this long are taken as they are. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The names of the passes that are compiled. */
    private static final Set<String> COMPILED = ConcurrentHashMap.newKeySet();

    /** The time spent on episodes that allocated, since the last that did not. */
    private static long coldNanos;

    private WarmUp() {}

    /** Returns whether some vector passes have been compiled. */
    public static boolean hasRun() {
        return !COMPILED.isEmpty();
    }

    /** Runs the passes of one episode, and returns whether they are compiled. */
    static boolean run(Pass[] passes) {
        for (Pass pass : passes) {
            if (!COMPILED.contains(pass.name())) {
                return runAlone(passes);
            }
        }
        Pass.runAll(passes);
        return true;
    }

    /** Vectors are objects until the optimising compiler is done with them, so an episode that allocates nothing is compiled. */
    private static synchronized boolean runAlone(Pass[] passes) {
        long start = System.nanoTime();
        long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
        Pass.runAll(passes);
        boolean allocated = THREADS.getCurrentThreadAllocatedBytes() > bytesBefore;
        coldNanos += System.nanoTime() - start;
        if (allocated && coldNanos < PATIENCE_NANOS) {
            return false;
        }
        coldNanos = 0;
        for (Pass pass : passes) {
            COMPILED.add(pass.name());
        }
        return true;
    }
}
