package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.equilibrium.internal.GridGame;
import teamwork.game.Game;

/** The trace keeps to the branch from uniform play where another one passes close by. */
class LogitBranchTest {
    private static final double COLD = 0.01;

    @Test
    void theSlightlyStrongerOfAPairDoesTheWork() {
        Logit logit = Logit.of(Game.of(0.7, 0.701).withRho(10), 101, COLD);
        assertEquals(Logit.Stop.ARRIVED, logit.stop());
        assertArrayEquals(new double[] {0.0015953, 0.7135812}, logit.meanEfforts(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void nearEqualTeamsEndWhereASlowTraceDoes(int size) {
        Random random = new Random(size);
        int arms = size == 2 ? 21 : 8;
        for (double spread : new double[] {1e-2, 1e-3, 1e-4, 1e-5, 1e-6}) {
            for (double rho : new double[] {5, 10, 100}) {
                double least = random.nextDouble(0.6, 0.85);
                Game game = Game.of(random.doubles(size, least, least + spread).toArray())
                        .withRho(rho);
                Logit logit = Logit.of(game, arms, COLD);
                assertEquals(Logit.Stop.ARRIVED, logit.stop(), game::toString);
                double[][] slow = slowTrace(game, arms);
                for (int player = 0; player < size; player++) {
                    assertArrayEquals(slow[player], logit.policy(player), 1e-6, game::toString);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void equalPlayersPlayAlike(int size) {
        double[] expertise = new double[size];
        Arrays.fill(expertise, 0.7);
        expertise[0] = Math.nextUp(0.7);
        Logit logit = Logit.of(Game.of(expertise).withRho(10), 21, COLD);
        assertEquals(Logit.Stop.ARRIVED, logit.stop());
        double[] efforts = logit.meanEfforts();
        assertEquals(StatUtils.min(efforts), StatUtils.max(efforts), 1e-9 + logit.error());
    }

    @Test
    void equalPlayersStayAlikeWhileAThirdLeavesThem() {
        double[] efforts =
                Logit.of(Game.of(0.7, 0.7, 0.699).withRho(10), 21, COLD).meanEfforts();
        assertEquals(efforts[0], efforts[1], 1e-9);
        assertTrue(efforts[0] > 0.06 && efforts[2] < 1e-4, Arrays.toString(efforts));
    }

    /** Two players who gain by choosing different arms split at λ = 2, and nothing says which way. */
    @Test
    void stopsAtAFork() {
        LogitPath path = new LogitPath(2, 2, p -> new double[][] {{p[1][1], p[1][0]}, {p[0][1], p[0][0]}});
        assertEquals(Logit.Stop.FORK, path.traceTo(10));
        assertEquals(2, path.lambda(), 1e-4);
    }

    @Test
    void stopsWhenItsStepsAreUsedUp() {
        LogitPath path = new LogitPath(1, 2, p -> new double[][] {{0, 0}});
        assertEquals(Logit.Stop.STEP_LIMIT, path.traceTo(1e300));
    }

    /**
     * Cools in small stages, and lets the policies settle at each by damped iteration on the game's own payoffs. That follows
     * a stable branch, and shares nothing with the tracer.
     */
    private static double[][] slowTrace(Game game, int arms) {
        double[][] payoffs = GridGame.of(game, arms).payoffs();
        double[][] policies = new double[game.size()][arms];
        Arrays.stream(policies).forEach(policy -> Arrays.fill(policy, 1.0 / arms));
        int stages = 200;
        for (int stage = 0; stage <= stages; stage++) {
            double temperature = Math.pow(COLD, (double) stage / stages);
            double change = 1;
            for (int round = 0; round < 2000 && change > 1e-10; round++) {
                double[][] responses = responses(payoffs, policies, temperature);
                change = 0;
                for (int player = 0; player < policies.length; player++) {
                    change = Math.max(change, MathArrays.distanceInf(policies[player], responses[player]));
                    policies[player] = MathArrays.normalizeArray(
                            MathArrays.ebeAdd(policies[player], MathArrays.scale(0.5, responses[player])), 1);
                }
            }
        }
        return policies;
    }

    private static double[][] responses(double[][] payoffs, double[][] policies, double temperature) {
        int players = policies.length;
        int arms = policies[0].length;
        double[][] expected = new double[players][arms];
        int[] played = new int[players];
        for (int profile = 0; profile < payoffs[0].length; profile++) {
            for (int player = 0; player < players; player++) {
                double chance = 1;
                for (int other = 0; other < players; other++) {
                    chance *= other == player ? 1 : policies[other][played[other]];
                }
                expected[player][played[player]] += chance * payoffs[player][profile];
            }
            for (int player = 0; player < players && ++played[player] == arms; player++) {
                played[player] = 0;
            }
        }
        for (int player = 0; player < players; player++) {
            double[] own = expected[player];
            double best = StatUtils.max(own);
            Arrays.setAll(own, arm -> Math.exp((own[arm] / best - 1) / temperature));
            expected[player] = MathArrays.normalizeArray(own, 1);
        }
        return expected;
    }
}
