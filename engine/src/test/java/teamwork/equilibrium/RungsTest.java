package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;

/** Seeded. {@code -Dtrials=N} runs N times as many games. */
class RungsTest {
    private static final int TRIALS = Integer.getInteger("trials", 1);

    private final Random random = new Random(11);

    private Game game(int size, Evaluation.Kind kind) {
        Game game = Games.random(random, size, kind, -10, -2, 0.5, 1, 1, 1.3, 3, 10);
        double best = game.bestOutcome();
        return game.withEvaluation(
                new Evaluation(kind, best * random.nextDouble(0.05, 0.4), random.nextDouble(10, 80) / best, 10)
                        .withRungs(2 + random.nextInt(4), best * random.nextDouble(0.04, 0.25)));
    }

    /** The slack under a mark allows for rounding, and is not there to be played. */
    private static Game withoutSlack(Game game) {
        double raised = (1 - 1e-11) / (1 - 1e-5);
        Evaluation grade = game.evaluation();
        return game.withEvaluation(
                grade.withThreshold(grade.threshold() * raised).withRungs(grade.rungs(), grade.spacing() * raised));
    }

    @Test
    void theGradeIsTheMeanOfItsRungs() {
        for (Evaluation.Kind kind : List.of(Evaluation.Kind.LOGISTIC, Evaluation.Kind.STEP)) {
            for (double outcome : new double[] {0, 2.9, 3, 4.5, 5.2, 6, 30}) {
                double mean = DoubleStream.of(3, 4.5, 6)
                        .map(mark -> Evaluation.of(kind, mark).grade(outcome))
                        .average()
                        .orElseThrow();
                assertEquals(mean, Evaluation.of(kind, 3).withRungs(3, 1.5).grade(outcome), 1e-12);
            }
        }
    }

    @Test
    void everyAnswerSurvivesAScanOfEveryDeviation() {
        int several = 0;
        for (int i = 0; i < 300 * TRIALS; i++) {
            Game game = game(1 + i % 4, i % 3 == 0 ? Evaluation.Kind.STEP : Evaluation.Kind.LOGISTIC);
            Solution solution = Solver.solve(game);
            assertNotEquals(Solution.Coverage.INCOMPLETE, solution.coverage(), game::toString);
            several += game.rho() == 1 && i % 3 > 0 && solution.equilibria().size() > 1 ? 1 : 0;
            for (Profile equilibrium : solution.equilibria()) {
                assertTrue(
                        SolverPropertiesTest.scannedRegret(
                                        i % 3 == 0 ? withoutSlack(game) : game, equilibrium.efforts())
                                <= (i % 3 == 0 ? 1e-4 : 1e-8),
                        game + " " + equilibrium);
            }
        }
        assertTrue(several > 0, "additive games with several equilibria: " + several);
    }

    /** Best responses, from many starts, end on equilibria by a route that shares nothing with the solver's. */
    @Test
    void noEquilibriumIsMissed() {
        int settled = 0;
        for (int i = 0; i < 60 * TRIALS; i++) {
            Game game = game(2 + i % 2, i % 3 == 0 ? Evaluation.Kind.STEP : Evaluation.Kind.LOGISTIC);
            Solution solution = Solver.solve(game);
            for (int start = 0; start < 6; start++) {
                double[] efforts = random.doubles(game.size()).toArray();
                double moved = 1;
                for (int round = 0; round < 100 && moved > 1e-7; round++) {
                    double[] before = efforts.clone();
                    Arrays.setAll(efforts, player -> Regret.bestResponse(game, player, efforts));
                    moved = MathArrays.distanceInf(before, efforts);
                }
                if (moved <= 1e-7) {
                    settled++;
                    Profile nearest = solution.nearest(efforts);
                    assertEquals(0, nearest.gap(efforts), 1e-4, game::toString);
                    assertEquals(
                            nearest.grade(),
                            solution.equilibria().get(solution.rank(nearest)).grade(),
                            1e-9,
                            game::toString);
                }
            }
            double[] anywhere = random.doubles(game.size()).toArray();
            Profile nearest = solution.nearest(anywhere);
            // The effort that a share under 1e-8 needs is lost in the rounding of the others' shares.
            assertTrue(
                    nearest.regret() < 1e-7 || (game.rho() < 0 && StatUtils.min(nearest.shares()) < 1e-8),
                    game::toString);
            assertTrue(game.potential(anywhere) <= solution.predicted().potential() + 1e-9, game::toString);
            assertTrue(
                    Regret.of(game, anywhere) >= SolverPropertiesTest.scannedRegret(game, anywhere) - 1e-3,
                    game::toString);
        }
        assertTrue(settled > 250 * TRIALS, "settled " + settled);
    }

    @Test
    void aGradeOfOnesOwnGivesWhatTheSameBuiltInOneDoes() {
        for (int i = 0; i < 20; i++) {
            Game game = game(2 + i % 2, Evaluation.Kind.LOGISTIC);
            List<Profile> expected = Solver.solve(game).equilibria();
            List<Profile> found = Solver.solve(game.withEvaluation(Evaluation.of(game.evaluation()::grade, 1)))
                    .equilibria();
            assertEquals(expected.size(), found.size(), game::toString);
            assertArrayEquals(expected.get(0).efforts(), found.get(0).efforts(), 1e-5);
        }
    }

    @Test
    void oneWithAJumpOrACornerStillGetsAnEquilibriumAndABadOneIsRefused() {
        Game pair = Game.of(0.5, 0.8);
        for (DoubleUnaryOperator curve :
                List.<DoubleUnaryOperator>of(g -> g < 4 ? 0.1 : 1, g -> Math.pow(Math.min(g, 4), 3))) {
            Solution solution = Solver.solve(pair.withEvaluation(Evaluation.of(curve, 4)));
            assertEquals(4, solution.predicted().outcome(), 1e-4);
            assertFalse(solution.complete());
        }
        assertThrows(
                IllegalArgumentException.class,
                () -> Solver.solve(pair.withEvaluation(Evaluation.of(g -> 1 / (1 + g), 4))));
        assertThrows(
                IllegalArgumentException.class, () -> Solver.solve(pair.withEvaluation(Evaluation.of(g -> g - 1, 4))));
    }
}
