package teamwork.parallel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.parallel.Scheduler;

/** Latches force each order of events, so no test depends on how long anything takes. A fault shows as a time-out. */
@Timeout(60)
class JobsTest {
    private final List<Integer> results = new ArrayList<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch interrupted = new CountDownLatch(1);

    private void run(int threads, List<Supplier<Integer>> jobs) {
        Jobs.on(Scheduler.of(threads)).<Integer>run(jobs::forEach, results::add, () -> {});
    }

    private static int after(CountDownLatch latch, int result) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return result;
    }

    private int untilInterrupted() {
        started.countDown();
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException expected) {
            interrupted.countDown();
        }
        return -1;
    }

    @Test
    void resultsComeInOrderOnTheCallersThreadThoughTheFirstJobEndsLast() {
        CountDownLatch others = new CountDownLatch(5);
        Thread caller = Thread.currentThread();
        Jobs.on(Scheduler.of(2))
                .<Integer>run(
                        jobs -> {
                            jobs.accept(() -> after(others, 0));
                            for (int i = 1; i <= 5; i++) {
                                int result = i;
                                jobs.accept(() -> {
                                    others.countDown();
                                    return result;
                                });
                            }
                        },
                        result -> {
                            assertSame(caller, Thread.currentThread());
                            results.add(result);
                        },
                        () -> {});
        assertEquals(List.of(0, 1, 2, 3, 4, 5), results);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "3, 2", "3, 50", "2, 1025"})
    void everyIndexIsWorkedOutOnceAndInOrder(int threads, int count) {
        assertEquals(
                IntStream.range(0, count).mapToObj(i -> i * i).toList(),
                Jobs.on(Scheduler.of(threads)).map(count, i -> i * i));
    }

    @Test
    void theSourceGetsAtMostFourJobsAThreadAheadOfTheSink() {
        List<Integer> pendingAtEachJob = new ArrayList<>();
        Jobs.on(Scheduler.of(3))
                .<Integer>run(
                        jobs -> {
                            for (int submitted = 1; submitted <= 100; submitted++) {
                                jobs.accept(() -> 0);
                                pendingAtEachJob.add(submitted - results.size());
                            }
                        },
                        results::add,
                        () -> {});
        assertEquals(12, pendingAtEachJob.stream().mapToInt(i -> i).max().orElseThrow());
        assertEquals(100, results.size());
    }

    @Test
    void smallJobsGoOnBehindALongOne() {
        CountDownLatch others = new CountDownLatch(1000);
        Supplier<Integer> quick = () -> {
            others.countDown();
            return 1;
        };
        Jobs.on(Scheduler.of(2))
                .<Integer>runSized(
                        jobs -> {
                            jobs.accept(new Job<>(() -> after(others, 0), 1, 1));
                            IntStream.range(0, 1000)
                                    .forEach(i -> jobs.accept(new Job<>(quick, Jobs.MOST_BYTES / 4, 1)));
                        },
                        results::add,
                        () -> {});
        assertEquals(1001, results.size());
        assertEquals(0, results.get(0));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 3", "2, 1"})
    void thePendingJobsKeepToTheMemoryHoweverManyThreadsThereAre(double shareOfMemory, int mostPending) {
        List<Integer> pendingAfterEachJob = new ArrayList<>();
        Jobs.on(Scheduler.of(64))
                .eachHolding((long) (shareOfMemory * (double) Jobs.MOST_BYTES))
                .<Integer>run(
                        jobs -> {
                            for (int submitted = 1; submitted <= 20; submitted++) {
                                jobs.accept(() -> 0);
                                pendingAfterEachJob.add(submitted - results.size());
                            }
                        },
                        results::add,
                        () -> {});
        assertEquals(
                mostPending, pendingAfterEachJob.stream().mapToInt(i -> i).max().orElseThrow());
        assertEquals(20, results.size());
    }

    @Test
    void theCallerTicksWhileItWaitsAndAfterEachResult() {
        CountDownLatch twoTicks = new CountDownLatch(2);
        List<Integer> resultsAtEachTick = new ArrayList<>();
        Jobs.on(Scheduler.of(1)).<Integer>run(jobs -> jobs.accept(() -> after(twoTicks, 0)), results::add, () -> {
            resultsAtEachTick.add(results.size());
            twoTicks.countDown();
        });
        assertEquals(List.of(0, 0), resultsAtEachTick.subList(0, 2));
        assertEquals(1, resultsAtEachTick.get(resultsAtEachTick.size() - 1));
    }

    @Test
    void aJobsExceptionComesAfterTheEarlierResultsAndStopsTheLaterJobs() throws InterruptedException {
        RuntimeException failure = new IllegalArgumentException("the second job");
        Supplier<Integer> failing = () -> {
            after(started, 0);
            throw failure;
        };
        assertSame(
                failure,
                assertThrows(RuntimeException.class, () -> run(2, List.of(() -> 7, failing, this::untilInterrupted))));
        assertEquals(List.of(7), results);
        interrupted.await();
    }

    @Test
    void aJobsErrorIsNotWrapped() {
        Error failure = new OutOfMemoryError("a job");
        Supplier<Integer> failing = () -> {
            throw failure;
        };
        try {
            run(2, List.of(failing));
        } catch (OutOfMemoryError thrown) {
            assertSame(failure, thrown);
            return;
        }
        throw new AssertionError("the error was lost");
    }

    @Test
    void aSinksExceptionStopsTheJobs() throws InterruptedException {
        List<Supplier<Integer>> jobs = List.of(() -> after(started, 0), this::untilInterrupted);
        assertThrows(ArithmeticException.class, () -> Jobs.on(Scheduler.of(2))
                .<Integer>run(jobs::forEach, zero -> results.add(1 / zero), () -> {}));
        interrupted.await();
    }

    @Test
    void interruptingTheCallerCancelsTheJobsAndKeepsTheInterrupt() throws InterruptedException {
        Thread caller = Thread.currentThread();
        Supplier<Integer> interrupting = () -> {
            caller.interrupt();
            return untilInterrupted();
        };
        assertThrows(CancellationException.class, () -> run(2, List.of(interrupting)));
        assertTrue(Thread.interrupted());
        assertEquals(List.of(), results);
        interrupted.await();
    }

    @Test
    void theCallersOwnThreadsAreUsedAndEnd() throws InterruptedException {
        List<Thread> made = new CopyOnWriteArrayList<>();
        Scheduler scheduler = Scheduler.of(2, job -> {
            Thread thread = new Thread(job);
            made.add(thread);
            return thread;
        });
        List<Thread> used = Jobs.on(scheduler).map(20, i -> Thread.currentThread());
        assertTrue(made.size() <= 2 && made.containsAll(used));
        for (Thread thread : made) {
            thread.join();
            assertFalse(thread.isAlive());
        }
    }

    @Test
    void noThreadsIsRefused() {
        assertEquals(
                "threads is 0, but must be 1 or more",
                assertThrows(IllegalArgumentException.class, () -> Scheduler.of(0))
                        .getMessage());
    }
}
