package teamwork.analysis.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.analysis.Interval;

/** Simulates games of which a test keeps each run with some chance, and checks the interval of the kept runs' mean. */
class ChosenRunsTest {
    private static final int TRIALS = 2000;

    private static Interval keptMean(double[] means, double[] chances, int replicates, Random random) {
        Strata.Pool pool = new Strata(new boolean[] {true}, false).newPool();
        for (int game = 0; game < means.length; game++) {
            Stratum stratum = pool.stratum(game);
            stratum.beginSeed(replicates);
            stratum.raiseCeiling(0, Double.POSITIVE_INFINITY);
            for (int run = 0; run < replicates; run++) {
                if (random.nextDouble() < chances[game]) {
                    stratum.add(0, means[game] + 0.1 * random.nextGaussian());
                }
            }
        }
        return pool.means()[0].student(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"3, 30, 0.2, 0.9", "10, 10, 0.1, 0.6", "40, 2, 0.2, 0.8", "10, 20, 1, 1"})
    void theIntervalCoversTheMeanOfAllRunsThatWouldBeKept(
            int games, int replicates, double leastChance, double mostChance) {
        Random random = new Random(games);
        double[] means = random.doubles(games, 0, 5).toArray();
        double[] chances = new double[games];
        double truth = 0;
        for (int game = 0; game < games; game++) {
            chances[game] = leastChance + (mostChance - leastChance) * game / (games - 1);
            truth += chances[game] * means[game];
        }
        truth /= StatUtils.sum(chances);

        int covered = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Interval interval = keptMean(means, chances, replicates, random);
            covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
        }
        System.out.println("Coverage over chosen runs: " + 100.0 * covered / TRIALS + "%");
        assertTrue(covered > 0.93 * TRIALS && covered < 0.995 * TRIALS, covered + " of " + TRIALS);
    }

    @Test
    void oneKeptRunOfEachGameGivesStudentsIntervalOverTheRuns() {
        Strata.Pool pool = new Strata(new boolean[] {true}, false).newPool();
        for (int game = 1; game <= 3; game++) {
            Stratum stratum = pool.stratum(game);
            stratum.beginSeed(10);
            stratum.raiseCeiling(0, 100);
            stratum.add(0, game);
        }
        Interval interval = pool.means()[0].student(-100);
        assertEquals(2, interval.mean(), 1e-12);
        assertEquals(2 + 4.302653 / Math.sqrt(3), interval.high(), 1e-5);
    }

    @Test
    void aSeedOfOneReplicateAfterOthersLeavesAnEstimate() {
        ChosenCount count = new ChosenCount();
        count.beginSeed(2);
        count.add();
        count.add();
        count.beginSeed(1);
        count.add();
        assertEquals(1, count.variance());
    }

    @Test
    void gamesWithoutReplicatesGiveNoInterval() {
        assertTrue(Double.isNaN(keptMean(new double[] {1, 2, 3}, new double[] {1, 1, 1}, 1, new Random(1))
                .low()));
    }
}
