package teamwork.analysis.internal.statistics;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.analysis.Interval;

/** How much a statistic would differ with other runs. */
public final class Resampling {
    private Resampling() {}

    /**
     * Returns a statistic with its 95% jackknife interval, whose variance is {@code (n - 1) / n · Σ (θ_i - mean θ)²}.
     * The interval is symmetric, so cut that of a bounded statistic with {@link Interval#within}.
     *
     * @param groups the number n of equal parts that the data are cut into
     * @param without gives θ_i, the statistic with part i left out; for -1 it gives the statistic of all the data
     */
    public static Interval jackknife(int groups, IntToDoubleFunction without) {
        double[] values = IntStream.range(0, groups).mapToDouble(without).toArray();
        double variance = StatUtils.populationVariance(values) * (groups - 1);
        return Intervals.student(without.applyAsDouble(-1), variance, groups - 1);
    }
}
