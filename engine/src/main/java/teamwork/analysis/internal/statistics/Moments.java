package teamwork.analysis.internal.statistics;

/** The count, mean and variance of some values, by Welford's method, which does not lose digits to cancellation. */
public final class Moments {
    /** The number of places that moments take in an array. */
    static final int SIZE = 3;

    private final double[] sums;

    /** Where in the array the count lies. The mean follows, and then {@code Σ (value - mean)²}. */
    private final int at;

    public Moments() {
        this(new double[SIZE], 0);
    }

    /** Moments that lie in a shared array, which takes far less memory where there are very many. */
    Moments(double[] sums, int at) {
        this.sums = sums;
        this.at = at;
    }

    /** Adds a value. NaN stands for no value, as for a player that a team lacks, and is skipped. */
    public void add(double value) {
        if (!Double.isNaN(value)) {
            sums[at]++;
            double step = value - sums[at + 1];
            sums[at + 1] += step / sums[at];
            sums[at + 2] += step * (value - sums[at + 1]);
        }
    }

    public long count() {
        return (long) sums[at];
    }

    /** Returns the mean; NaN if there are no values. */
    public double mean() {
        return count() == 0 ? Double.NaN : sums[at + 1];
    }

    /** Returns the sample variance; NaN for fewer than two values. */
    public double variance() {
        return count() < 2 ? Double.NaN : sums[at + 2] / (sums[at] - 1);
    }
}
