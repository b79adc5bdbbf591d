package teamwork.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * An estimate with its 95% confidence interval. The ends are NaN where the data cannot support one.
 *
 * @param mean the estimate
 * @param low the lower end
 * @param high the upper end
 */
public record Interval(double mean, double low, double high) {
    /** The normal distribution's 97.5th percentile. */
    private static final double Z = 1.959963984540054;

    private static final Map<Long, Double> T = new ConcurrentHashMap<>();

    /** Student's interval. Its degrees of freedom are rounded down, and to two digits. */
    static Interval student(double mean, double variance, double degrees) {
        if (!(variance > 0)) {
            return new Interval(mean, mean + variance, mean + variance);
        }
        long whole = (long) Math.max(1, Math.min(degrees + 1e-9, 1e6));
        long rounded = whole < 1000
                ? whole
                : new BigDecimal(whole)
                        .round(new MathContext(2, RoundingMode.DOWN))
                        .longValue();
        double half = Math.sqrt(variance)
                * T.computeIfAbsent(
                        rounded, df -> new TDistribution(null, (double) df).inverseCumulativeProbability(0.975));
        return new Interval(mean, mean - half, mean + half);
    }

    /** Returns Wilson's interval for the chance of a success. */
    public static Interval wilson(long successes, long trials) {
        double rate = (double) successes / (double) trials;
        return wilson(rate, rate * (1 - rate) / (double) trials, trials);
    }

    /** {@code (p + z²/2n ± z · √(variance + z²/4n²)) / (1 + z²/n)}. */
    static Interval wilson(double rate, double variance, long trials) {
        double pull = Z * Z / (double) trials;
        double half = Z * Math.sqrt(variance + pull / 4 / (double) trials);
        return new Interval(
                rate,
                rate == 0 && !Double.isNaN(half) ? 0 : Math.max(0, (rate + pull / 2 - half) / (1 + pull)),
                rate == 1 && !Double.isNaN(half) ? 1 : Math.min(1, (rate + pull / 2 + half) / (1 + pull)));
    }

    /** Returns this interval, cut to the values that are possible. */
    public Interval within(double least, double most) {
        return new Interval(mean, Math.max(low, least), Math.min(high, most));
    }
}
