package teamwork.analysis.internal.teams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.parallel.Scheduler;

class SearchTest {
    private static final Scheduler THREADS = Scheduler.of(2);

    /** A random class, with one of three tasks. */
    private record Problem(TeamValues values, Placement placement, Budget budget, List<Rule> rules) {
        static Problem of(int seed, int students, int size, boolean worst, List<Rule> rules) {
            Random random = new Random(seed);
            double[] expertise = DoubleStream.generate(
                            () -> Math.max(0.05, Math.min(random.nextGaussian(0.7, 0.16), 1)))
                    .limit(students)
                    .toArray();
            Game task = List.of(Games.logistic(1, 4.7 * size, 1), Games.logistic(-3, 2.5, 1), Games.logistic(3, 7, 1))
                    .get(seed % 3);
            TeamValues values = new TeamValues(
                    expertise,
                    members -> Solver.solve(task.withExpertise(members))
                            .equilibria()
                            .get(0)
                            .grade(),
                    worst);
            return new Problem(
                    values,
                    new Placement(Section.evenSizes(students, Section.fewestTeams(students, size)), rules),
                    Budget.of(task, size),
                    rules);
        }

        Splitter splitter() {
            return new Splitter(values, placement, budget);
        }

        List<int[]> exactFrom(List<int[]> start) {
            return SetPartition.best(values, placement, budget, start, THREADS).orElseThrow();
        }

        List<int[]> local(Scheduler scheduler) {
            LocalSearch search = new LocalSearch(values, placement, budget, 1, scheduler);
            return search.restartFrom(search.climb(splitter().snake()));
        }

        /** Tries every split in turn. */
        double bruteForce(List<int[]> chosen, int covered) {
            int[] sizes = placement.sizes();
            int everyone = (1 << placement.students()) - 1;
            if (chosen.size() == sizes.length) {
                return covered == everyone ? values.ofSplit(chosen) : -1;
            }
            double best = -1;
            int free = everyone & ~covered;
            for (int set = free; set > 0; set = (set - 1) & free) {
                int[] team = Candidate.team(set);
                boolean fits = team.length <= sizes[0] && team.length >= sizes[sizes.length - 1];
                if ((set & Integer.lowestOneBit(free)) != 0 && fits && keepsRules(team)) {
                    best = Math.max(
                            best,
                            bruteForce(
                                    Stream.concat(chosen.stream(), Stream.of(team))
                                            .toList(),
                                    covered | set));
                }
            }
            return best;
        }

        boolean keepsRules(int[] team) {
            return rules.stream()
                    .allMatch(rule -> Arrays.stream(team)
                                    .filter(student -> student == rule.one() || student == rule.other())
                                    .count()
                            != (rule.together() ? 1 : 2));
        }
    }

    /** It starts from the bands, so that it has work to do. */
    @Test
    void theExactSearchFindsWhatTryingEverySplitDoes() {
        for (int seed = 0; seed < 18; seed++) {
            int students = 9 + seed % 4;
            List<Rule> rules = seed % 2 == 0 ? List.of() : List.of(new Rule(0, 1, true), new Rule(1, 2, false));
            Problem problem = Problem.of(seed, students, 3 + seed / 9, seed % 5 < 2, rules);
            List<int[]> found = problem.exactFrom(problem.splitter().bands());
            assertEquals(problem.bruteForce(List.of(), 0), problem.values.ofSplit(found), 1e-6, "seed " + seed);
            assertTrue(found.stream().allMatch(problem::keepsRules));
            assertEquals(
                    students,
                    found.stream().flatMapToInt(Arrays::stream).distinct().count());
        }
    }

    @Test
    void theLocalSearchComesWithinOnePercentOnAnyThreads() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = Problem.of(seed, 15 + seed / 3, 4, seed > 2, List.of());
            List<int[]> found = problem.local(THREADS);
            assertTrue(problem.values.ofSplit(found) >= 0.99 * problem.values.ofSplit(problem.exactFrom(found)));
            assertArrayEquals(found.toArray(), problem.local(Scheduler.of(1)).toArray());
        }
    }

    @Test
    void theExactSearchSetsNoSystemProperty() {
        assertTrue(Problem.of(0, 6, 3, false, List.of())
                .splitter()
                .best(1, THREADS)
                .exact());
        assertNull(System.getProperty("shut.up.ojAlgo"));
    }
}
