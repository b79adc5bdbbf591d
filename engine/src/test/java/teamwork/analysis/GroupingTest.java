package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teamwork.analysis.internal.teams.Section;
import teamwork.game.Games;

class GroupingTest {
    private static Grouping grouping(int seed, int students, int size, boolean worst, List<Grouping.Pair> pairs) {
        Random random = new Random(seed);
        double[] expertise = DoubleStream.generate(() -> Math.max(0.05, Math.min(random.nextGaussian(0.7, 0.16), 1)))
                .limit(students)
                .toArray();
        double[] task = new double[][] {{1, 4.7 * size}, {-3, 2.5}, {3, 7}}[seed % 3];
        return new Grouping(expertise, size, Games.logistic(task[0], task[1], 1), Goal.GRADE, worst, pairs);
    }

    @Test
    void sizesDifferByOneAtMost() {
        assertArrayEquals(new int[] {4, 4, 3, 3}, Section.evenSizes(14, Section.fewestTeams(14, 4)));
        assertArrayEquals(new int[] {3, 2}, Section.evenSizes(5, Section.fewestTeams(5, 4)));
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
