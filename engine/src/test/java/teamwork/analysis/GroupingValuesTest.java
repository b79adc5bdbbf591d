package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import teamwork.analysis.Grouping.Split;
import teamwork.game.Games;
import teamwork.parallel.Scheduler;

/** A class and its splits are values: nothing outside changes them, and equal ones are equal. */
class GroupingValuesTest {
    private static Grouping grouping(Goal goal, double... expertise) {
        return new Grouping(expertise, 2, Games.logistic(1, 5, 1), goal, false, List.of());
    }

    private static Grouping four(Goal goal) {
        return grouping(goal, 0.2, 0.4, 0.6, 0.8);
    }

    @Test
    void aClassCannotBeChangedFromOutside() {
        double[] given = {0.2, 0.4, 0.6, 0.8};
        Grouping grouping = grouping(Goal.GRADE, given);
        given[0] = 1;
        grouping.expertise()[1] = 1;
        assertArrayEquals(new double[] {0.2, 0.4, 0.6, 0.8}, grouping.expertise());
    }

    @Test
    void aSplitCannotBeChangedFromOutside() {
        Split snake = four(Goal.GRADE).snake();
        List<int[]> given = new ArrayList<>(snake.teams());
        Split copy = new Split(given, snake.profiles(), snake.value(), false);
        given.get(0)[0] = 9;
        given.clear();
        copy.teams().get(1)[0] = 9;
        assertArrayEquals(new int[][] {{0, 3}, {1, 2}}, copy.teams().toArray());
    }

    @Test
    void equalClassesAndSplitsAreEqual() {
        assertEquals(four(Goal.GRADE), four(Goal.GRADE));
        assertEquals(four(Goal.GRADE).hashCode(), four(Goal.GRADE).hashCode());
        assertNotEquals(four(Goal.GRADE), four(Goal.OUTCOME));
        assertNotEquals(four(Goal.GRADE), grouping(Goal.GRADE, 0.2, 0.4, 0.6, 0.9));

        Split snake = four(Goal.GRADE).snake();
        Split bands = four(Goal.GRADE).bands();
        assertEquals(snake, four(Goal.GRADE).snake());
        assertEquals(snake.hashCode(), four(Goal.GRADE).snake().hashCode());
        assertNotEquals(snake, new Split(bands.teams(), snake.profiles(), snake.value(), false));
        assertNotEquals(snake, new Split(snake.teams(), bands.profiles(), snake.value(), false));
    }

    @Test
    void eachSeedDrawsItsOwnRandomSplits() {
        Grouping twenty = grouping(Goal.GRADE, new Random(1).doubles(20).toArray());
        Set<Split> distinct = new HashSet<>();
        for (int seed = 0; seed < 4; seed++) {
            distinct.addAll(twenty.random(8, seed, Scheduler.of(1)));
        }
        assertEquals(32, distinct.size());
    }

    private static List<Split> valued(double... values) {
        Split any = four(Goal.GRADE).snake();
        List<Split> splits = new ArrayList<>();
        for (double value : values) {
            splits.add(new Split(any.teams(), any.profiles(), value, false));
        }
        return splits;
    }

    @Test
    void theIntervalOfSplitsStaysInTheRangeOfItsGoal() {
        assertEquals(0, four(Goal.OUTCOME).meanOf(valued(0, 0, 0, 1)).low());
        assertEquals(new Interval(0.5, 0, 1), four(Goal.PASS_RATE).meanOf(valued(0, 1)));
        assertEquals(new Interval(5, 0, 10), four(Goal.GRADE).meanOf(valued(1, 9)));
        assertTrue(four(Goal.OUTCOME).meanOf(valued(1, 9)).high() > 10);
    }
}
