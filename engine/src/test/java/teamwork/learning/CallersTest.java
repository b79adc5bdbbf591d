package teamwork.learning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;

/** What a program that calls the trainer can rely on. */
class CallersTest {
    private static final Learner LEARNER = Learner.of(Schedule.ANNEALED);
    private static final Trainer SCALAR = Trainer.create().withEngine(Engine.SCALAR);

    private record Report(long done, long total) {
        double share() {
            return (double) done / total;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void progressNeverFallsAndEndsAtOne(int threads) {
        Learner auto = LEARNER.withArms(7).withEpisodes(200).withAutoEpisodes(40_000);
        List<Run> runs = new ArrayList<>(Run.replicates(Game.of(0.3, 0.8), auto, 1, 12));
        runs.addAll(Run.replicates(Game.of(0.5), LEARNER.withEpisodes(500), 1, 2));
        List<Report> reports = new ArrayList<>();
        Learned learned =
                SCALAR.withThreads(threads).train(runs, (done, total) -> reports.add(new Report(done, total)));
        for (int i = 1; i < reports.size(); i++) {
            assertTrue(reports.get(i).share() >= reports.get(i - 1).share(), reports::toString);
        }
        long played = 2 * 500;
        for (int run = 0; run < 12; run++) {
            int last = learned.episodes(run);
            played += IntStream.of(200, 800, 3200, 12_800, 40_000)
                    .filter(length -> length <= last)
                    .sum();
        }
        assertEquals(new Report(played, played), reports.get(reports.size() - 1));
        assertTrue(reports.get(0).total > played, "some run must stop short of its limit");
    }

    /** The first batch waits in its grade until six more are done. Each of those has 8 MB of Q tables. */
    @Test
    void finishedBatchesAreNotKeptBehindASlowOne() {
        int quick = 6;
        Semaphore finished = new Semaphore(0);
        AtomicLong heapWhileWaiting = new AtomicLong();
        Evaluation slow = Evaluation.of(
                outcome -> {
                    if (heapWhileWaiting.get() == 0) {
                        finished.acquireUninterruptibly(quick);
                        heapWhileWaiting.set(liveHeap());
                    }
                    return 1;
                },
                0);
        Learner once = LEARNER.withEpisodes(1);
        List<Run> runs = new ArrayList<>(List.of(new Run(crowd(256).withEvaluation(slow), once.withArms(2), 1, 0)));
        for (int i = 0; i < quick; i++) {
            runs.add(new Run(crowd(250 - i), once.withArms(4097), 1, 0));
        }
        long before = liveHeap();
        SCALAR.withThreads(2).train(runs, (done, total) -> {
            finished.release();
            return true;
        });
        long tablesOfOneBatch = 250L * 4097 * 2 * Float.BYTES;
        assertTrue(heapWhileWaiting.get() - before < 3 * tablesOfOneBatch, heapWhileWaiting + " after " + before);
    }

    private static Game crowd(int players) {
        return new Game(
                Collections.nCopies(players, Player.of(0.5)), 1, 10, Game.of(1).evaluation());
    }

    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void learnersAndRunsAreValues() {
        List<Learner.Own> own = new ArrayList<>(List.of(new Learner.Own(0.3, 0.01, 10), new Learner.Own(1, 0.1, 20)));
        Supplier<Run> make = () -> new Run(Game.of(0.3, 0.8), LEARNER.withPlayers(own), 1, 0);
        Run run = make.get();
        Run twin = make.get();
        own.set(0, own.get(1));
        run.learner().each(Learner.Own::rateK)[0] = -7;
        assertThrows(
                UnsupportedOperationException.class,
                () -> run.learner().players().clear());
        assertArrayEquals(new double[] {10, 20}, run.learner().each(Learner.Own::rateK));
        assertEquals(twin, run);
        assertEquals(twin.hashCode(), run.hashCode());
        assertEquals(
                LEARNER.withInitialQ(0).withHysteresis(0),
                LEARNER.withInitialQ(-0.0).withHysteresis(-0.0));
        // A record compares an array by identity, and hands it out to be changed.
        for (Class<?> type : List.of(Run.class, Learner.class, Learner.Own.class)) {
            for (RecordComponent component : type.getRecordComponents()) {
                assertFalse(component.getType().isArray(), component::toString);
            }
        }
    }

    @Test
    void whatWasLearnedCannotBeChangedThroughItsArrays() {
        Learned learned =
                SCALAR.withQ().withTrace(5).train(Run.replicates(Game.of(0.3, 0.8), LEARNER.withEpisodes(10), 1, 1));
        List<Supplier<double[]>> arrays = List.of(
                learned::efforts,
                learned::outcomes,
                () -> learned.efforts(0),
                () -> learned.meanEfforts(0),
                () -> learned.playedEfforts(0),
                () -> learned.q(0, 1),
                () -> learned.traceEfforts(0, 1));
        for (Supplier<double[]> array : arrays) {
            double[] before = array.get().clone();
            Arrays.fill(array.get(), -7);
            assertArrayEquals(before, array.get());
        }
    }
}
