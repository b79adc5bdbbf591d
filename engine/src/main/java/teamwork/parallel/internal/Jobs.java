package teamwork.parallel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import teamwork.parallel.Scheduler;

/**
 * Runs jobs on a scheduler's threads and hands their results over in order, on the caller's thread, with no more in memory
 * at once than a share of the heap allows. Interrupting the caller cancels the work.
 */
public final class Jobs {
    /** The work in flight keeps to this many bytes. The rest of the heap is for the input, the sink and garbage. */
    public static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 4;

    /** This many jobs for each thread are submitted ahead, so that no thread waits for the caller. */
    private static final int JOBS_AHEAD_PER_THREAD = 4;

    /** {@link #forEach} makes at least this many jobs for each thread if it can, so that the threads finish together. */
    private static final int LEAST_JOBS_PER_THREAD = 8;

    private static final int MOST_INDICES_PER_JOB = 32;

    /** How long the caller waits for interrupted jobs to end. A job that ignores the interrupt is then left running. */
    private static final long GRACE_MILLIS = 500;

    private final int threads;
    private final ThreadFactory factory;

    /** What each job holds that does not state its own size. */
    private final long bytesOfEach;

    private Jobs(int threads, ThreadFactory factory, long bytesOfEach) {
        this.threads = threads;
        this.factory = factory;
        this.bytesOfEach = bytesOfEach;
    }

    /** Jobs of unknown size count as if those that are submitted ahead filled the memory, so no more than those are pending. */
    public static Jobs on(Scheduler scheduler) {
        return new Jobs(
                scheduler.threads(), scheduler.factory(), MOST_BYTES / JOBS_AHEAD_PER_THREAD / scheduler.threads());
    }

    /** Returns these threads for jobs that hold about so many bytes each. Fewer are then pending if the heap is small. */
    public Jobs eachHolding(long bytes) {
        return new Jobs(threads, factory, Math.max(bytesOfEach, bytes));
    }

    /**
     * Runs jobs, and returns when all their results are handed over. If a job throws, the results before its own are still
     * handed over. Then the other jobs are interrupted, and this method throws the same exception.
     *
     * @param source gives each job to the consumer that it is called with. That consumer waits while many jobs are pending
     * @param sink takes each result, in the order of the jobs
     * @param tick called on the caller's thread after each result, and ten times a second while it waits
     * @throws CancellationException if the caller is interrupted
     */
    public <T> void run(Consumer<Consumer<Supplier<T>>> source, Consumer<? super T> sink, Runnable tick) {
        this.<T>runSized(
                jobs -> source.accept(work -> jobs.accept(new Job<>(work, bytesOfEach, bytesOfEach))), sink, tick);
    }

    /** Does as {@link #run} does, for jobs that state their sizes. Behind a long job the others go on for as long as memory allows. */
    public <T> void runSized(Consumer<Consumer<Job<T>>> source, Consumer<? super T> sink, Runnable tick) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, factory);
        Pending<T> pending = new Pending<>(pool, (long) JOBS_AHEAD_PER_THREAD * threads, MOST_BYTES, sink, tick);
        try {
            source.accept(pending::add);
            pending.handOverAll();
        } finally {
            stop(pool);
        }
    }

    /** Works something out for each index below a count, several to a job, and hands the results over in order. */
    public <T> void forEach(long count, LongFunction<T> work, Consumer<? super T> sink, Runnable tick) {
        long perJob = Math.max(1, Math.min(count / threads / LEAST_JOBS_PER_THREAD, MOST_INDICES_PER_JOB));
        Consumer<Consumer<Supplier<List<T>>>> source = jobs -> {
            for (long first = 0; first < count; first += perJob) {
                jobs.accept(jobFor(first, Math.min(first + perJob, count), work));
            }
        };
        run(source, results -> results.forEach(sink), tick);
    }

    private static <T> Supplier<List<T>> jobFor(long first, long end, LongFunction<T> work) {
        return () -> LongStream.range(first, end).mapToObj(work).toList();
    }

    /** Works something out for each index below a count, and returns the results in order. */
    public <T> List<T> map(int count, IntFunction<T> work) {
        List<T> results = new ArrayList<>();
        forEach(count, index -> work.apply((int) index), results::add, () -> {});
        return results;
    }

    /** Interrupts the jobs and waits for them briefly. The caller's own interrupt is set aside during that wait. */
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
