package teamwork.analysis.internal.statistics;

import java.util.List;
import teamwork.analysis.Interval;

/**
 * The mean of some games' means, with its 95% interval. The games are given, not drawn, so only the spread between the runs of one
 * game counts as noise. Game g has n_g runs, with mean m_g and sample variance s_g², and it has the weight w_g. Then
 *
 * <pre>
 * mean     = Σ w_g · m_g / Σ w_g
 * variance = (Σ w_g² · s_g² / n_g  +  Σ Var(w_g) · (m_g - mean)²) / (Σ w_g)²
 * </pre>
 *
 * <p>Usually every weight is 1, the second sum is 0, and there is no interval if some game has a single run. But where runs are
 * {@linkplain #addChosen chosen by their results}, w_g is n_g, so that each run counts once. Chance then decides the weights too,
 * and the second sum is the first-order effect of that on the mean.
 *
 * <p>Where the games are {@linkplain #addDrawn drawn}, m_g is the mean of all that one draw gave, and the variance is the second
 * sum alone, with w_g² for Var(w_g). The spread between the draws then counts, and it holds the noise of learning too.
 */
public final class StratifiedMean {
    private long games;
    private long runs;
    private boolean isDrawn;
    private double sumOfWeights;
    private double sumOfMeans;
    private double sumOfCeilings;

    /** Where chance sets the weights, the true mean can be as high as the highest of the games' ceilings, which is this. */
    private double highestChosenCeiling = Double.NEGATIVE_INFINITY;

    /** {@code Σ w_g² · s_g² / n_g}. */
    private double sumOfVariances;

    /** That sum's part in the denominator of Satterthwaite's degrees of freedom: each term squared, over {@code n_g - 1}. */
    private double sumOfSquaredVariances;

    /** The variances in that sum are in this unit, a power of two. Payoffs can be so large or small that no double holds their fourth power. */
    private double unit = Double.MIN_NORMAL;

    /** The means of the games whose weights chance decided, each weighted by {@code Var(w_g)}. */
    private WeightedSpread meansByWeightVariance = WeightedSpread.EMPTY;

    /** Adds a game's runs, whose values cannot exceed a ceiling, such as the game's best outcome. A game without values is left out. */
    public void add(Moments game, double ceiling) {
        if (game.count() > 0) {
            addWeighted(game, ceiling, 1);
            addNoise(game, 1);
        }
    }

    /**
     * Adds those runs of a game that were chosen by their results. A single run has no sample variance, but its noise is in its
     * distance from the mean, which the second sum counts.
     *
     * @param countVariance the variance of the number of runs that were chosen
     */
    public void addChosen(Moments game, double ceiling, double countVariance) {
        if (game.count() > 0) {
            addWeighted(game, ceiling, (double) game.count());
            highestChosenCeiling = Math.max(highestChosenCeiling, ceiling);
            meansByWeightVariance = meansByWeightVariance.with(game.mean(), countVariance);
        }
        if (game.count() > 1) {
            addNoise(game, (double) game.count());
        }
    }

    /** Adds the runs of one draw of a sample. */
    void addDrawn(Moments draw, double ceiling, double weight) {
        if (draw.count() > 0) {
            isDrawn = true;
            addWeighted(draw, ceiling, weight);
            highestChosenCeiling = Math.max(highestChosenCeiling, ceiling);
            meansByWeightVariance = meansByWeightVariance.with(draw.mean(), weight * weight);
        }
    }

    /**
     * Takes some games that were added as moving together, because they share runs. Their standard errors then add up, where those
     * of independent games add in squares. That is exact if they share all their runs, and otherwise errs towards a wider interval.
     */
    void correlate(List<Moments> sharing, boolean areChosen) {
        double sumOfErrors = 0;
        long fewestRuns = Long.MAX_VALUE;
        for (Moments game : sharing) {
            if (game.count() > 1) {
                double variance = noiseOf(game, areChosen ? (double) game.count() : 1);
                sumOfVariances -= variance;
                addSquare(variance, 1 - game.count());
                sumOfErrors += Math.sqrt(variance);
                fewestRuns = Math.min(fewestRuns, game.count());
            }
        }
        double joint = sumOfErrors * sumOfErrors;
        sumOfVariances += joint;
        addSquare(joint, fewestRuns - 1);
    }

    /** Takes from the count of runs some that were added twice. */
    void discount(long copies) {
        runs -= copies;
    }

    private static double noiseOf(Moments game, double weight) {
        return weight * weight * game.variance() / (double) game.count();
    }

    private void addWeighted(Moments game, double ceiling, double weight) {
        games++;
        runs += game.count();
        sumOfWeights += weight;
        sumOfMeans += weight * game.mean();
        sumOfCeilings += weight * ceiling;
    }

    private void addNoise(Moments game, double weight) {
        double variance = noiseOf(game, weight);
        sumOfVariances += variance;
        addSquare(variance, game.count() - 1);
    }

    private void addSquare(double variance, long divisor) {
        double larger = unitWith(variance);
        sumOfSquaredVariances = sumOfSquaresIn(larger) + square(variance / larger) / (double) divisor;
        unit = larger;
    }

    private double unitWith(double variance) {
        return variance > 2 * unit ? Math.scalb(1.0, Math.getExponent(variance)) : unit;
    }

    private double sumOfSquaresIn(double larger) {
        return sumOfSquaredVariances * square(unit / larger);
    }

    private static double square(double value) {
        return value * value;
    }

    public StratifiedMean copy() {
        StratifiedMean copy = new StratifiedMean();
        copy.games = games;
        copy.runs = runs;
        copy.isDrawn = isDrawn;
        copy.sumOfWeights = sumOfWeights;
        copy.sumOfMeans = sumOfMeans;
        copy.sumOfCeilings = sumOfCeilings;
        copy.highestChosenCeiling = highestChosenCeiling;
        copy.sumOfVariances = sumOfVariances;
        copy.sumOfSquaredVariances = sumOfSquaredVariances;
        copy.unit = unit;
        copy.meansByWeightVariance = meansByWeightVariance;
        return copy;
    }

    /** Returns the number of values behind the mean. */
    public long runs() {
        return runs;
    }

    /** Returns the weighted mean of the games' means; NaN if there are none. */
    public double mean() {
        return sumOfMeans / sumOfWeights;
    }

    /** The distances are from an estimated mean, so their sum is scaled by G / (G - 1), as in any sample variance. */
    private double noiseOfWeights() {
        return games < 2 ? 0 : meansByWeightVariance.squaresAround(mean()) * (double) games / (double) (games - 1);
    }

    /** Returns NaN if the runs are too few to show the variance, or it is too large for a double. */
    private double variance() {
        double variance = (sumOfVariances + noiseOfWeights()) / sumOfWeights / sumOfWeights;
        return (isDrawn ? games : runs) < 2 || Double.isInfinite(variance) ? Double.NaN : variance;
    }

    /**
     * Satterthwaite's formula takes the noise of the weights as one term, with {@code Σ Var(w_g) - 1} degrees of freedom. A
     * game with one chosen run has {@code Var(w_g) = 1}, so if all are such, that is the exact G - 1. Otherwise it errs towards a
     * wider interval.
     */
    private double degreesOfFreedom() {
        if (isDrawn) {
            return (double) (games - 1);
        }
        double ofWeights = noiseOfWeights();
        double total = sumOfVariances + ofWeights;
        double degreesOfWeights = Math.max(meansByWeightVariance.weight() - 1, 1);
        double larger = unitWith(ofWeights);
        return square(total / larger) / (sumOfSquaresIn(larger) + square(ofWeights / larger) / degreesOfWeights);
    }

    /**
     * Returns the mean with Student's interval, cut to what is possible: from {@code least} to the highest that the mean can be.
     * Runs that are all equal give no interval.
     */
    public Estimate ofNumbers(double least) {
        if (Intervals.isOfEqualValues(mean(), variance())) {
            return Estimate.ofEqualRuns(mean(), runs);
        }
        double most = Math.max(sumOfCeilings / sumOfWeights, highestChosenCeiling);
        // Rounding can put a mean just outside its range, and the interval must still hold it.
        Interval interval = Intervals.student(mean(), variance(), degreesOfFreedom())
                .within(Math.min(least, mean()), Math.max(most, mean()));
        return new Estimate(interval, runs, variance(), degreesOfFreedom(), Estimate.Kind.STUDENT);
    }

    /** Returns the mean of values that are all 0 or 1, with Wilson's interval. */
    public Estimate ofFlags() {
        return new Estimate(wilson(), runs, variance(), degreesOfFreedom(), Estimate.Kind.RATE);
    }

    /** Returns the interval of {@link #ofNumbers}. */
    public Interval student(double least) {
        return ofNumbers(least).interval();
    }

    /** Returns Wilson's interval, for values that are all 0 or 1. */
    public Interval wilson() {
        if (isDrawn) {
            return Intervals.wilson(mean(), variance(), games);
        }
        return games == 1
                ? Intervals.wilson(Math.round(mean() * (double) runs), runs)
                : Intervals.wilson(mean(), variance(), runs);
    }
}
