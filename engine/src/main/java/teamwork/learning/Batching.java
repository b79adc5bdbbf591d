package teamwork.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Shape;

/** Sorts runs into batches: teams that need the same passes, with tables that fit a core's own cache. */
final class Batching {
    /** Past this many cells a batch gains nothing more from sharing the overhead of a pass. */
    private static final int MOST_CELLS = 768;

    /** A batch with fewer cells than this is quicker on the scalar twins, whose passes take less time to start. */
    private static final int LEAST_CELLS_ON_VECTORS = 3;

    /**
     * All that decides which batches a run can join.
     *
     * @param arms the run's arms if its sampler reads them all, and otherwise the power of two that they round up to
     */
    private record Needs(int players, int arms, SamplerKind sampler, int rungs, boolean ownGrade) {
        static Needs of(Run run) {
            SamplerKind sampler = Runs.sampler(run);
            int arms = run.learner().arms();
            return new Needs(
                    run.game().size(),
                    sampler.readsEveryArm() ? arms : 2 * Integer.highestOneBit(arms - 1),
                    sampler,
                    Team.rungs(run.game()),
                    run.game().evaluation().curve().isPresent());
        }
    }

    private Batching() {}

    /** Returns how many runs like this one fill a batch. If that is a vector of teams or more, it is whole vectors. */
    static int teamsPerBatch(Run run) {
        int values = Runs.sampler(run).mostValues();
        int cells = Math.min(values / run.learner().arms(), MOST_CELLS);
        int teams = Math.max(cells / run.game().size(), 1);
        return teams < Shape.LINE ? teams : teams / Shape.LINE * Shape.LINE;
    }

    static boolean repaysVectors(List<Result> batch) {
        return batch.size() * batch.get(0).run.game().size() >= LEAST_CELLS_ON_VECTORS;
    }

    /** Sorts the runs of some results into batches. The largest teams go first, and within a batch the longest run does. */
    static List<List<Result>> plan(List<Result> results, int threads) {
        List<Result> sorted = new ArrayList<>(results);
        sorted.sort(Comparator.<Result>comparingInt(result -> result.run.game().size())
                .thenComparingInt(result -> result.episodes)
                .thenComparingInt(result -> result.run.learner().arms())
                .reversed());
        Map<Needs, List<Result>> byNeeds = new LinkedHashMap<>();
        for (Result result : sorted) {
            byNeeds.computeIfAbsent(Needs.of(result.run), needs -> new ArrayList<>())
                    .add(result);
        }
        List<List<Result>> batches = new ArrayList<>();
        for (List<Result> alike : byNeeds.values()) {
            int size = evenSize(alike.size(), teamsPerBatch(alike.get(0).run), threads);
            int first = 0;
            while (first < alike.size()) {
                int end = endOfBatch(alike, first, size);
                batches.add(alike.subList(first, end));
                first = end;
            }
        }
        return batches;
    }

    /** Returns the batch size, of at most {@code most}, that gives every thread about the same number of batches. */
    private static int evenSize(int teams, int most, int threads) {
        int batches = Shape.roundUp(divideRoundingUp(teams, most), threads);
        int size = divideRoundingUp(teams, batches);
        return size < Shape.LINE ? size : Shape.roundUp(size, Shape.LINE);
    }

    private static int divideRoundingUp(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }

    /**
     * Returns the index after the last run of a batch. A batch plays until its longest run is done, so it takes shorter runs
     * only while the episodes that they waste cost less than the overhead of another batch.
     */
    private static int endOfBatch(List<Result> longestFirst, int first, int size) {
        int limit = Math.min(first + size, longestFirst.size());
        Result longest = longestFirst.get(first);
        long wasted = 0;
        for (int end = first + 1; end < limit; end++) {
            int episodes = longestFirst.get(end).episodes;
            wasted += (long) (longest.episodes - episodes) * longest.run.game().size();
            if (wasted > (long) Workload.OVERHEAD_IN_CELLS * episodes) {
                return end;
            }
        }
        return limit;
    }
}
