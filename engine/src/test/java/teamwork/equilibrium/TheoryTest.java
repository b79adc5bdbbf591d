package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.game.Evaluation.Kind.LOGISTIC;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.Curves;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;

class TheoryTest {
    private final Random random = new Random(11);

    @Test
    void additiveReplacementIsThePapersFormula() {
        Theory theory = Theory.of(Games.logistic(1, 5, 0.3, 0.8));
        assertArrayEquals(new double[] {8 - (1 + Math.exp(1))}, theory.replacement(1, 5.5), 1e-12);
        assertArrayEquals(new double[] {0}, theory.replacement(0, 5.5));
        assertEquals(0, theory.replacement(1, theory.standaloneOutcome(1) - 0.01).length);
    }

    @Test
    void aPlayerIsIndifferentWhereTheyDropOut() {
        for (int i = 0; i < 200; i++) {
            Theory theory = Theory.of(Games.random(random, 1, LOGISTIC, 1.1, 2, 10));
            theory.dropout(0).ifPresent(dropout -> {
                assertEquals(dropout.effort(), theory.bestResponse(0, dropout.othersOutcome() * (1 - 1e-7)), 1e-4);
                assertEquals(0, theory.bestResponse(0, dropout.othersOutcome() * (1 + 1e-7)));
            });
        }
        assertTrue(Theory.of(Games.logistic(2, 5, 0.8)).dropout(0).isPresent());
    }

    @Test
    void everyEquilibriumLiesOnTheShareCorrespondences() {
        for (int i = 0; i < 100; i++) {
            Game game = Games.random(random, 3, LOGISTIC, -3, 0.5, 1, 1.4, 3);
            for (Profile equilibrium : Solver.solve(game).equilibria()) {
                double share = equilibrium.shares()[0];
                double[] shares = Theory.of(game).share(0, equilibrium.outcome());
                assertTrue(equilibrium.isCollapse() || Arrays.stream(shares).anyMatch(s -> Math.abs(s - share) < 1e-7));
            }
        }
    }

    @Test
    void replacementMovesAsThePapersComparativeStaticsSay() {
        for (int i = 0; i < 100; i++) {
            double rho = new double[] {-10, -1, 0.5, 1}[i % 4];
            double[] base = {random.nextDouble(0.6, 0.9), 1, random.nextDouble(1, 2), 10, random.nextDouble(3, 7)};
            double outcome = Theory.of(player(rho, base)).standaloneOutcome(0) * (rho < 0 ? 0.6 : 1.04);
            double work = Theory.of(player(rho, base)).replacement(0, outcome)[0];
            // More expertise, weight, time or a higher mark raise the contribution; more alpha lowers it.
            for (int key = 0; key < base.length; key++) {
                double[] raised = base.clone();
                raised[key] *= 1.001;
                double change = Theory.of(player(rho, raised)).replacement(0, outcome)[0] - work;
                assertTrue(key == 2 ? change < 0 : change > 0, "rho " + rho + ", parameter " + key);
            }
        }
    }

    private static Game player(double rho, double[] v) {
        return new Game(List.of(new Player(v[0], v[1], v[2], 1)), rho, v[3], Evaluation.of(LOGISTIC, v[4]));
    }

    @Test
    void theDrawnShareCurveLiesOnTheCorrespondence() {
        Theory theory = Theory.of(Games.logistic(3, 7, 0.9, 0.9));
        Curves.ShareCurve curve = new Curves(Games.logistic(3, 7, 0.9, 0.9)).shareCurve(0, 8, 12);
        assertEquals(12, Arrays.stream(curve.outcomes()).max().orElseThrow(), 1e-12);
        assertEquals(0, curve.outcomes().length % 10);
        for (int i = 0; i < curve.outcomes().length; i++) {
            double share = curve.shares()[i];
            assertEquals(i % 10 == 9, Double.isNaN(share));
            assertTrue(i % 10 == 0
                    || i % 10 > 7
                    || Arrays.stream(theory.share(0, curve.outcomes()[i])).anyMatch(s -> Math.abs(s - share) < 1e-7));
        }
    }

    @Test
    void anEquilibriumsContributionsAreStationaryAtItsOutcome() {
        Game game = Games.logistic(3, 7, 0.9, 0.9);
        for (Profile equilibrium : Solver.solve(game).equilibria()) {
            double work = equilibrium.contributions()[0];
            assertEquals(work > 0 ? equilibrium.outcome() : 0, new Curves(game).stationaryOutcome(0, work), 1e-8);
        }
    }
}
