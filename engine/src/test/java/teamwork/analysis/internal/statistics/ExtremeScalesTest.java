package teamwork.analysis.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a large alpha, payoffs lie many powers of ten from 1. */
class ExtremeScalesTest {
    private static Estimate meanOfTwoGames(double scale) {
        StratifiedMean mean = new StratifiedMean();
        for (double[] values : new double[][] {{10, 11, 13}, {20, 26, 21, 29}}) {
            Moments game = new Moments();
            for (double value : values) {
                game.add(scale * value);
            }
            mean.add(game, Double.POSITIVE_INFINITY);
        }
        return mean.ofNumbers(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-120, 1e120})
    void intervalsScaleWithTheValues(double scale) {
        assertEquals(
                meanOfTwoGames(1).interval().high(),
                meanOfTwoGames(scale).interval().high() / scale,
                1e-9);
        assertEquals(
                meanOfTwoGames(2).less(meanOfTwoGames(1)).interval().high(),
                meanOfTwoGames(2 * scale).less(meanOfTwoGames(scale)).interval().high() / scale,
                1e-9);
    }

    @Test
    void aVarianceBeyondADoubleLeavesTheMeanWithoutAnInterval() {
        Estimate huge = meanOfTwoGames(1e194);
        assertEquals(meanOfTwoGames(1).mean(), huge.mean() / 1e194, 1e-9);
        assertEquals(Double.NaN, huge.interval().high());
    }
}
