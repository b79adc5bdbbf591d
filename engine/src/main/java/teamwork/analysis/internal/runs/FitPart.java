package teamwork.analysis.internal.runs;

import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.REGRET;

import teamwork.analysis.internal.digest.BlockReader;

/** The values of one block that a fit needs. Each array has a value for each row, but {@code unpayable} has one for each game. */
record FitPart(
        BlockReader rows,
        double[] predicted,
        double[] learned,
        double[] gaps,
        double[] regrets,
        double[] equilibria,
        boolean[] unpaid,
        boolean[] unpayable) {
    FitPart(BlockReader rows) {
        this(
                rows,
                rows.values(PREDICTED_OUTCOME),
                rows.values(OUTCOME),
                rows.values(GAP),
                rows.values(REGRET),
                rows.values(EQUILIBRIA),
                rows.unpaidRuns(),
                rows.unpayableGames());
    }

    boolean isSolved(int game) {
        return equilibria[rows.start(game)] > 0;
    }

    /** Returns whether a game's runs enter the regression. */
    boolean isFitted(int game) {
        return isSolved(game) && !unpayable[game];
    }
}
