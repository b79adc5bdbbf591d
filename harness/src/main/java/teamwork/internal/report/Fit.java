package teamwork.internal.report;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import teamwork.internal.results.Row;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** How close runs came to equilibrium, in memory that does not grow with their number. */
public final class Fit {
    /** Medians are read from a histogram of shares, to a hundredth of a point. */
    private static final int BINS = 10_000;

    private final SimpleRegression regression = new SimpleRegression();
    private final long[] gaps = new long[BINS + 1];
    private final long[] regrets = new long[BINS + 1];

    private double highestOutcome;

    /** Runs of a game with no equilibrium found are left out. */
    public void add(Row row) {
        if (row.number("equilibria") > 0) {
            regression.addData(row.number("predicted_outcome"), row.number("outcome"));
            highestOutcome = Math.max(highestOutcome, Math.max(row.number("predicted_outcome"), row.number("outcome")));
            gaps[(int) Math.round(row.number("gap") * BINS)]++;
            regrets[(int) Math.round(row.number("regret") * BINS)]++;
        }
    }

    /** Of learned outcome on predicted outcome. */
    public SimpleRegression regression() {
        return regression;
    }

    double highestOutcome() {
        return highestOutcome;
    }

    public double medianGap() {
        return quantile(gaps, 0.5);
    }

    private double quantile(long[] counts, double share) {
        long seen = 0;
        for (int bin = 0; bin <= BINS; bin++) {
            seen += counts[bin];
            if (seen > 0 && (double) seen >= share * (double) regression.getN()) {
                return (double) bin / BINS;
            }
        }
        return Double.NaN;
    }

    void addTo(Table table, String name) {
        table.add(
                name,
                Numbers.count(regression.getN()),
                Numbers.fixed(regression.getSlope(), 3),
                Numbers.fixed(regression.getIntercept(), 3),
                Numbers.fixed(regression.getRSquare(), 4),
                Numbers.fixed(100 * medianGap(), 2),
                Numbers.fixed(100 * quantile(gaps, 0.95), 2),
                Numbers.fixed(100 * quantile(regrets, 0.5), 2),
                Numbers.fixed(100 * quantile(regrets, 0.95), 2));
    }

    static Table table() {
        return new Table(
                "task", "runs", "slope", "intercept", "R²", "median gap", "95% gap", "median regret", "95% regret");
    }
}
