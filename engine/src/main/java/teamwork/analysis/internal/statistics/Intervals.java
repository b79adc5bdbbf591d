package teamwork.analysis.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import teamwork.analysis.Interval;

/** The formulas of 95% confidence intervals. */
public final class Intervals {
    /** The normal distribution's 97.5th percentile. */
    private static final double Z = 1.959963984540054;

    /** Beyond this many degrees of freedom, Student's distribution is the normal one to six digits. */
    private static final double MOST_DEGREES = 1e6;

    /** Student's 97.5th percentile by degrees of freedom. Each takes a search to find, so they are kept. */
    private static final Map<Double, Double> PERCENTILES = new ConcurrentHashMap<>();

    /** Values that differ by less than this share are equal but for rounding. */
    private static final double ROUNDING = 1e-12;

    private Intervals() {}

    /** Returns {@code mean ± t · √variance}. The ends are NaN if the variance of the mean is. */
    public static Interval student(double mean, double variance, double degrees) {
        if (Double.isNaN(variance)) {
            return new Interval(mean, Double.NaN, Double.NaN);
        }
        double half = variance > 0 ? Math.sqrt(variance) * percentile(degrees) : 0;
        return new Interval(mean, mean - half, mean + half);
    }

    /** The degrees of freedom are rounded down, which widens the interval a little: to a whole number, and from 1,000 to two digits. */
    private static double percentile(double degrees) {
        double whole = Math.floor(Math.max(1, degrees + 1e-9));
        return whole < 1000 ? percentileAt(whole) : percentile(whole, 2);
    }

    private static double percentile(double degrees, int digits) {
        double rounded = BigDecimal.valueOf(Math.min(degrees, MOST_DEGREES))
                .round(new MathContext(digits, RoundingMode.DOWN))
                .doubleValue();
        return percentileAt(rounded);
    }

    private static double percentileAt(double degrees) {
        return PERCENTILES.computeIfAbsent(
                degrees, known -> new TDistribution(null, known).inverseCumulativeProbability(0.975));
    }

    /** Returns Welch's interval for a difference, whose degrees of freedom need not be whole. They are rounded down to three digits. */
    static Interval welch(double difference, double variance, double degrees) {
        double half = Math.sqrt(variance) * percentile(Math.max(1, degrees + 1e-9), 3);
        return new Interval(difference, difference - half, difference + half);
    }

    /** Returns Newcombe's (1998) interval for the second rate less the first, which joins the two arms of their Wilson intervals. */
    static Interval newcombe(Interval first, Interval second) {
        double difference = second.mean() - first.mean();
        return new Interval(
                difference,
                difference - StrictMath.hypot(second.mean() - second.low(), first.high() - first.mean()),
                difference + StrictMath.hypot(second.high() - second.mean(), first.mean() - first.low()));
    }

    /** Returns whether a mean's variance is no more than rounding leaves where all the values are equal. */
    public static boolean isOfEqualValues(double mean, double variance) {
        return Math.sqrt(variance) <= ROUNDING * Math.abs(mean);
    }

    /** Returns Wilson's interval for the chance of a success. */
    public static Interval wilson(long successes, long trials) {
        double rate = (double) successes / (double) trials;
        return wilson(rate, rate * (1 - rate) / (double) trials, trials);
    }

    /** Returns {@code (p + z²/2n ± z · √(variance + z²/4n²)) / (1 + z²/n)} for a rate p. The ends are NaN if its variance is. */
    static Interval wilson(double rate, double variance, long trials) {
        if (Double.isNaN(variance)) {
            return new Interval(rate, Double.NaN, Double.NaN);
        }
        double pull = Z * Z / (double) trials;
        double half = Z * Math.sqrt(variance + pull / 4 / (double) trials);
        double low = rate == 0 ? 0 : (rate + pull / 2 - half) / (1 + pull);
        double high = rate == 1 ? 1 : (rate + pull / 2 + half) / (1 + pull);
        return new Interval(rate, low, high).within(0, 1);
    }
}
