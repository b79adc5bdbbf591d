package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.equilibrium.internal.Curves;
import teamwork.equilibrium.internal.GridGame;
import teamwork.game.Evaluation;
import teamwork.game.Evaluation.Kind;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.TaskType;

/** Round numbers put games exactly on the edges between two cases. */
class EdgesTest {
    private static Game roundGame(Random random, Kind kind) {
        double[] expertise = random.ints(1 + random.nextInt(3), 0, 11)
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray();
        double rho = new double[] {-100, -10, -1, 0.5, 1, 3, 10, 100}[random.nextInt(8)];
        Game game = Games.graded(kind, rho, random.nextInt(10), expertise);
        return random.nextInt(4) == 0 ? game.withEvaluation(game.evaluation().withRungs(2, 2)) : game;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.0000000000000002, 0.9999999999999999})
    void aRhoThatRoundsToOneIsAdditive(double rho) {
        Game game = Game.of(0.7, 0.7, 0.2).withRho(rho);
        assertEquals(TaskType.ADDITIVE, game.taskType());
        Solution solution = Solver.solve(game);
        assertTrue(solution.complete());
        assertEquals(1, solution.equilibria().size());
        assertArrayEquals(
                Solver.solve(game.withRho(1)).predicted().efforts(),
                solution.predicted().efforts(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.0000000000000002, 1.00000005, 0.99999998, 0.999999998})
    void aStepGradeBesideRhoOneHasTheAdditivePrediction(double rho) {
        Game game = Games.graded(Kind.STEP, rho, 5, 0.3, 0.5);
        assertEquals(TaskType.ADDITIVE, game.taskType());
        assertArrayEquals(
                new double[] {0.5, 0.7}, Solver.solve(game).predicted().efforts(), 1e-6);
    }

    @Test
    void aPlayerWhoseWholeTurnJustReachesTheMarkCanBeAtAnEquilibrium() {
        Solution solution = Solver.solve(Games.graded(Kind.STEP, 10, 3, 0.8, 0.3));
        assertEquals(0, solution.nearest(0, 1).gap(0, 1), 1e-12);
        assertEquals(0.02, solution.nearest(0.01, 0.98).gap(0.01, 0.98), 1e-9);
    }

    /** The slack under a mark lets an outcome fall short by 1e-5, so the gap can be a little above 0. */
    @Test
    void effortsWithoutRegretHaveNoGap() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Game game = roundGame(random, Kind.STEP);
            Solution solution = Solver.solve(game);
            GridGame grid = GridGame.of(game, game.size() < 3 ? 11 : 6);
            for (int profile = 0; profile < grid.profiles(); profile++) {
                double[] efforts = grid.efforts(profile);
                Profile onArms = Profile.of(game, efforts);
                if (onArms.regret() == 0) {
                    assertEquals(0, solution.nearest(efforts).gap(efforts), 1e-4, () -> onArms + " in " + game);
                }
            }
        }
    }

    @Test
    void aDerivativeIsFiniteOrLeftOutWithAReason() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            Game game = roundGame(random, Kind.values()[i % 3]);
            Solver.solve(game).equilibria().forEach(EdgesTest::assertFiniteOrExplained);
            GridGame.of(game, 6).equilibria().forEach(EdgesTest::assertFiniteOrExplained);
            Solver.solve(Games.wild(random, 1 + i % 4)).equilibria().forEach(EdgesTest::assertFiniteOrExplained);
        }
    }

    @Test
    void aJumpOrACornerInAGradeOfOnesOwnHasNoDerivative() {
        for (DoubleUnaryOperator curve : List.<DoubleUnaryOperator>of(g -> g >= 1.5 ? 1 : 0, g -> Math.min(g, 0.8))) {
            Game game = Game.of(0.3).withEvaluation(Evaluation.of(curve, 5));
            Derivatives derivatives = Derivatives.of(Solver.solve(game).predicted());
            assertEquals(Map.of(), derivatives.slopes());
            assertTrue(derivatives.obstacle().orElseThrow().contains("a jump or a corner"));
        }
        Game smooth = Game.of(0.3).withEvaluation(Evaluation.of(Math::sqrt, 5));
        assertEquals(
                2,
                Derivatives.of(Solver.solve(smooth).predicted())
                        .slopes()
                        .get("expertise_1")
                        .outcome(),
                1e-3);
    }

    private static void assertFiniteOrExplained(Profile equilibrium) {
        Derivatives derivatives = Derivatives.of(equilibrium);
        derivatives
                .slopes()
                .forEach((name, slope) -> assertTrue(
                        Double.isFinite(slope.outcome())
                                && Arrays.stream(slope.efforts()).allMatch(Double::isFinite),
                        () -> name + " at " + equilibrium + " in " + equilibrium.game()));
        int all = Derivatives.parameters(equilibrium.efforts().length).size();
        assertEquals(derivatives.slopes().size() < all, derivatives.obstacle().isPresent());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-500, -10, 0.5, 1, 3, 500})
    void theAggregateReplacementAtZeroIsItsLimit(double rho) {
        Game game = Game.of(0.3, 0.8).withRho(rho);
        Curves curves = new Curves(game);
        double[] like = Solver.solve(game).predicted().efforts();
        assertEquals(curves.aggregateReplacement(like, 1e-30), curves.aggregateReplacement(like, 0), 1e-9);
        assertTrue(curves.aggregateReplacement(like, 0) >= 0);
    }

    @Test
    void theOptimumReachesAMarkThatTakesOnePlayersWholeTurn() {
        Game game = Games.graded(Kind.STEP, -100, 3, 0.3, 0.5);
        Profile optimum = Welfare.optimum(game, Solver.solve(game));
        assertTrue(optimum.passes() && optimum.welfare() > 30, optimum::toString);
    }
}
