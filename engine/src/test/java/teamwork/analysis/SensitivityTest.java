package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Game;

class SensitivityTest {
    private static void assertIndices(double[] expected, List<Interval> found, double tolerance) {
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], found.get(i).mean(), tolerance);
            assertTrue(
                    found.get(i).low() <= expected[i]
                            && expected[i] <= found.get(i).high()
                            && found.get(i).high() - found.get(i).low() < 0.15,
                    found::toString);
        }
    }

    /** With a = 7 and b = 0.1 the parts of the variance are (1 + b·π⁴/5)²/2, a²/8, and 8·b²·π⁸/225 for x1 with x3. */
    @Test
    void findsTheIshigamiFunctionsIndices() {
        Sensitivity found = Sensitivity.of(4096, 3, point -> {
            double[] x =
                    Arrays.stream(point).map(share -> Math.PI * (2 * share - 1)).toArray();
            return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
        });
        assertIndices(new double[] {0.3139, 0.4424, 0}, found.first(), 0.01);
        assertIndices(new double[] {0.5576, 0.4424, 0.2437}, found.total(), 0.01);
    }

    /** The best grade changes each run's random stream, and nothing that a learner can see. */
    @Test
    void theLearnersNoiseIsNotTakenForAnEffect() {
        Map<Variable, Range> ranges = new LinkedHashMap<>();
        ranges.put(Key.THRESHOLD.all(), new Range(1, 6, false));
        ranges.put(Key.MAX_GRADE.all(), new Range(1, 20, false));
        Study study = Study.of(Game.of(0.8))
                .with(Key.EPISODES, 40)
                .with(Key.ARMS, 21)
                .over(Axis.sample(2048, ranges))
                .replicates(64);
        Sensitivity learned = Sensitivity.of(study, Quantity.named("outcome"), experiment -> experiment, done -> {});
        assertTrue(learned.noise() > 0.2, "noise " + learned.noise());
        assertEquals(0, learned.total().get(1).mean(), 0.04);
        assertEquals(1, learned.total().get(0).mean(), 0.1);

        Sensitivity predicted = Sensitivity.of(
                study.with(Key.EPISODES, 1e9),
                Quantity.named("predicted_outcome"),
                experiment -> experiment,
                done -> {});
        assertEquals(
                List.of(0.0, 0.0),
                List.of(predicted.noise(), predicted.total().get(1).mean()));
        assertThrows(IllegalArgumentException.class, () -> Sensitivity.of(64, 2, point -> 5));
    }
}
