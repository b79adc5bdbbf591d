package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teamwork.game.Games;
import teamwork.parallel.Scheduler;

class GroupingTest {
    private static final Scheduler THREADS = Scheduler.of(2);

    private static Grouping grouping(int seed, int students, int size, boolean worst, List<Grouping.Pair> pairs) {
        Random random = new Random(seed);
        double[] expertise = DoubleStream.generate(() -> Math.max(0.05, Math.min(random.nextGaussian(0.7, 0.16), 1)))
                .limit(students)
                .toArray();
        double[] task = new double[][] {{1, 4.7 * size}, {-3, 2.5}, {3, 7}}[seed % 3];
        return new Grouping(expertise, size, Games.logistic(task[0], task[1], 1), Goal.GRADE, worst, pairs);
    }

    /** Every split in turn. */
    private static double bruteForce(TeamValues values, List<int[]> chosen, int covered) {
        int[] sizes = values.grouping.sizes();
        int students = values.grouping.expertise().length;
        if (chosen.size() == sizes.length) {
            return covered == (1 << students) - 1 ? values.of(chosen) : -1;
        }
        double best = -1;
        int free = ~covered & ((1 << students) - 1);
        for (int set = free; set > 0; set = (set - 1) & free) {
            int[] team = BitSet.valueOf(new long[] {set}).stream().toArray();
            if ((set & free & -free) != 0
                    && team.length <= sizes[0]
                    && team.length >= sizes[sizes.length - 1]
                    && keeps(values.grouping, team)) {
                best = Math.max(
                        best,
                        bruteForce(
                                values,
                                Stream.concat(chosen.stream(), Stream.of(team)).toList(),
                                covered | set));
            }
        }
        return best;
    }

    private static boolean keeps(Grouping grouping, int[] team) {
        return grouping.pairs().stream()
                .allMatch(pair -> Arrays.stream(team)
                                .filter(s -> s == pair.one() || s == pair.other())
                                .count()
                        != (pair.together() ? 1 : 2));
    }

    /** From the bands, so that the exact search has work to do. */
    @Test
    void theExactSearchFindsWhatTryingEverySplitDoes() {
        for (int seed = 0; seed < 18; seed++) {
            Grouping grouping = grouping(
                    seed,
                    9 + seed % 4,
                    3 + seed / 9,
                    seed % 5 < 2,
                    seed % 2 == 0 ? List.of() : List.of(new Grouping.Pair(0, 1, true), new Grouping.Pair(1, 2, false)));
            TeamValues values = new TeamValues(grouping);
            List<int[]> found = SetPartition.best(
                            values, grouping.placement(), grouping.bands().teams(), THREADS)
                    .orElseThrow();
            assertEquals(bruteForce(values, List.of(), 0), values.of(found), 1e-6, "seed " + seed);
            assertTrue(found.stream().allMatch(team -> keeps(grouping, team)));
            assertEquals(
                    grouping.expertise().length,
                    found.stream().flatMapToInt(Arrays::stream).distinct().count());
        }
    }

    @Test
    void theLocalSearchComesWithinOnePercentOnAnyThreads() {
        for (int seed = 0; seed < 6; seed++) {
            Grouping grouping = grouping(seed, 15 + seed / 3, 4, seed > 2, List.of());
            TeamValues values = new TeamValues(grouping);
            List<int[]> found = new LocalSearch(values, grouping.placement(), 1, THREADS)
                    .from(grouping.snake().teams());
            assertTrue(values.of(found)
                    >= 0.99
                            * values.of(SetPartition.best(values, grouping.placement(), found, THREADS)
                                    .orElseThrow()));
            assertArrayEquals(
                    found.toArray(),
                    new LocalSearch(values, grouping.placement(), 1, Scheduler.of(1))
                            .from(grouping.snake().teams())
                            .toArray());
        }
    }

    @Test
    void sizesDifferByOneAtMost() {
        assertArrayEquals(new int[] {4, 4, 3, 3}, Grouping.sizes(14, 4));
        assertArrayEquals(new int[] {3, 2}, Grouping.sizes(5, 4));
    }

    @Test
    void aConflictNamesOnlyThePairsInIt() {
        List<Grouping.Pair> triangle =
                List.of(new Grouping.Pair(0, 1, false), new Grouping.Pair(1, 2, false), new Grouping.Pair(0, 2, false));
        List<Grouping.Pair> all = Stream.concat(Stream.of(new Grouping.Pair(3, 4, true)), triangle.stream())
                .toList();
        assertEquals(
                triangle,
                assertThrows(Grouping.Impossible.class, () -> grouping(0, 8, 4, false, all))
                        .pairs());
        assertEquals(3, grouping(0, 9, 4, false, all).snake().teams().size());
    }
}
