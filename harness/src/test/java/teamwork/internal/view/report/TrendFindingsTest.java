package teamwork.internal.view.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import teamwork.analysis.Interval;
import teamwork.internal.view.report.TrendFindings.Change;

/** A change is claimed only where the intervals show it. */
class TrendFindingsTest {
    private static Interval around(double mean, double half) {
        return new Interval(mean, mean - half, mean + half);
    }

    @Test
    void aMeanRisesOrFallsOnlyIfTheIntervalsPart() {
        assertEquals(Change.RISES, Change.between(around(1, 0.4), around(2, 0.4)));
        assertEquals(Change.FALLS, Change.between(around(2, 0.4), around(1, 0.4)));
        assertEquals(Change.UNCLEAR, Change.between(around(1, 0.6), around(2, 0.6)));
    }

    @Test
    void withoutAnIntervalNothingIsClaimed() {
        assertEquals(Change.UNTESTED, Change.between(around(1, Double.NaN), around(9, 0.1)));
    }

    @Test
    void roundingIsNoChange() {
        assertEquals(Change.NONE, Change.between(around(5, 0), around(5 - 5e-5, 0)));
        assertEquals(Change.FALLS, Change.between(around(5, 0), around(4.99, 0)));
    }
}
