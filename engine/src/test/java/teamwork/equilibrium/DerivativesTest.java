package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.Curves;
import teamwork.equilibrium.internal.Numerics;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

class DerivativesTest {
    private static Profile moved(Game game, String parameter, double by, Profile from) {
        Scenario scenario = new Scenario("", Schedule.ANNEALED, new Run(game, Learner.of(Schedule.ANNEALED), 1, 0), 1);
        Variable variable = Variable.named(parameter).orElseThrow();
        double value = variable.key().of(scenario)[Math.max(variable.player() - 1, 0)];
        return Solver.solve(scenario.with(List.of(new Setting(variable, value + by)))
                        .game())
                .equilibria()
                .stream()
                .min(Comparator.comparingDouble(profile -> profile.gap(from.efforts())))
                .orElseThrow();
    }

    @Test
    void agreeWithFiniteDifferences() {
        Random random = new Random(9);
        int checked = 0;
        double step = 1e-5;
        for (int i = 0; i < 60; i++) {
            Game plain =
                    Games.random(random, 1 + i / 3 % 3, Evaluation.Kind.values()[i % 3], -10, -2, 0.5, 1, 1.5, 3, 10);
            Game game = plain.withEvaluation(plain.evaluation().withRungs(i % 4 == 0 ? 3 : 1, 1.5));
            for (Profile equilibrium : Solver.solve(game).equilibria()) {
                for (var slope : Derivatives.of(equilibrium).slopes().entrySet()) {
                    Profile up = moved(game, slope.getKey(), step, equilibrium);
                    Profile down = moved(game, slope.getKey(), -step, equilibrium);
                    String where = slope.getKey() + " in " + game;
                    double outcome = slope.getValue().outcome();
                    assertEquals(
                            (up.outcome() - down.outcome()) / (2 * step),
                            outcome,
                            1e-4 * (1 + Math.abs(outcome)),
                            where);
                    assertArrayEquals(
                            MathArrays.scale(0.5 / step, MathArrays.ebeSubtract(up.efforts(), down.efforts())),
                            slope.getValue().efforts(),
                            1e-4,
                            where);
                    checked += outcome == 0 ? 0 : 1;
                }
            }
        }
        assertTrue(checked > 300, "checked " + checked);
    }

    private static String obstacle(Profile equilibrium) {
        Derivatives derivatives = Derivatives.of(equilibrium);
        assertEquals(Map.of(), derivatives.slopes());
        return derivatives.obstacle().orElseThrow();
    }

    @Test
    void sayWhereThereAreNone() {
        // Alone, the stronger gives G = 3, which is just where the weaker would start: 10 · 0.6 = alpha · G.
        assertTrue(obstacle(Solver.solve(Games.graded(Evaluation.Kind.LINEAR, 1, 5, 0.6, 0.9))
                        .predicted())
                .contains("player 1 is just starting"));
        assertTrue(obstacle(Solver.solve(Games.graded(Evaluation.Kind.STEP, 1, 2, 0.3, 0.5))
                        .predicted())
                .contains("player 1 is just starting"));
        Game pair = Games.logistic(10, 3, 0.5, 0.7);
        double ends = Numerics.root(
                x -> Theory.of(pair.withExpertise(x, 0.7)).standaloneOutcome(0)
                        - Theory.of(pair).dropout(1).orElseThrow().othersOutcome(),
                0.1,
                0.7);
        Game edge = pair.withExpertise(ends, 0.7);
        assertTrue(obstacle(Profile.of(edge, Theory.of(edge).standaloneEffort(0), 0))
                .contains("player 2 does as well"));
        assertTrue(obstacle(Profile.of(Games.graded(Evaluation.Kind.STEP, 1, 5, 0.5, 0.5), 0.4, 0.6))
                .contains("continuum"));
    }

    @Test
    void anEquilibriumIsAFixedPointOfTheAggregateReplacement() {
        for (double rho : new double[] {-10, 0.5, 1, 3}) {
            for (Profile equilibrium :
                    Solver.solve(Games.logistic(rho, 7, 0.9, 0.9)).equilibria()) {
                if (!equilibrium.isCollapse()) {
                    assertEquals(
                            equilibrium.outcome(),
                            new Curves(equilibrium.game())
                                    .aggregateReplacement(equilibrium.efforts(), equilibrium.outcome()),
                            1e-8);
                    assertNotEquals(
                            0.9 * equilibrium.outcome(),
                            new Curves(equilibrium.game())
                                    .aggregateReplacement(equilibrium.efforts(), 0.9 * equilibrium.outcome()),
                            1e-3);
                }
            }
        }
    }
}
