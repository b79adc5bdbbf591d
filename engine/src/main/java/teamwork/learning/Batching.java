package teamwork.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.game.Evaluation;
import teamwork.game.internal.Grade;
import teamwork.learning.internal.Batch;

/** Sorts runs into batches: teams of one size and one number of arms, with tables that fit a core's own cache. */
final class Batching {
    /** The Q values of a batch. The sweep reads them all in every episode, and the tree one block of each table. */
    private static final int SWEPT_VALUES = 26_000;

    private static final int TREE_VALUES = 130_000;

    /** Past this many players a batch gains nothing more from sharing the overhead of a pass. */
    private static final int MOST_CELLS = 512;

    /** Cores with narrower vectors tend to have half the cache. */
    private static final int MOST_NARROW_CELLS = 384;

    private Batching() {}

    static int teamsPerBatch(Run run, int lanes) {
        int cells = Math.min(
                (run.stream() == 1 || run.learner().policy() != Policy.SOFTMAX ? SWEPT_VALUES : TREE_VALUES)
                        / run.learner().arms(),
                lanes < 16 ? MOST_NARROW_CELLS : MOST_CELLS);
        return Batch.roundUp(Math.max(cells / run.game().size(), 1), lanes);
    }

    /** Returns the indices of each batch's runs, longest first. */
    static List<int[]> plan(List<Run> runs, int lanes, int threads) {
        Comparator<Integer> byShape = Comparator.<Integer>comparingInt(
                        i -> -runs.get(i).game().size())
                .thenComparingInt(i -> -runs.get(i).learner().arms())
                .thenComparingInt(i -> passes(runs.get(i)));
        List<Integer> order = IntStream.range(0, runs.size())
                .boxed()
                .sorted(byShape.thenComparingInt(i -> -runs.get(i).learner().episodes()))
                .toList();
        List<int[]> batches = new ArrayList<>();
        int first = 0;
        while (first < order.size()) {
            int end = first + 1;
            while (end < order.size() && byShape.compare(order.get(first), order.get(end)) == 0) {
                end++;
            }
            int size = evenSize(end - first, teamsPerBatch(runs.get(order.get(first)), lanes), lanes, threads);
            while (first < end) {
                int to = Math.min(first + size, end);
                // Lanes that finish early idle, so much shorter runs start a batch of their own.
                int longest = runs.get(order.get(first)).learner().episodes();
                int cut = first + lanes;
                while (cut < to && runs.get(order.get(cut)).learner().episodes() >= longest - longest / 16) {
                    cut += lanes;
                }
                to = Math.min(to, cut);
                batches.add(order.subList(first, to).stream().mapToInt(i -> i).toArray());
                first = to;
            }
        }
        return batches;
    }

    /** The size, at most about {@code most}, that gives every thread the same number of batches. */
    private static int evenSize(int teams, int most, int lanes, int threads) {
        int batches = Batch.roundUp((teams - 1) / most + 1, threads);
        return Batch.roundUp((teams - 1) / batches + 1, lanes);
    }

    /** Runs can share a batch only if they take the same passes, and so agree in this. */
    private static int passes(Run run) {
        Learner learner = run.learner();
        Evaluation grade = run.game().evaluation();
        return (grade.curve().isPresent() ? 0 : Grade.of(grade).form().rungs()) << 8
                | run.stream() << 3
                | (learner.policy() == Policy.SOFTMAX ? 0 : 4)
                | (learner.hysteresis() < 1 ? 2 : 0)
                | (learner.players().isEmpty() ? 0 : 1);
    }
}
