package teamwork.analysis.internal.runs;

import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import teamwork.analysis.Fit;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.CopyMarks;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.analysis.internal.statistics.Shares;

/** The sums behind a {@link Fit}, which says what they mean. */
public final class FitTally implements Statistic {
    /** Outcomes that spread by less than this share of the highest differ by rounding or by the slack under the mark. */
    private static final double LEAST_SPREAD = 1e-4;

    private static final int FEWEST_RUNS = 3;

    private final SimpleRegression regression = new SimpleRegression();
    private final Shares gaps = new Shares();
    private final Shares gapsOfPaidRuns = new Shares();
    private final Shares regrets = new Shares();
    private double highestOutcome;
    private long unpaid;
    private long copies;
    private long unpayable;
    private long unsolved;

    @Override
    public Part gather(BlockReader rows) {
        FitPart part = new FitPart(rows);
        return marks -> {
            for (int game = 0; game < rows.games(); game++) {
                add(part, game, marks);
            }
        };
    }

    /** Adds the runs of one game of a block. */
    void add(FitPart part, int game, CopyMarks marks) {
        for (int row = part.rows().start(game); row < part.rows().end(game); row++) {
            if (marks.isCopy(row)) {
                copies++;
            } else if (!part.isSolved(game)) {
                unsolved++;
            } else if (part.unpayable()[game]) {
                unpayable++;
            } else {
                add(part.predicted()[row], part.learned()[row]);
                unpaid += part.unpaid()[row] ? 1 : 0;
                gaps.add(part.gaps()[row]);
                regrets.add(part.regrets()[row]);
                if (!part.unpaid()[row]) {
                    gapsOfPaidRuns.add(part.gaps()[row]);
                }
            }
        }
    }

    /** Adds a run to the regression alone. */
    public void add(double predicted, double learned) {
        regression.addData(predicted, learned);
        highestOutcome = Math.max(highestOutcome, Math.max(predicted, learned));
    }

    public long runs() {
        return regression.getN();
    }

    public long unpaid() {
        return unpaid;
    }

    public long copies() {
        return copies;
    }

    public long unpayable() {
        return unpayable;
    }

    public long unsolved() {
        return unsolved;
    }

    /** Returns why the data cannot support a regression, if they cannot. The slope, intercept and R² are then NaN. */
    public Optional<String> obstacle() {
        if (runs() < FEWEST_RUNS) {
            return Optional.of("it needs " + FEWEST_RUNS + " runs or more");
        }
        double leastSquares = LEAST_SPREAD * LEAST_SPREAD * highestOutcome * highestOutcome * (double) runs();
        if (regression.getXSumSquares() <= leastSquares) {
            return Optional.of("the predicted outcome does not vary");
        }
        if (regression.getTotalSumSquares() <= leastSquares) {
            return Optional.of("the learned outcome does not vary");
        }
        return Optional.empty();
    }

    public double slope() {
        return obstacle().isPresent() ? Double.NaN : regression.getSlope();
    }

    public double intercept() {
        return obstacle().isPresent() ? Double.NaN : regression.getIntercept();
    }

    public double rSquared() {
        return obstacle().isPresent() ? Double.NaN : regression.getRSquare();
    }

    /** Returns the highest outcome, learned or predicted. */
    public double highestOutcome() {
        return highestOutcome;
    }

    public double gap(double share) {
        return gaps.quantile(share);
    }

    /** Where nobody can earn anything alone, any efforts are an equilibrium. So unpaid runs would flatter the gap, and are left out here. */
    public double gapOfPaidRuns(double share) {
        return gapsOfPaidRuns.quantile(share);
    }

    public double regret(double share) {
        return regrets.quantile(share);
    }
}
