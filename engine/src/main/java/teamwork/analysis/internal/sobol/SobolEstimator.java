package teamwork.analysis.internal.sobol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.analysis.Interval;
import teamwork.analysis.Sensitivity;
import teamwork.parallel.internal.Jobs;

/**
 * Estimates Sobol indices from a quantity's values at the {@link SobolPoints}. With V for the quantity's variance:
 *
 * <ul>
 *   <li>{@code first_i = E[B · (AB_i - A)] / V}, after Saltelli (2010);
 *   <li>{@code total_i = E[(A - AB_i)²] / 2V}, after Jansen (1999).
 * </ul>
 *
 * <p>Noise in a value adds its own variance to the value's square, so that is taken off each square. The intervals come from
 * resampling the rows.
 */
public final class SobolEstimator {
    private static final int RESAMPLES = 1000;

    /** A variance below this share of the squared mean is only rounding. */
    private static final double LEAST_VARIANCE = 1e-12;

    /** A variance below this share of the mean square may be only what cancellation has left. */
    private static final double LEAST_AFTER_CANCELLING = 1e-9;

    private final SobolPoints points;

    /** The values less their mean, which makes the first-order estimates more precise. */
    private final double[] values;

    private final double[] noises;

    private SobolEstimator(SobolPoints points, double[] values, double[] noises) {
        this.points = points;
        this.values = values;
        this.noises = noises;
    }

    /**
     * Returns the indices.
     *
     * @param values the quantity at each point, as a mean over the replicates
     * @param noises the variance of each of those means
     * @throws IllegalArgumentException if a value is missing, or the values do not vary
     */
    public static Sensitivity estimate(
            String name, SobolPoints points, double[] values, double[] noises, int replicates) {
        double mean = StatUtils.mean(values);
        if (Double.isNaN(mean)) {
            throw new IllegalArgumentException(
                    name + " has no value at some of the sampled points, so it has no variance to explain");
        }
        double variance = StatUtils.variance(values) - StatUtils.mean(noises);
        if (!(variance > LEAST_VARIANCE * mean * mean)) {
            throw new IllegalArgumentException(
                    name + " does not vary over these ranges, or by no more than the learners' noise");
        }
        double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
        SobolEstimator estimator = new SobolEstimator(points, centred, noises);
        Sums all = estimator.sumOver(IntStream.range(0, points.rows()));
        if (!all.varies()) {
            throw new IllegalArgumentException(name + " varies at too few of the sampled points; raise count");
        }
        List<Sums> resamples = estimator.resamples();
        List<Interval> first = new ArrayList<>();
        List<Interval> total = new ArrayList<>();
        for (int i = 0; i < points.dimensions(); i++) {
            int parameter = i;
            first.add(interval(all, resamples, sums -> sums.firstIndex(parameter)));
            total.add(interval(all, resamples, sums -> sums.totalIndex(parameter)));
        }
        double noiseOfOneRun = StatUtils.mean(noises) * replicates;
        return new Sensitivity(
                first, total, noiseOfOneRun / (noiseOfOneRun + variance), (long) values.length * replicates);
    }

    private List<Sums> resamples() {
        SplittableRandom random = new SplittableRandom(1);
        List<Sums> resamples = new ArrayList<>();
        for (int resample = 0; resample < RESAMPLES; resample++) {
            resamples.add(sumOver(random.ints(points.rows(), 0, points.rows())));
        }
        return resamples;
    }

    private Sums sumOver(IntStream rows) {
        Jobs.checkCancelled();
        Sums sums = new Sums();
        rows.forEach(sums::addRow);
        return sums;
    }

    /** A resample that has no variance says nothing of an index, so it counts as 0 for one end and as 1 for the other. */
    private static Interval interval(Sums all, List<Sums> resamples, ToDoubleFunction<Sums> index) {
        double[] forLow = new double[resamples.size()];
        double[] forHigh = new double[resamples.size()];
        for (int i = 0; i < resamples.size(); i++) {
            Sums sums = resamples.get(i);
            forLow[i] = sums.varies() ? index.applyAsDouble(sums) : 0;
            forHigh[i] = sums.varies() ? index.applyAsDouble(sums) : 1;
        }
        return new Interval(
                cutToShare(index.applyAsDouble(all)),
                cutToShare(StatUtils.percentile(forLow, 2.5)),
                cutToShare(StatUtils.percentile(forHigh, 97.5)));
    }

    private static double cutToShare(double value) {
        return Math.max(0, Math.min(value, 1));
    }

    /** The sums over some rows from which the indices follow. */
    private final class Sums {
        /** For each parameter, {@code Σ B · (AB_i - A)}. */
        private final double[] first = new double[points.dimensions()];

        /** For each parameter, {@code Σ (AB_i - A)² / 2}. */
        private final double[] total = new double[points.dimensions()];

        private int rows;

        /** {@code Σ (A + B) / 2}. */
        private double sum;

        /** {@code Σ (A² + B²) / 2}. */
        private double squares;

        void addRow(int row) {
            int a = points.indexInA(row);
            int b = points.indexInB(row);
            for (int i = 0; i < first.length; i++) {
                int ab = points.indexInAB(row, i);
                double change = values[ab] - values[a];
                first[i] += values[b] * change;
                total[i] += (change * change - noises[ab] - noises[a]) / 2;
            }
            rows++;
            sum += (values[a] + values[b]) / 2;
            squares += (values[a] * values[a] + values[b] * values[b] - noises[a] - noises[b]) / 2;
        }

        /** Returns whether these rows vary by more than noise and rounding. */
        boolean varies() {
            return rowsTimesVariance() > LEAST_AFTER_CANCELLING * Math.abs(squares);
        }

        double firstIndex(int parameter) {
            return first[parameter] / rowsTimesVariance();
        }

        double totalIndex(int parameter) {
            return total[parameter] / rowsTimesVariance();
        }

        private double rowsTimesVariance() {
            return squares - sum * sum / rows;
        }
    }
}
