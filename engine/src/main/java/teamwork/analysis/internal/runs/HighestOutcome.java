package teamwork.analysis.internal.runs;

import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.game.internal.Payable;

/** The highest outcome, learned or predicted, among the runs of a fit. It plans the bins of an {@link OutcomeSample}. */
public final class HighestOutcome implements Statistic {
    private double highest;

    @Override
    public boolean needsCopies() {
        return false;
    }

    @Override
    public Part gather(BlockReader rows) {
        double ofBlock = highestIn(rows);
        return marks -> highest = Math.max(highest, ofBlock);
    }

    private static double highestIn(BlockReader rows) {
        double[] learned = rows.values(OUTCOME);
        double[] predicted = rows.values(PREDICTED_OUTCOME);
        double most = 0;
        for (int game = 0; game < rows.games(); game++) {
            for (int row = rows.start(game); row < rows.end(game); row++) {
                // A game without a prediction gives NaN, which fails the comparison.
                double higher = Math.max(learned[row], predicted[row]);
                if (higher > most && (predicted[row] > 0 || Payable.atAll(rows.game(game)))) {
                    most = higher;
                }
            }
        }
        return most;
    }

    public double value() {
        return highest;
    }
}
