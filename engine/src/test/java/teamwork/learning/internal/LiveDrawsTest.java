package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.greedy.EpsilonGreedy;
import teamwork.learning.internal.softmax.Softmax;
import teamwork.learning.internal.softmax.Trees;

/**
 * The draws during real training, against the exact policy in doubles. Each case has two statistics with a
 * false-alarm rate of 1e-6 each, so a correct sampler fails the 21 cases with fresh seeds once in 23,000 runs.
 */
class LiveDrawsTest {
    private static final double FALSE_ALARM_RATE = 1e-6;
    private static final int TEAMS = 32;
    private static final int EPISODES = 3000;

    /** Each draw's place in its policy's distribution function, which must be uniform, and its log weight's score. */
    private static final class Evidence {
        final long[] places = new long[64];
        final Random random = new Random(1);
        double score;
        double variance;

        void add(double[] logWeights, double[] weights, int arm) {
            double sum = 0;
            double below = 0;
            double mean = 0;
            double square = 0;
            for (int j = 0; j < weights.length; j++) {
                below = j == arm ? sum : below;
                sum += weights[j];
                mean += weights[j] * logWeights[j];
                square += weights[j] * logWeights[j] * logWeights[j];
            }
            places[
                    (int) Math.min(
                            (below + random.nextDouble() * weights[arm]) / sum * places.length, places.length - 1)]++;
            score += logWeights[arm] - mean / sum;
            variance += square / sum - mean * mean / sum / sum;
        }

        double pValue() {
            double[] even = new double[places.length];
            Arrays.fill(even, 1);
            // The 1 keeps the normal approximation sound where the policy has all but no spread.
            double z = score / Math.sqrt(variance + 1);
            return Math.min(
                    new ChiSquareTest().chiSquareTest(even, places),
                    2 * new NormalDistribution().cumulativeProbability(-Math.abs(z)));
        }
    }

    /** The p-value of the arms that each cell holds just before a pass. */
    private static double pValue(IntFunction<Team> team, String before) {
        List<Team> teams = IntStream.range(0, TEAMS).mapToObj(team).toList();
        Batch batch = Batches.vector(teams);
        Evidence evidence = new Evidence();
        batch.watch(before, () -> {
            // An invalid tree proposes nonsense, which would fail the test even if no rejection were needed.
            for (int i = 0; i < 2 * TEAMS; i++) {
                int cell = batch.shape.cell(i / 2, i % 2);
                if (before.equals("settle doubts") && Trees.isInvalid(batch.sampler, cell)) {
                    continue;
                }
                double[] logWeights = logPolicy(batch, teams.get(i / 2), cell);
                evidence.add(
                        logWeights, Arrays.stream(logWeights).map(Math::exp).toArray(), batch.bandits.arm[cell]);
            }
        });
        while (batch.episode() < EPISODES) {
            batch.playEpisode();
        }
        return evidence.pValue();
    }

    /** The log of each arm's chance, up to a constant, from the definitions of the two policies. */
    private static double[] logPolicy(Batch batch, Team team, int cell) {
        Bandit own = team.bandits().get(0);
        double[] q = new double[team.arms()];
        Arrays.setAll(q, arm -> batch.bandits.tables.value(cell, arm));
        double best = Arrays.stream(q).max().orElseThrow();
        if (team.sampler() == EpsilonGreedy.kindFor(team.arms())) {
            double ofBest = (1 - own.epsilon())
                    / Arrays.stream(q).filter(value -> value == best).count();
            return Arrays.stream(q)
                    .map(value -> Math.log(own.epsilon() / q.length + (value == best ? ofBest : 0)))
                    .toArray();
        }
        double temperature = own.temperature()
                * Math.pow(own.finalTemperature() / own.temperature(), batch.episode() / (EPISODES - 1.0));
        return Arrays.stream(q)
                .map(value -> best == 0 ? 0 : (value / best - 1) / temperature)
                .toArray();
    }

    private static IntFunction<Team> teams(
            SamplerKind sampler,
            int arms,
            Evaluation.Kind kind,
            double mark,
            double first,
            double last,
            double initialQ) {
        Bandit bandit = new Bandit(first, last, 200, 0.3, 1, 1, Batches.flat(arms, initialQ));
        return i -> Batches.team(
                Games.graded(kind, new double[] {1, -10, 10}[i % 3], mark, 0.5, 0.8),
                bandit,
                sampler,
                arms,
                EPISODES,
                i);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "annealed, 101, LOGISTIC, 5, 0.3, 0.01, 0",
        "constant, 101, LOGISTIC, 5, 0.1, 0.1, 0",
        "rising, 101, LOGISTIC, 5, 0.02, 3, 0",
        "cold, 101, LINEAR, 5, 0.001, 0.001, 300",
        "the whole range, 40, LOGISTIC, 5, 1000, 0.001, 0",
        "hot, 40, LOGISTIC, 5, 1000, 1000, 0",
        "ties from initial_q, 101, LOGISTIC, 3, 0.05, 0.01, 1000",
        "ties at 0, 101, STEP, 5, 0.3, 0.01, 0",
        "all 0, 33, STEP, 50, 0.3, 0.001, 0",
        "changes of unit, 101, LOGISTIC, 40, 0.3, 0.01, 0",
        "many branches, 300, LOGISTIC, 5, 0.3, 0.01, 0",
        "two tiers, 600, LOGISTIC, 5, 0.3, 0.01, 0",
        "few arms, 11, LOGISTIC, 5, 1000, 0.001, 0",
        "few arms and ties, 32, STEP, 5, 0.01, 0.3, 1000",
        "few arms and all 0, 3, STEP, 50, 0.3, 0.01, 0"
    })
    void followTheExactPolicy(
            String name, int arms, Evaluation.Kind kind, double mark, double first, double last, double initialQ) {
        double p = pValue(teams(Softmax.kindFor(arms), arms, kind, mark, first, last, initialQ), "steps");
        assertTrue(p > FALSE_ALARM_RATE, "p = " + p);
    }

    @ParameterizedTest
    @CsvSource({
        "11, LOGISTIC, 5, 0",
        "64, STEP, 8, 1000",
        "3, STEP, 50, 0",
        "101, LOGISTIC, 40, 0",
        "300, STEP, 8, 1000",
        "65, STEP, 50, 0"
    })
    void followTheEpsilonGreedyPolicy(int arms, Evaluation.Kind kind, double mark, double initialQ) {
        double p = pValue(teams(EpsilonGreedy.kindFor(arms), arms, kind, mark, 1, 1, initialQ), "steps");
        assertTrue(p > FALSE_ALARM_RATE, "p = " + p);
    }

    @Test
    void butNotWithTheRejectionStepOff() {
        double p = pValue(teams(Softmax.kindFor(101), 101, Evaluation.Kind.LOGISTIC, 5, 0.3, 0.01, 0), "settle doubts");
        assertTrue(p < 1e-12, "p = " + p);
    }

    /** Past the first episodes the one paid arm has all the weight. The bits are those that make each uniform 0 or nearly 1. */
    @ParameterizedTest
    @CsvSource({"11, sum weights", "101, pick branches", "1001, pick branches"})
    void neverTakeAnArmOfNoWeight(int arms, String firstPass) {
        Bandit cold = new Bandit(1e-6, 1e-6, 1e9, 0, 1, 1, Memory.EMPTY);
        Batch batch = Batches.vector(IntStream.range(0, TEAMS)
                .mapToObj(i -> Batches.team(Game.of(0.5), cold, Softmax.kindFor(arms), arms, EPISODES, i))
                .toList());
        int[] edges = {0, -1, 1, 511, Integer.MIN_VALUE, 0x144cbc89, -0x144cbc89};
        batch.watch(firstPass, () -> {
            if (batch.episode() > 20) {
                Arrays.fill(batch.generators.random, edges[batch.episode() % edges.length]);
            }
        });
        batch.watch("steps", () -> {
            for (int team = 0; team < TEAMS && batch.episode() > 20; team++) {
                int cell = batch.shape.cell(team, 0);
                assertEquals(batch.bandits.tables.qMax(cell), batch.bandits.value[cell]);
            }
        });
        while (batch.episode() < 200) {
            batch.playEpisode();
        }
    }
}
