package teamwork.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import teamwork.experiment.Block;
import teamwork.experiment.Row;

/** How close runs came to equilibrium. Runs of a game with no equilibrium found are left out. The regression also leaves out
 * those that never earned a reward, whose outcomes are arbitrary. */
public final class Fit implements Consumer<Block> {
    /** Quantiles are read from a histogram of shares, to a hundredth of a point. */
    private static final int BINS = 10_000;

    /** Outcomes that spread by less than this share of the highest differ by rounding or by the slack under the mark. */
    private static final double LEAST_SPREAD = 1e-4;

    private static final int FEWEST_RUNS = 3;

    private final SimpleRegression regression = new SimpleRegression();
    private final long[] gaps = new long[BINS + 1];
    private final long[] regrets = new long[BINS + 1];
    private double highestOutcome;
    private long runs;

    @Override
    public void accept(Block block) {
        block.forEachRow(this::add);
    }

    /** Adds one run. */
    public void add(Row row) {
        if (row.number("equilibria") > 0) {
            double predicted = row.number("predicted_outcome");
            double learned = row.number("outcome");
            runs++;
            if (!Diagnosis.isUnrewarded(row)) {
                regression.addData(predicted, learned);
            }
            highestOutcome = Math.max(highestOutcome, Math.max(predicted, learned));
            gaps[(int) Math.round(row.number("gap") * BINS)]++;
            regrets[(int) Math.round(row.number("regret") * BINS)]++;
        }
    }

    /** Returns the number of runs. */
    public long runs() {
        return runs;
    }

    /** Returns why the data cannot support a regression, if they cannot. Its three numbers are then NaN. */
    public Optional<String> obstacle() {
        double least = LEAST_SPREAD * LEAST_SPREAD * highestOutcome * highestOutcome * (double) regression.getN();
        return regression.getN() < FEWEST_RUNS
                ? Optional.of("fewer than " + FEWEST_RUNS + " runs earned a reward")
                : regression.getXSumSquares() <= least
                        ? Optional.of("the predicted outcome does not vary")
                        : regression.getTotalSumSquares() <= least
                                ? Optional.of("the learned outcome does not vary")
                                : Optional.empty();
    }

    /** Returns the slope of the regression of learned on predicted outcome. */
    public double slope() {
        return obstacle().isPresent() ? Double.NaN : regression.getSlope();
    }

    /** Returns its intercept. */
    public double intercept() {
        return obstacle().isPresent() ? Double.NaN : regression.getIntercept();
    }

    /** Returns its R². */
    public double rSquared() {
        return obstacle().isPresent() ? Double.NaN : regression.getRSquare();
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
