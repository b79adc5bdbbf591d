package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.game.Evaluation.Kind.LINEAR;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.equilibrium.internal.GridGame;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;

class SolverTest {
    private static double[] equal(int size, double expertise) {
        return DoubleStream.generate(() -> expertise).limit(size).toArray();
    }

    @Test
    void findsTheSharedEquilibriumWhereThePapersConditionFails() {
        Game game = Games.logistic(3, 7, 0.9, 0.9);
        Solution solution = Solver.solve(game);
        assertFalse(Theory.of(game).isSingleValued(0));
        assertEquals(3, solution.equilibria().size());
        assertEquals(0, solution.nearest(0.623, 0.623).gap(0.623, 0.623), 5e-4);
    }

    @Test
    void tiesGoToTheEarliestPlayer() {
        Profile predicted = Solver.solve(Games.logistic(10, 5, 0.7, 0.7, 0.7)).predicted();
        assertArrayEquals(new double[] {5 / 7.0, 0, 0}, predicted.efforts(), 1e-12);
        assertArrayEquals(new int[] {1, 2}, predicted.freeRiders());
    }

    @Test
    void marksTheCollapseBesideABetterEquilibrium() {
        Solution solution = Solver.solve(Games.logistic(0.5, 5, 0.1, 0.1));
        assertEquals(2, solution.equilibria().size());
        assertFalse(solution.predicted().isCollapse());
        assertTrue(solution.equilibria().get(1).isCollapse());
    }

    @Test
    void stepGradeGivesAPointOfTheContinuumOrSaysTheMarkIsOutOfReach() {
        Solution solution = Solver.solve(Games.graded(STEP, 1, 5, 0.3, 0.5));
        assertEquals(Coverage.CONTINUUM, solution.coverage());
        assertArrayEquals(new double[] {0.5, 0.7}, solution.predicted().efforts(), 1e-12);
        Solution hopeless = Solver.solve(Games.graded(STEP, 1, 9, 0.3, 0.5));
        assertEquals(Coverage.OUT_OF_REACH, hopeless.coverage());
        assertTrue(hopeless.predicted().isCollapse());
    }

    @Test
    void workTooSmallToDecideAPassIsNotPredicted() {
        Game game = new Game(
                List.of(new Player(0.785, 0.434, 2.735, 1), new Player(0.728, 8.3, 25.21, 1)),
                0.9474,
                4.575,
                Evaluation.of(Evaluation.Kind.STEP, 0.5306));
        Solution solution = Solver.solve(game);
        assertEquals(Solution.Coverage.CONTINUUM, solution.coverage());
        assertEquals(0.5306, solution.predicted().outcome(), 1e-12);
    }

    @Test
    void theOptimumMayTakeAllOfOnePlayersTurn() {
        Game game = new Game(
                List.of(new Player(0.303, 1.79, 1.88, 1), new Player(0.439, 1.28, 0.615, 1)),
                -2,
                7.49,
                new Evaluation(Evaluation.Kind.LOGISTIC, 1.68, 6, 10));
        assertTrue(Welfare.optimum(game, Solver.solve(game)).welfare()
                >= Profile.of(game, 1, 0.73).welfare());
    }

    @Test
    void twelvePlayersAreSearchedToTheEnd() {
        Solution solution = Solver.solve(Games.logistic(1.03, 5, equal(12, 0.8)));
        assertTrue(solution.complete());
        // Equal players can swap roles, so each size of active set must come up in every arrangement.
        int[] bySize = new int[13];
        solution.equilibria().forEach(e -> bySize[12 - e.freeRiders().length]++);
        for (int size = 1; size <= 12; size++) {
            assertEquals(0, bySize[size] % CombinatoricsUtils.binomialCoefficient(12, size));
        }
        assertTrue(solution.equilibria().size() > 100);
    }

    @Test
    void largerSearchesAreCutShortAndSaySo() {
        Solution solution = Solver.solve(Games.logistic(1.05, 5, equal(40, 0.8)));
        assertEquals(Coverage.INCOMPLETE, solution.coverage());
        assertEquals(0, solution.predicted().regret(), 1e-9);
    }

    @Test
    void solvesTheLargestTeams() {
        double[] expertise = new Random(3).doubles(256, 0.2, 1).toArray();
        for (double rho : new double[] {-10_000, -3, 0.1, 0.5, 1, 50}) {
            Game game = Games.graded(LINEAR, rho, 5, expertise);
            Solution solution = Solver.solve(game);
            assertTrue(solution.complete() && !solution.predicted().isCollapse(), "rho " + rho);
            assertEquals(1, Arrays.stream(solution.predicted().shares()).sum(), 1e-9);
            assertTrue(Welfare.optimum(game, solution).welfare()
                    > solution.predicted().welfare());
        }
    }

    @Test
    void veryNegativeRhoReachesThePapersLimit() {
        for (int size = 2; size <= 4; size++) {
            double outcome = Solver.solve(Games.logistic(-10_000, 5, equal(size, 1)))
                    .predicted()
                    .outcome();
            double gradeOverSlope = (1 + Math.exp(2 * (outcome - 5))) / 2;
            assertEquals(10 - size * 2 * gradeOverSlope, outcome, 3e-3);
        }
    }

    @Test
    void welfareOptimumOfAConjunctivePublicGood() {
        Game game = Games.graded(LINEAR, -10, 5, 1, 1);
        assertArrayEquals(
                new double[] {1 / 3.0, 1 / 3.0},
                Welfare.optimum(game, Solver.solve(game)).efforts(),
                1e-6);
    }

    @Test
    void theGridHasEquilibriaOfItsOwn() {
        assertEquals(
                10,
                GridGame.of(Games.logistic(1, 3, 0.7, 0.7), 101).equilibria().size());
        assertEquals(
                1,
                GridGame.of(Games.graded(STEP, 1, 9, 0.3, 0.5), 101)
                        .equilibria()
                        .size());
        assertThrows(IllegalArgumentException.class, () -> GridGame.of(Game.of(equal(4, 0.5)), 101));
    }

    @Test
    void symmetryListsWhatTheFullSearchDoes() {
        Game game = Games.logistic(1.1, 5, 0.8, 0.8, 0.79, 0.8, 0.79, 0.8, 0.8, 0.79, 0.8);
        // Leisure changes no choice, but hides the symmetry.
        List<Player> distinct = IntStream.range(0, 9)
                .mapToObj(i -> new Player(game.player(i).expertise(), 1, 2, 1 + i))
                .toList();
        List<Profile> expected =
                Solver.solve(new Game(distinct, 1.1, 10, game.evaluation())).equilibria();
        List<Profile> found = Solver.solve(game).equilibria();
        assertEquals(expected.size(), found.size());
        assertTrue(found.size() > 1000);
        for (int i = 0; i < found.size(); i++) {
            assertArrayEquals(expected.get(i).efforts(), found.get(i).efforts(), 1e-9);
        }
        assertEquals(
                90_784,
                Solver.solve(Games.logistic(1.1, 5, equal(11, 0.8)))
                        .equilibria()
                        .size());
    }
}
