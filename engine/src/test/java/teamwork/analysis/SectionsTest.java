package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.analysis.Grouping.Pair;
import teamwork.analysis.Grouping.Split;
import teamwork.analysis.internal.teams.Section;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.parallel.Scheduler;

/** Sections, a number of teams, and the trio. */
class SectionsTest {
    private static final Scheduler THREADS = Scheduler.of(2);
    private static final Game TASK = Games.logistic(1, 9, 1);

    private static double[] expertise(int students) {
        return new Random(students).doubles(students, 0.3, 1).toArray();
    }

    /** Each letter is one student's section. */
    private static Grouping grouping(String sections, int size, OptionalInt teams, boolean worst, Pair... pairs) {
        return new Grouping(
                expertise(sections.length()),
                size,
                TASK,
                Goal.GRADE,
                worst,
                List.of(pairs),
                List.of(sections.split("")),
                teams);
    }

    private static List<Integer> sizes(Split split) {
        return split.teams().stream().map(team -> team.length).sorted().toList();
    }

    @Test
    void pairsInAnOddClassIncludeOneTrio() {
        assertArrayEquals(new int[] {3}, Section.evenSizes(3, Section.fewestTeams(3, 2)));
        assertArrayEquals(new int[] {3, 2, 2}, Section.evenSizes(7, Section.fewestTeams(7, 2)));
        Grouping seven = new Grouping(expertise(7), 2, TASK, Goal.GRADE, false, List.of());
        for (Split split : List.of(seven.best(1, THREADS), seven.snake(), seven.bands())) {
            assertEquals(List.of(2, 2, 3), sizes(split));
        }
    }

    @Test
    void everySplitKeepsToTheSectionsAndThePairs() {
        String sections = "ababababbabb";
        Grouping grouping =
                grouping(sections, 3, OptionalInt.empty(), false, new Pair(1, 11, true), new Pair(0, 1, false));
        List<Split> splits = new ArrayList<>(grouping.random(5, 1, THREADS));
        splits.addAll(List.of(grouping.best(1, THREADS), grouping.snake(), grouping.bands()));
        for (Split split : splits) {
            assertArrayEquals(
                    IntStream.range(0, 12).toArray(),
                    split.teams().stream().flatMapToInt(Arrays::stream).sorted().toArray());
            for (int[] team : split.teams()) {
                assertEquals(
                        1, Arrays.stream(team).map(sections::charAt).distinct().count());
                assertEquals(Arrays.binarySearch(team, 1) >= 0, Arrays.binarySearch(team, 11) >= 0);
            }
        }
    }

    /** Keeping every two students of different sections apart is another way to say the same. */
    @Test
    void theBestSplitOfEachSectionIsTheBestOfTheClass() {
        List<Pair> apart = new ArrayList<>();
        for (int even = 0; even < 12; even += 2) {
            for (int odd = 1; odd < 12; odd += 2) {
                apart.add(new Pair(even, odd, false));
            }
        }
        for (boolean worst : List.of(false, true)) {
            Split within =
                    grouping("ab".repeat(6), 3, OptionalInt.empty(), worst).best(1, THREADS);
            assertTrue(within.exact());
            assertEquals(
                    new Grouping(expertise(12), 3, TASK, Goal.GRADE, worst, apart)
                            .best(1, THREADS)
                            .value(),
                    within.value(),
                    1e-6);
        }
    }

    @Test
    void aNumberOfTeamsIsSharedOutByTheSectionsSizes() {
        assertEquals(
                List.of(2, 2, 2, 3, 3),
                sizes(grouping("a".repeat(12), 10, OptionalInt.of(5), false).snake()));
        assertEquals(
                List.of(3, 3, 3, 4),
                sizes(grouping("a".repeat(9) + "bbbb", 10, OptionalInt.of(4), false)
                        .snake()));
    }

    @Test
    void whatCannotBeSplitIsRefused() {
        assertEquals(
                "the number of teams is 7, but must be from 2 to 6, so that each has from 2 to 10 students",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> grouping("a".repeat(12), 10, OptionalInt.of(7), false))
                        .getMessage());
        assertEquals(
                "the section \"b\" has only one student, who would be alone",
                assertThrows(IllegalArgumentException.class, () -> grouping("aab", 2, OptionalInt.empty(), false))
                        .getMessage());
        for (Pair pair : List.of(new Pair(0, 1, true), new Pair(1, 3, false))) {
            assertEquals(
                    List.of(pair),
                    assertThrows(Grouping.Impossible.class, () -> grouping("abab", 2, OptionalInt.empty(), false, pair))
                            .pairs());
        }
    }
}
