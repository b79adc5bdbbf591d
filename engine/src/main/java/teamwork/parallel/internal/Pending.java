package teamwork.parallel.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The jobs that are submitted and not yet handed over. It decides when one more may begin. Only the calling thread uses it. */
final class Pending<T> {
    private static final long TICK_MILLIS = 100;

    /** A job, which gives back its working memory when it ends. */
    private final class Task extends FutureTask<T> {
        private final long workingBytes;
        private final long resultBytes;

        Task(Job<T> job) {
            super(job.work()::get);
            workingBytes = job.workingBytes();
            resultBytes = job.resultBytes();
        }

        @Override
        protected void done() {
            heldBytes.addAndGet(resultBytes - workingBytes);
            unfinished.decrementAndGet();
            endings.release();
        }
    }

    private final Executor pool;
    private final long mostUnfinished;
    private final long mostBytes;
    private final Consumer<? super T> sink;
    private final Runnable tick;
    private final Deque<Task> tasks = new ArrayDeque<>();
    private final AtomicLong heldBytes = new AtomicLong();
    private final AtomicInteger unfinished = new AtomicInteger();

    /** Gains a permit whenever a job ends. */
    private final Semaphore endings = new Semaphore(0);

    Pending(Executor pool, long mostUnfinished, long mostBytes, Consumer<? super T> sink, Runnable tick) {
        this.pool = pool;
        this.mostUnfinished = mostUnfinished;
        this.mostBytes = mostBytes;
        this.sink = sink;
        this.tick = tick;
    }

    /** Submits a job once there is room for it. A job that is larger than all the memory runs alone. */
    void add(Job<T> job) {
        while (!tasks.isEmpty() && !hasRoomFor(job)) {
            handOverOrWait();
        }
        Task task = new Task(job);
        heldBytes.addAndGet(job.workingBytes());
        unfinished.incrementAndGet();
        tasks.add(task);
        pool.execute(task);
    }

    /** Results may pile up behind a long job, but not behind a slow sink, where more of them would gain nothing. */
    private boolean hasRoomFor(Job<T> job) {
        long ahead = tasks.element().isDone() ? tasks.size() : unfinished.get();
        return ahead < mostUnfinished && heldBytes.get() + job.workingBytes() <= mostBytes;
    }

    void handOverAll() {
        while (!tasks.isEmpty()) {
            handOverOrWait();
        }
    }

    private void handOverOrWait() {
        Jobs.checkCancelled();
        try {
            if (tasks.element().isDone()) {
                Task first = tasks.remove();
                sink.accept(resultOf(first));
                heldBytes.addAndGet(-first.resultBytes);
            } else if (endings.tryAcquire(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                endings.drainPermits();
            }
            tick.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Jobs.checkCancelled();
        }
    }

    private T resultOf(Future<T> job) throws InterruptedException {
        try {
            return job.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
