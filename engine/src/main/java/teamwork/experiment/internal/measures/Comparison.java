package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.COMPLETE;
import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import java.util.Optional;
import teamwork.equilibrium.Profile;
import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Trial;
import teamwork.experiment.internal.Recomputed;

/** The learned efforts beside the game's equilibria. Where the solver found none, the values are NaN. */
final class Comparison implements Recomputed {
    private static final int NO_RANK = -1;

    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(PREDICTED_EFFORT, trial -> efforts(trial.predicted()), bounds.players());
        columns.number(PREDICTED_OUTCOME, trial -> outcome(trial.predicted()));
        columns.numbers(NEAREST_EFFORT, trial -> efforts(trial.nearest()), bounds.players());
        columns.number(NEAREST_OUTCOME, trial -> outcome(trial.nearest()));
        columns.whole(NEAREST_RANK, Comparison::nearestRank);
        columns.number(GAP, Comparison::gap);
        columns.whole(EQUILIBRIA, trial -> trial.solution().equilibria().size());
        columns.flag(COMPLETE, trial -> trial.solution().complete());
    }

    private static double[] efforts(Optional<Profile> equilibrium) {
        return equilibrium.map(Profile::efforts).orElse(new double[0]);
    }

    private static double outcome(Optional<Profile> equilibrium) {
        return equilibrium.map(Profile::outcome).orElse(Double.NaN);
    }

    private static long nearestRank(Trial trial) {
        return trial.nearest().map(trial.solution()::rank).orElse(NO_RANK);
    }

    private static double gap(Trial trial) {
        return trial.nearest()
                .map(nearest -> nearest.gap(trial.greedy().efforts()))
                .orElse(Double.NaN);
    }
}
