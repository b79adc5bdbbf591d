package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/** What {@code solve} says in words is true of its numbers. */
class SolveExplanationTest {
    private static final String EQUALS = "solve --expertise 0.9,0.9 --rho 3 --threshold 7";

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.replaceAll("\\s+", " ").contains(part), part + " is not in: " + text);
        }
    }

    @Test
    void eachTableSaysWhoseOutcomeItTakes() {
        assertHas(
                Cli.ok(EQUALS, "--explain"),
                "arXiv 2409.17214",
                "outcome of the others alone best response, % of turn 0 77.8",
                "outcome of the whole team replacement, units of work",
                "7 0 or 7 0.0 or 100.0",
                "The whole team's outcome is then 7.049");
    }

    @Test
    void onlyPlayersWhoAreAlikeShareAnExplanation() {
        String out = Cli.ok("solve --expertise 0.9,0.5,0.9 --rho 3 --explain");
        assertHas(out, "Each of players 1, 3 Alone", "Player 2 Alone");
        assertEquals(2, StringUtils.countMatches(out, "Alone, the player"));
    }

    @Test
    void aTieForThePredictionIsNamed() {
        assertHas(Cli.ok(EQUALS), "Equilibria 1 and 2 tie in potential");
        assertHas(Cli.ok("solve --expertise 0.9 --players 3 --rho 10 --predicted"), "Equilibria 1 to 3 tie");
        Game unequal = Game.of(0.9, 0.89).withRho(3).withEvaluation(Evaluation.of(Evaluation.Kind.LOGISTIC, 7));
        assertEquals(1, Solver.solve(unequal).tiedForFirst());
    }

    @Test
    void aShareIsAnElasticity() {
        assertHas(Cli.ok("solve --expertise 0.3,0.8 --rho -10"), " 80.4 ", "elasticity");
        Game game = Game.of(0.3, 0.8).withRho(-10);
        Profile predicted = Solver.solve(game).predicted();
        double[] efforts = predicted.efforts();
        Profile harder = Profile.of(game, 1.0001 * efforts[0], efforts[1]);
        assertEquals(0.804, (harder.outcome() / predicted.outcome() - 1) / 0.0001, 1e-3);
    }
}
