package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.Curves;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/** With rho below 0, one contribution of 0 makes the outcome 0, whatever the others do. */
class OutcomeOfZeroTest {
    @Test
    void theReplacementsOfATeamWithAPlayerOfNoExpertiseGiveNothing() {
        for (double rho : new double[] {-0.5, -10, -500}) {
            Profile collapse = Solver.solve(Game.of(0, 0.8).withRho(rho)).predicted();
            for (double outcome : new double[] {0, 1e-9, 3, 100}) {
                assertEquals(0, new Curves(collapse.game()).aggregateReplacement(collapse.efforts(), outcome));
            }
        }
    }

    @Test
    void workForAnOutcomeOfZeroHasNoDerivative() {
        Game game = Game.of(0.5, 0.5, 0.5).withRho(-3).withEvaluation(Evaluation.of(Evaluation.Kind.LINEAR, 5));
        Profile inVain = Profile.of(game, 0.4, 0, 0);
        assertEquals(0, inVain.regret());
        Derivatives derivatives = Derivatives.of(inVain);
        assertEquals(Map.of(), derivatives.slopes());
        assertTrue(derivatives.obstacle().orElseThrow().contains("an outcome of 0"));
    }
}
