package teamwork.experiment.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Solution;
import teamwork.experiment.Key;
import teamwork.experiment.Measure;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.Trial;
import teamwork.game.Game;
import teamwork.learning.Trainer;
import teamwork.parallel.Scheduler;

class ChunksTest {
    private static final Study PAIR = Study.of(Game.of(0.37, 0.81));
    private static final int FULL_BATCH = 384;

    private static List<Long> sizes(Study study, int threads) {
        List<Long> sizes = new ArrayList<>();
        new Chunks(study, study.runs(), run -> run, Trainer.create(), new Footprint(600, 0))
                .cut(threads, chunk -> sizes.add(chunk.runs()));
        assertEquals(study.runs(), sizes.stream().mapToLong(size -> size).sum());
        return sizes;
    }

    @Test
    void runsOfTheDefaultLengthFillTheirBatches() {
        assertEquals(FULL_BATCH, sizes(PAIR.replicates(10_000), 2).get(0));
    }

    @Test
    void longRunsAreFirstSavedWithinASecondAndLaterFillTheirBatches() {
        Study study = PAIR.with(Key.EPISODES, 2e6).replicates(100_000);
        List<Long> sizes = sizes(study, 2);
        double seconds = (double) sizes.get(0) * Trainer.work(study.scenario(0).first()) / 1e9;
        assertTrue(seconds > 0.5 && seconds <= 1, () -> seconds + " s");
        assertEquals(0, sizes.get(0) % 16);
        assertEquals(FULL_BATCH, sizes.get(sizes.size() - 10));
    }

    @Test
    void theLongestRunsStillFillTheirLanes() {
        assertEquals(32, sizes(PAIR.with(Key.EPISODES, 1e8).replicates(1024), 2).get(0));
    }

    @Test
    void eachPartOfAStudyIsCutByItsOwnCost() {
        List<Long> sizes = sizes(PAIR.over(Key.EPISODES, 50_000, 1e8).replicates(4608), 2);
        assertEquals(FULL_BATCH, sizes.get(0));
        assertTrue(sizes.get(sizes.size() - 10) <= 64, sizes::toString);
    }

    @Test
    void onlyLargeDisjunctiveTeamsSetMemoryAsideForEquilibria() {
        Study twelve = Study.of(Game.of(0.7)).with(Key.PLAYERS, 12);
        assertEquals(0, Footprint.ofEquilibria(twelve.with(Key.RHO, -3)) / 1000);
        assertEquals(70_000_000, Footprint.ofEquilibria(twelve.over(Key.RHO, -3, 1.5)));
    }

    @Test
    void aGameIsSolvedOnceForAllItsChunksAndItsEquilibriaAreThenLetGo() {
        List<Trial> trials = new ArrayList<>();
        List<Solution> seen = new ArrayList<>();
        Measure noting = (columns, bounds) -> columns.number(StandardColumns.GAP, trial -> {
            trials.add(trial);
            seen.add(trial.solution());
            return 0;
        });
        Runner.of(PAIR.over(Key.THRESHOLD, 3, 4, 5, 6).replicates(900))
                .measuring(List.of(noting))
                .on(Scheduler.of(1))
                .run(block -> {});
        Set<Solution> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        distinct.addAll(seen);
        assertEquals(4, distinct.size());
        for (int first = 0; first < trials.size(); first += 900) {
            assertNotSame(seen.get(first), trials.get(first).solution());
        }
    }
}
