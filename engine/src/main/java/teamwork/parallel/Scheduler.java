package teamwork.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Runs jobs on several threads and hands their results over in order, on the caller's thread, with few in memory at
 * once. Interrupting the caller cancels the work.
 */
public final class Scheduler {
    private static final int JOBS_AHEAD_PER_THREAD = 4;
    private static final int JOBS_PER_THREAD = 8;
    private static final int MOST_PER_JOB = 32;
    private static final long TICK_MILLIS = 100;
    private static final long GRACE_MILLIS = 500;

    private final int threads;
    private final ThreadFactory factory;

    private Scheduler(int threads, ThreadFactory factory) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + ", but must be 1 or more");
        }
        this.threads = threads;
        this.factory = factory;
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

    /** Returns a scheduler that gets its threads from the caller. They end when the work does. */
    public static Scheduler of(int threads, ThreadFactory factory) {
        return new Scheduler(threads, factory);
    }

    /** Returns the most jobs that run at once. */
    public int threads() {
        return threads;
    }

    /**
     * Runs the jobs that {@code source} submits to the consumer it is given.
     *
     * @param tick called on the caller's thread after each result, and ten times a second while it waits
     * @throws CancellationException if the caller is interrupted
     */
    public <T> void run(Consumer<Consumer<Supplier<T>>> source, Consumer<? super T> sink, Runnable tick) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, factory);
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            source.accept(job -> {
                pending.add(pool.submit(job::get));
                if (pending.size() >= JOBS_AHEAD_PER_THREAD * threads) {
                    handOver(pending.remove(), sink, tick);
                }
            });
            while (!pending.isEmpty()) {
                handOver(pending.remove(), sink, tick);
            }
        } finally {
            stop(pool);
        }
    }

    /** Works something out for each index below a count, several to a job, and hands the results over in order. */
    public <T> void forEach(long count, LongFunction<T> work, Consumer<? super T> sink, Runnable tick) {
        long step = Math.max(1, Math.min(count / threads / JOBS_PER_THREAD, MOST_PER_JOB));
        this.<List<T>>run(
                jobs -> LongStream.iterate(0, first -> first < count, first -> first + step)
                        .forEach(first -> jobs.accept(() -> LongStream.range(first, Math.min(first + step, count))
                                .mapToObj(work)
                                .toList())),
                results -> results.forEach(sink),
                tick);
    }

    /** Returns those results as a list. */
    public <T> List<T> map(int count, IntFunction<T> work) {
        List<T> results = new ArrayList<>();
        forEach(count, index -> work.apply((int) index), results::add, () -> {});
        return results;
    }

    private static <T> void handOver(Future<T> future, Consumer<? super T> sink, Runnable tick) {
        boolean done = false;
        while (!done) {
            try {
                checkCancelled();
                sink.accept(future.get(TICK_MILLIS, TimeUnit.MILLISECONDS));
                done = true;
            } catch (TimeoutException stillRunning) {
                done = false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
            tick.run();
        }
    }

    private static void stop(ExecutorService pool) {
        boolean interrupted = Thread.interrupted();
        pool.shutdownNow();
        try {
            pool.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Long jobs call this now and then. It throws {@link CancellationException} if the thread is interrupted. */
    public static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }
}
