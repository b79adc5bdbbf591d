package teamwork.internal.sweep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import teamwork.internal.results.Results;

/** Runs jobs on several threads and hands over their results in order, with few in memory at once. */
public final class Ordered {
    private static final int JOBS_AHEAD_PER_THREAD = 4;
    private static final long TICK_MILLIS = 100;

    /** Called on the caller's thread after each result, and ten times a second while it waits. */
    public interface Tick {
        void run() throws IOException;
    }

    private Ordered() {}

    /** Throws a {@link CancellationException} if the caller is interrupted, without waiting for jobs under way. */
    public static <J, T> void run(
            Iterator<J> jobs, Function<J, T> work, int threads, Results.Visitor<T> sink, Tick tick) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, job -> {
            Thread thread = new Thread(job, "teamwork-worker");
            thread.setDaemon(true);
            return thread;
        });
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            while (jobs.hasNext() || !pending.isEmpty()) {
                while (jobs.hasNext() && pending.size() < JOBS_AHEAD_PER_THREAD * threads) {
                    J job = jobs.next();
                    pending.add(pool.submit(() -> work.apply(job)));
                }
                sink.visit(await(pending.remove(), tick));
                tick.run();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> future, Tick tick) throws IOException {
        while (!Thread.interrupted()) {
            try {
                return future.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                tick.run();
            } catch (InterruptedException e) {
                break;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
        throw new CancellationException();
    }
}
