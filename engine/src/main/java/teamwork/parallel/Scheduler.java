package teamwork.parallel;

import java.util.Objects;
import java.util.concurrent.ThreadFactory;

/**
 * The threads that parallel work runs on. They are made when the work begins, and end when it does. Results are the same for any
 * number of them.
 *
 * @param threads the most that run at once
 * @param factory makes each of them
 */
public record Scheduler(int threads, ThreadFactory factory) {
    /** Checks that there is a thread. */
    public Scheduler {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + ", but must be 1 or more");
        }
        Objects.requireNonNull(factory, "factory");
    }

    /** Returns a scheduler with a daemon thread for each core. */
    public static Scheduler create() {
        return of(Runtime.getRuntime().availableProcessors());
    }

    /** Returns a scheduler with this many daemon threads. */
    public static Scheduler of(int threads) {
        return of(threads, job -> {
            Thread thread = new Thread(job, "teamwork-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Returns a scheduler that gets its threads from the caller. */
    public static Scheduler of(int threads, ThreadFactory factory) {
        return new Scheduler(threads, factory);
    }
}
