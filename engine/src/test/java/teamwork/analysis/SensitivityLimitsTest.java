package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityLimitsTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 16, 64, 256})
    void everyIndexAndIntervalIsAShare(int count) {
        Sensitivity found = Sensitivity.of(count, 3, point -> point[0] + 0.05 * point[1] * point[2]);
        for (List<Interval> indices : List.of(found.first(), found.total())) {
            for (Interval index : indices) {
                assertTrue(
                        0 <= index.low()
                                && index.low() <= index.mean()
                                && index.mean() <= index.high()
                                && index.high() <= 1,
                        index::toString);
            }
        }
        assertEquals(1, found.total().get(0).high());
    }

    /** Only the first of the eight rows differs from the others, and a third of the resamples miss it. */
    @Test
    void resamplesWithNoVarianceWidenTheInterval() {
        Interval total =
                Sensitivity.of(8, 2, point -> point[0] == 0 ? 1 : 0).total().get(0);
        assertEquals(List.of(0.0, 1.0), List.of(total.low(), total.high()));
    }

    /** With eight rows, only a point that mixes A and B lies in the patch. */
    @Test
    void tooFewPointsAreRefusedAndMoreAreEnough() {
        ToDoubleFunction<double[]> patch = point -> point[0] > 0.8 && point[1] > 0.3 && point[1] < 0.4 ? 1 : 0;
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> Sensitivity.of(8, 2, patch));
        assertEquals("the function varies at too few of the sampled points; raise count", refusal.getMessage());
        // The patch has the chance 0.2 · 0.1, so the first index is 0.1² · 0.2 · 0.8 / (0.02 · 0.98).
        assertEquals(0.0816, Sensitivity.of(4096, 2, patch).first().get(0).mean(), 0.02);
    }

    /** There are 256 evaluations, so an interrupt in the last one reaches only the bootstrap. */
    @ParameterizedTest
    @ValueSource(ints = {1, 256})
    void anInterruptCancelsTheWork(int evaluation) {
        AtomicInteger calls = new AtomicInteger();
        try {
            assertThrows(
                    CancellationException.class,
                    () -> Sensitivity.of(64, 2, point -> {
                        if (calls.incrementAndGet() == evaluation) {
                            Thread.currentThread().interrupt();
                        }
                        return point[0];
                    }));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals(evaluation, calls.get());
    }

    @Test
    void keepsItsOwnCopyOfTheLists() {
        List<Interval> indices = new ArrayList<>(List.of(new Interval(1, 1, 1)));
        Sensitivity sensitivity = new Sensitivity(indices, indices, 0, 1);
        indices.clear();
        assertEquals(
                List.of(1, 1),
                List.of(sensitivity.first().size(), sensitivity.total().size()));
    }
}
