package teamwork.analysis;

import java.util.function.Consumer;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import teamwork.experiment.Block;
import teamwork.experiment.Row;

/** How close runs came to equilibrium. Runs of a game with no equilibrium found are left out. */
public final class Fit implements Consumer<Block> {
    /** Quantiles are read from a histogram of shares, to a hundredth of a point. */
    private static final int BINS = 10_000;

    private final SimpleRegression regression = new SimpleRegression();
    private final long[] gaps = new long[BINS + 1];
    private final long[] regrets = new long[BINS + 1];
    private double highestOutcome;

    @Override
    public void accept(Block block) {
        block.forEachRow(this::add);
    }

    /** Adds one run. */
    public void add(Row row) {
        if (row.number("equilibria") > 0) {
            double predicted = row.number("predicted_outcome");
            double learned = row.number("outcome");
            regression.addData(predicted, learned);
            highestOutcome = Math.max(highestOutcome, Math.max(predicted, learned));
            gaps[(int) Math.round(row.number("gap") * BINS)]++;
            regrets[(int) Math.round(row.number("regret") * BINS)]++;
        }
    }

    /** Returns the number of runs. */
    public long runs() {
        return regression.getN();
    }

    /** Returns the slope of the regression of learned on predicted outcome. */
    public double slope() {
        return regression.getSlope();
    }

    /** Returns its intercept. */
    public double intercept() {
        return regression.getIntercept();
    }

    /** Returns its R². */
    public double rSquared() {
        return regression.getRSquare();
    }

    /** Returns the highest outcome, learned or predicted. */
    public double highestOutcome() {
        return highestOutcome;
    }

    /** Returns the gap that this share of the runs stay within. */
    public double gap(double share) {
        return quantile(gaps, share);
    }

    /** Returns the regret that this share of the runs stay within. */
    public double regret(double share) {
        return quantile(regrets, share);
    }

    private double quantile(long[] counts, double share) {
        long seen = 0;
        for (int bin = 0; bin <= BINS; bin++) {
            seen += counts[bin];
            if (seen > 0 && (double) seen >= share * (double) runs()) {
                return (double) bin / BINS;
            }
        }
        return Double.NaN;
    }
}
