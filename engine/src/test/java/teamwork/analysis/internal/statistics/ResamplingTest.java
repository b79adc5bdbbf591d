package teamwork.analysis.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.analysis.Interval;

class ResamplingTest {
    private static final double[] VALUES = {1, 2, 3, 6};

    /** For a mean, the jackknife gives Student's interval. Here s² is 14/3, and t is 3.182446 for three degrees. */
    @Test
    void theJackknifeOfAMeanIsStudentsInterval() {
        Interval interval = Resampling.jackknife(VALUES.length, leftOut -> IntStream.range(0, VALUES.length)
                .filter(i -> i != leftOut)
                .mapToDouble(i -> VALUES[i])
                .average()
                .orElseThrow());
        assertEquals(3, interval.mean());
        assertEquals(3 + 3.182446 * Math.sqrt(14.0 / 3 / 4), interval.high(), 1e-5);
    }

    @Test
    void samplesGiveTheirMedianAndTheirDispersion() {
        assertEquals(2.5, Samples.median(VALUES));
        assertEquals(5.0 / 3, Samples.dispersion(VALUES));
        assertEquals(2.0 / 6, Samples.shareOfSamples(VALUES, 2, pair -> Math.abs(pair[0] - pair[1]) == 1));
    }
}
