package teamwork.analysis;

/**
 * The mean of some games' means. The games are given, not drawn, so only the spread between replicates of one game counts
 * as noise: the variance is {@code Σ (s_g² / n_g) / games²}.
 */
final class StratifiedMean {
    // The present game, by Welford's method.
    private long count;
    private double mean;
    private double squares;

    // The games before it.
    private long games;
    private long runs;
    private double sumOfMeans;
    private double sumOfVariances;

    /** Satterthwaite's denominator, {@code Σ (s_g² / n_g)² / (n_g - 1)}. */
    private double sumOfSquaredVariances;

    /** NaN stands for no value, as for a player that a team lacks. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            double step = value - mean;
            mean += step / (double) ++count;
            squares += step * (value - mean);
        }
    }

    void endGame() {
        if (count > 0) {
            double variance = count < 2 ? Double.NaN : squares / (double) (count - 1) / (double) count;
            games++;
            runs += count;
            sumOfMeans += mean;
            sumOfVariances += variance;
            sumOfSquaredVariances += variance * variance / (double) (count - 1);
        }
        count = 0;
        mean = 0;
        squares = 0;
    }

    Interval interval(Quantity quantity) {
        double all = sumOfMeans / (double) games;
        double variance = sumOfVariances / (double) games / (double) games;
        if (quantity.isExact()) {
            return new Interval(all, all, all);
        }
        if (quantity.isRate() && games > 0) {
            return games == 1
                    ? Interval.wilson(Math.round(all * (double) runs), runs)
                    : Interval.wilson(all, variance, runs);
        }
        return Interval.student(all, variance, sumOfVariances * sumOfVariances / sumOfSquaredVariances);
    }
}
