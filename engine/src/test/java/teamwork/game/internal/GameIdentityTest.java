package teamwork.game.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teamwork.game.Evaluation;
import teamwork.game.Evaluation.Kind;
import teamwork.game.Game;
import teamwork.game.Player;

class GameIdentityTest {
    private static final Game PAIR = Game.of(0.3, 0.8);

    private static Game graded(Kind kind, double mark, double steepness, double best, int rungs, double spacing) {
        return PAIR.withEvaluation(new Evaluation(kind, mark, steepness, best, rungs, spacing, Optional.empty()));
    }

    private static Game played(double rho, Player... players) {
        return new Game(List.of(players), rho, PAIR.turn(), PAIR.evaluation());
    }

    private static long identities(Game... games) {
        return Stream.of(games).mapToLong(GameIdentity::of).distinct().count();
    }

    @Test
    void roundsAsAFloatDoesButKeepsTheRangeOfADouble() {
        new SplittableRandom(1).doubles(10_000, -1e6, 1e6).forEach(value -> {
            assertEquals((double) (float) value, GameIdentity.rounded(value));
            assertEquals(Math.scalb((double) (float) value, 600), GameIdentity.rounded(Math.scalb(value, 600)));
        });
        assertEquals(16_777_216, GameIdentity.rounded(16_777_217));
        assertEquals(16_777_220, GameIdentity.rounded(16_777_219));
    }

    @Test
    void theLastDigitsAndParametersWithoutEffectLeaveAGameAsItIs() {
        assertEquals(
                Collections.nCopies(6, 1L),
                List.of(
                        identities(PAIR, Game.of(0.3 + 5e-16, 0.8 - 5e-16).withRho(1 + 5e-16)),
                        identities(PAIR, graded(Kind.LOGISTIC, 5, 2, 77, 1, 9)),
                        identities(PAIR, played(1, new Player(0.3, 1, 2, 7), Player.of(0.8))),
                        identities(graded(Kind.STEP, 5, 2, 10, 2, 2), graded(Kind.STEP, 5, 4, 20, 2, 2)),
                        identities(graded(Kind.LINEAR, 5, 2, 10, 1, 2), graded(Kind.LINEAR, 6, 3, 11, 2, 3)),
                        identities(played(1, Player.of(0.5)), played(-3, Player.of(0.5)))));
    }

    @Test
    void everyParameterWithAnEffectMakesAnotherGame() {
        Game[] games = {
            PAIR,
            Game.of(0.8, 0.3),
            Game.of(0.3, 0.8000001),
            PAIR.withRho(2),
            new Game(PAIR.players(), 1, 11, PAIR.evaluation()),
            played(1, new Player(0.3, 2, 2, 1), Player.of(0.8)),
            played(1, new Player(0.3, 1, 3, 1), Player.of(0.8)),
            played(1, new Player(0.3, 2, 2, 1)),
            played(2, new Player(0.3, 2, 2, 1)),
            graded(Kind.LOGISTIC, 6, 2, 10, 1, 2),
            graded(Kind.LOGISTIC, 5, 3, 10, 1, 2),
            graded(Kind.LOGISTIC, 5, 2, 10, 2, 2),
            graded(Kind.LOGISTIC, 5, 2, 10, 2, 3),
            graded(Kind.STEP, 5, 2, 10, 1, 2),
            graded(Kind.STEP, 6, 2, 10, 1, 2),
            graded(Kind.LINEAR, 5, 2, 10, 1, 2)
        };
        assertEquals(games.length, identities(games));
    }
}
