package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.GridGame;
import teamwork.equilibrium.internal.Numerics;
import teamwork.equilibrium.internal.Ranking;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;
import teamwork.game.internal.Grade;

/** Cases that random games seldom reach. */
class HardCasesTest {
    @Test
    void aMarkThatTakesExactlyTheWholeTurnLeavesNoRegret() {
        for (int partner = 50; partner < 100; partner++) {
            Game game =
                    Game.of(0.5, 0.5).withEvaluation(Evaluation.of(Evaluation.Kind.STEP, (500 + 5 * partner) / 100.0));
            assertEquals(0, Regret.of(game, 0.26, partner / 100.0), "partner " + partner);
        }
    }

    @Test
    void twoRootsBetweenTwoPointsAreFound() {
        assertArrayEquals(
                new double[] {1.29, 1.31},
                Numerics.roots(x -> (x - 1.29) * (x - 1.31), new double[] {0, 1, 2, 3}),
                1e-9);
        assertArrayEquals(
                new double[] {1.29, 1.31},
                Numerics.roots(x -> (1.29 - x) * (x - 1.31), new double[] {0, 1, 2, 3}),
                1e-9);
    }

    @Test
    void marksFarNarrowerThanAnEvenScanAreEachFound() {
        Game game = Game.of(DoubleStream.generate(() -> 0.8).limit(12).toArray())
                .withEvaluation(new Evaluation(Evaluation.Kind.LOGISTIC, 4.1, 2000, 10).withRungs(2, 8.3));
        assertArrayEquals(
                new double[] {4.1, 12.4},
                Solver.solve(game).equilibria().stream()
                        .mapToDouble(Profile::outcome)
                        .toArray(),
                0.01);
    }

    @Test
    void theNearestPointOfAMarkMayLeaveAPlayerIdle() {
        Game game = Games.graded(Evaluation.Kind.STEP, 10, 4, 0.5, 0.8, 0.8);
        assertArrayEquals(
                new double[] {0, 0.5, 0},
                Solver.solve(game).nearest(0.05, 0.5, 0.04).efforts(),
                1e-6);
        assertArrayEquals(
                new double[] {0, 0, 0.5},
                Solver.solve(game).nearest(0.05, 0.04, 0.5).efforts(),
                1e-6);
    }

    /** The abler player minds work more, so neither outdoes the other. */
    @Test
    void nothingOnAGridBeatsTheStepGradesPredictionForUnlikePlayers() {
        Random random = new Random(6);
        for (int i = 0; i < 40; i++) {
            Game game = new Game(
                    List.of(
                            new Player(random.nextDouble(0.7, 1), 1, random.nextDouble(1, 6), 1),
                            new Player(random.nextDouble(0.4, 0.7), 1, random.nextDouble(0.2, 1), 1)),
                    random.nextDouble(1.1, 3),
                    10,
                    Evaluation.of(Evaluation.Kind.STEP, random.nextDouble(5, 7)));
            GridGame grid = GridGame.of(game, 61);
            assertTrue(
                    IntStream.range(0, grid.profiles())
                                    .mapToDouble(at -> game.potential(grid.efforts(at)))
                                    .max()
                                    .orElseThrow()
                            <= Solver.solve(game).predicted().potential() + 1e-3,
                    game::toString);
        }
    }

    @Test
    void theOptimumTradesWorkToTheAblerPlayer() {
        Game game = new Game(
                List.of(new Player(0.3, 1, 0.5, 1), new Player(0.9, 1, 0.5, 1)),
                1,
                10,
                Evaluation.of(Evaluation.Kind.STEP, 6));
        // On the mark, 1 - a is in proportion to 1 / expertise², and 3 · a_1 + 9 · a_2 = 6 would need a_1 below 0.
        assertArrayEquals(
                new double[] {0, 2.0 / 3},
                Welfare.optimum(game, Solver.solve(game)).efforts(),
                1e-5);
        Game harder = game.withEvaluation(Evaluation.of(Evaluation.Kind.STEP, 10));
        assertArrayEquals(
                new double[] {0.5, 17.0 / 18},
                Welfare.optimum(harder, Solver.solve(harder)).efforts(),
                1e-5);
    }

    @Test
    void aPlayerOfNoExpertiseHasNoDerivativeInAConjunctiveTask() {
        Set<String> slopes = Derivatives.of(
                        Solver.solve(Games.logistic(0.5, 3, 0, 0.8)).predicted())
                .slopes()
                .keySet();
        assertTrue(slopes.contains("expertise_2") && !slopes.contains("expertise_1"), slopes::toString);
    }

    @Test
    void payoffsTooSmallForADoubleBecomeRanks() {
        Game plain = Game.of(0.3, 0.8);
        assertFalse(GridGame.of(plain, 3).underflows());
        assertEquals(plain.payoffs(0.5, 0)[1], GridGame.of(plain, 3).payoffs()[1][1]);
        GridGame steep = GridGame.of(plain.withEvaluation(new Evaluation(Evaluation.Kind.LOGISTIC, 1000, 2, 10)), 3);
        assertTrue(steep.underflows());
        // The first player's log payoff is 2 · log(1 - a_1) + 6 · a_1 + 16 · a_2, less a constant.
        assertArrayEquals(new double[] {1, 2, 0, 3, 4, 0, 5, 6, 0}, steep.payoffs()[0]);
    }

    @Test
    void aGradeOfOnesOwnHasTheSlopeOfItsFormula() {
        Evaluation logistic = Evaluation.of(Evaluation.Kind.LOGISTIC, 5);
        Grade own = Grade.of(Evaluation.of(logistic::grade, 5));
        for (double level : new double[] {-9, -1, 1, 2}) {
            assertEquals(Grade.of(logistic).logElasticity(level), own.logElasticity(level), 1e-4);
        }
        double[] landmarks = ((Grade.Irregular) own).landmarks(2, 6).toArray();
        assertEquals(2 + 4.0 / (landmarks.length + 1), landmarks[0], 1e-12);
        assertEquals(6 - 4.0 / (landmarks.length + 1), landmarks[landmarks.length - 1], 1e-12);
    }

    @Test
    void aGradeOfOnesOwnWithAJumpIsSolvedByBestResponses() {
        Game game = Game.of(0.5, 0.5).withEvaluation(Evaluation.of(outcome -> outcome < 6 ? 0.01 : 10, 6));
        assertEquals(6, Solver.solve(game).predicted().outcome(), 1e-6);
    }

    @Test
    void onlyTheBestPointOfAContinuumHasDerivatives() {
        Solution solution = Solver.solve(new Game(
                List.of(new Player(0.5, 1, 1, 1), new Player(0.7, 1, 3, 1)),
                0.5,
                10,
                Evaluation.of(Evaluation.Kind.STEP, 12)));
        assertEquals(Optional.empty(), Derivatives.of(solution.predicted()).obstacle());
        double[] efforts = solution.predicted().efforts();
        Profile beside = solution.nearest(efforts[0] + 0.03, efforts[1] - 0.03);
        assertTrue(Derivatives.of(beside).obstacle().orElseThrow().contains("continuum"));
    }

    @Test
    void profilesThatAllButCoincideAreOne() {
        assertEquals(
                2,
                Ranking.distinct(List.of(new double[] {0.2, 0.6}, new double[] {0.2 + 1e-7, 0.6 + 1e-7}, new double[] {
                            0.2 + 3e-7, 0.6 - 3e-7
                        }))
                        .size());
    }
}
