package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.equilibrium.internal.GridGame;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;

class LogitTest {
    @ParameterizedTest
    @CsvSource({"1, 0.586784, 0.451807", "2, 0.617522, 0.371982"})
    void tracesOchssGame(double lambda, double row, double column) {
        LogitPath path = new LogitPath(
                2, 2, p -> new double[][] {{1.1141 * p[1][0], 0.2785 * p[1][1]}, {1.1141 * p[0][1], 1.1141 * p[0][0]}});
        assertEquals(Logit.Stop.ARRIVED, path.traceTo(lambda));
        assertArrayEquals(
                new double[] {row, column}, new double[] {path.policies()[0][0], path.policies()[1][0]}, 1e-6);
    }

    /** Each arm's expected payoff, by a sum over every profile. */
    private static double[] response(Game game, Logit logit, int arms, int player, double temperature) {
        GridGame grid = GridGame.of(game, arms);
        double[] expected = new double[arms];
        for (int profile = 0; profile < grid.profiles(); profile++) {
            double[] efforts = grid.efforts(profile);
            double chance = 1;
            for (int other = 0; other < efforts.length; other++) {
                chance *= other == player ? 1 : logit.policy(other)[(int) Math.round(efforts[other] * (arms - 1))];
            }
            expected[(int) Math.round(efforts[player] * (arms - 1))] += chance * game.payoffs(efforts)[player];
        }
        double best = StatUtils.max(expected);
        return MathArrays.normalizeArray(
                Arrays.stream(expected)
                        .map(u -> best > 0 ? Math.exp((u / best - 1) / temperature) : 1)
                        .toArray(),
                1);
    }

    @Test
    void eachPolicyIsTheSoftmaxOfItsExpectedPayoffs() {
        Random random = new Random(3);
        for (int i = 0; i < 90; i++) {
            Game game = Games.random(random, 1 + i % 3, Evaluation.Kind.values()[i / 3 % 3], -10, -2, 0.5, 1, 3, 10);
            double[] temperatures = random.doubles(game.size(), 0.02, 0.3).toArray();
            Logit logit = Logit.of(game, 15, temperatures);
            assertTrue(logit.converged() && logit.error() == 0, game::toString);
            for (int player = 0; player < game.size(); player++) {
                assertArrayEquals(
                        response(game, logit, 15, player, temperatures[player]),
                        logit.policy(player),
                        1e-6,
                        game::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-10, -1, 0.5, 1, 3, 10})
    void theAggregateIsWithinItsStatedErrorOfTheExactAnswer(double rho) {
        Game game = Games.logistic(rho, rho == 0.5 ? 30 : rho < 0 ? 2 : 7, 0.4, 0.6, 0.7, 0.9);
        Logit logit = Logit.of(game, 21, 0.1);
        LogitPath exact = new LogitPath(
                4, 21, new LogitPayoffs(game, 21, new ExpectedGrades(game, 21, ExpectedGrades.EXACT), new double[] {
                    1, 1, 1, 1
                }));
        assertEquals(Logit.Stop.ARRIVED, exact.traceTo(10));
        assertTrue(logit.converged() && logit.error() < 0.005, "error " + logit.error());
        for (int player = 0; player < 4; player++) {
            double[] policy = exact.policies()[player];
            assertEquals(
                    IntStream.range(0, 21)
                            .mapToDouble(arm -> policy[arm] * arm / 20)
                            .sum(),
                    logit.meanEfforts()[player],
                    2 * logit.error());
        }
    }

    @Test
    void saysWhenTheBranchCannotBeFollowed() {
        LogitPath torn = new LogitPath(1, 2, p -> new double[][] {{p[0][0] < 0.8 ? 1 : -1, 0}});
        assertEquals(Logit.Stop.DEAD_END, torn.traceTo(10));
        assertEquals(Math.log(4), torn.lambda(), 0.01);
        assertThrows(IllegalArgumentException.class, () -> Logit.of(Game.of(new double[65]), 11, 0.1));
    }

    @Test
    void theModeAndQuantilesAreThoseOfThePolicy() {
        Logit logit = Logit.of(Game.of(0.3, 0.8), 21, 0.1, 0.1);
        double[] policy = logit.policy(1);
        assertEquals(Arrays.stream(policy).max().orElseThrow(), policy[(int) Math.round(20 * logit.mode(1))]);
        for (double share : new double[] {0.1, 0.5, 0.9}) {
            int arm = (int) Math.round(20 * logit.quantile(1, share));
            assertTrue(Arrays.stream(policy, 0, arm).sum() < share
                    && Arrays.stream(policy, 0, arm + 1).sum() >= share);
        }
    }
}
