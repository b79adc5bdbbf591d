package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.game.Evaluation.Kind.LINEAR;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teamwork.game.Game;
import teamwork.game.Games;

class ContinuumTest {
    private static double gap(Game game, double... efforts) {
        return Solver.solve(game).nearest(efforts).gap(efforts);
    }

    @Test
    void everyPointOfTheMarkIsAnEquilibrium() {
        Game game = Games.graded(STEP, 10, 4.9, 0.7, 0.7);
        assertEquals(0, gap(game, 0, 0.7), 1e-12);
        assertEquals(0, gap(game, 0.7, 0), 1e-12);
        assertEquals(0.05, gap(Games.graded(STEP, 1, 5, 0.5, 0.5), 0.3, 0.8), 1e-12);
    }

    @Test
    void butNotOneWithAWorkerWhoCouldStop() {
        Game game = Games.graded(STEP, 100, 4.9, 0.7, 0.7);
        assertArrayEquals(
                new double[] {0.7, 0}, Solver.solve(game).nearest(0.7, 0.2).efforts(), 1e-9);
    }

    @Test
    void whereNobodyCanEarnTheGapIs0() {
        assertEquals(0, gap(Games.graded(STEP, 1, 9, 0.3, 0.5), 0.34, 0.98));
        assertEquals(0, gap(Games.graded(LINEAR, -3, 5, 0, 0.5), 0.34, 0.98));
        Solution solution = Solver.solve(Games.graded(STEP, 1, 7.5, 0.5, 0.5));
        assertEquals(0, solution.nearest(0.2, 0.4).gap(0.2, 0.4));
        assertEquals(
                List.of(1, 0),
                List.of(solution.rank(solution.nearest(0.2, 0.4)), solution.rank(solution.nearest(0.6, 0.9))));
    }

    /** A grid of the first effort, with the second's best response to each, covers a pair's equilibria. */
    @Test
    void theNearestHasNoRegretAndNoScannedEquilibriumIsNearer() {
        Random random = new Random(4);
        for (int trial = 0; trial < 150; trial++) {
            Game game = Games.random(random, 2, STEP, -3, 0.5, 1, 3, 10, 100);
            double[] efforts = random.doubles(2).toArray();
            Profile nearest = Solver.solve(game).nearest(efforts);
            assertEquals(0, nearest.regret(), 1e-3, game + " " + nearest);
            for (int point = 0; point < 400; point++) {
                double[] scanned = new double[2];
                scanned[point % 2] = point / 2 / 200.0;
                scanned[1 - point % 2] = Regret.bestResponse(game, 1 - point % 2, scanned);
                Profile other = Profile.of(game, scanned);
                assertTrue(
                        other.regret() > 1e-9 || other.gap(efforts) >= nearest.gap(efforts) - 1e-3,
                        game + " " + other + " " + nearest);
            }
        }
    }
}
