package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.equilibrium.internal.GridGame;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;

class WelfareTest {
    private static double welfare(Game game, double[] efforts) {
        return Arrays.stream(game.payoffs(efforts)).sum();
    }

    private static Profile optimum(Game game) {
        return Welfare.optimum(game, Solver.solve(game));
    }

    @Test
    void nothingOnAGridBeatsTheOptimum() {
        Random random = new Random(4);
        for (int i = 0; i < 90; i++) {
            Game game = Games.random(random, 2 + i % 2, Evaluation.Kind.values()[i % 3], -10, -1, 0.5, 1, 2, 10);
            GridGame grid = GridGame.of(game, game.size() == 2 ? 41 : 13);
            double best = IntStream.range(0, grid.profiles())
                    .mapToDouble(at -> welfare(game, grid.efforts(at)))
                    .max()
                    .orElseThrow();
            assertTrue(optimum(game).welfare() >= best * (1 - 1e-4), game::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 10})
    void noPlayerCanRaiseWelfareAloneAtTheOptimum(int size) {
        Random random = new Random(size);
        for (int i = 0; i < 4; i++) {
            Game game = Games.random(random, size, Evaluation.Kind.LOGISTIC, -3, 0.5, 1);
            Profile optimum = optimum(game);
            for (int move = 0; move < 2 * size; move++) {
                double[] moved = optimum.efforts();
                moved[move / 2] = Math.max(0, Math.min(moved[move / 2] + (move % 2 == 0 ? 0.005 : -0.005), 1));
                assertTrue(welfare(game, moved) <= optimum.welfare() * (1 + 1e-6), game::toString);
            }
        }
    }

    /** Free time is worth its square, so the least is lost when a few do all the work, and the rest none. */
    @ParameterizedTest
    @ValueSource(ints = {6, 12, 40})
    void anAdditiveMarkIsBestLeftToAFew(int size) {
        Game game = Games.graded(
                Evaluation.Kind.STEP,
                1,
                12.5,
                DoubleStream.generate(() -> 0.5).limit(size).toArray());
        assertEquals(10 * 100 * (size - 3 + 0.25), optimum(game).welfare(), 0.1);
    }
}
