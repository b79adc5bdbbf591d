package teamwork.game;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GameTest {
    @Test
    void followsTheFormulas() {
        Game game = new Game(
                List.of(new Player(0.6, 1, 2, 1), new Player(0.4, 4, 1, 3)),
                2,
                10,
                Evaluation.of(Evaluation.Kind.LOGISTIC, 5));
        assertEquals(5, game.outcome(0.5, 0.5), 1e-14);
        assertArrayEquals(new double[] {0.36, 0.64}, game.shares(0.5, 0.5), 1e-14);
        assertArrayEquals(new double[] {125, 75}, game.payoffs(0.5, 0.5), 1e-11);
    }

    @Test
    void extremeRhoGivesTheLeastAndTheMost() {
        assertEquals(3, Games.logistic(-10_000, 5, 0.3, 0.8).outcome(1, 1), 1e-12);
        assertEquals(8, Games.logistic(10_000, 5, 0.3, 0.8).outcome(1, 1), 1e-12);
        assertEquals(0, Games.logistic(-1, 5, 0.3, 0.8).outcome(0, 1));
    }

    @Test
    void passingAllowsForRoundingAndNoMore() {
        assertTrue(Evaluation.of(Evaluation.Kind.STEP, 5).passes(4.99996));
        assertFalse(Evaluation.of(Evaluation.Kind.STEP, 5).passes(4.99994));
    }

    @Test
    void potentialMovesWithTheDeviatorsLogPayoff() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Game game = Games.random(random, 3, Evaluation.Kind.LOGISTIC, -5, 0.5, 1, 4);
            double[] before = random.doubles(3).toArray();
            double[] after = {random.nextDouble(), before[1], before[2]};
            double change = Math.log(game.payoffs(after)[0] / game.payoffs(before)[0]);
            assertEquals(change, game.potential(after) - game.potential(before), 1e-10);
        }
    }

    @Test
    void namesTheParameterTheValueAndWhatIsAllowed() {
        assertEquals(
                "expertise is 1.5, but must be a number from 0 to 1",
                assertThrows(IllegalArgumentException.class, () -> Game.of(1.5)).getMessage());
        assertThrows(IllegalArgumentException.class, () -> Game.of(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Game.of(0.5).withRho(0));
        assertThrows(IllegalArgumentException.class, () -> Game.of(new double[257]));
    }
}
