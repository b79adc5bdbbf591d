package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.Q;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;
import teamwork.learning.Trainer;

/** The final Q tables, by player and arm. */
public final class QTables implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(Q, trial -> tables(trial, bounds.arms()), bounds.players(), bounds.arms());
    }

    private static double[] tables(Trial trial, int mostArms) {
        int players = trial.run().game().size();
        return PaddedRows.flattened(players, mostArms, player -> trial.learned().q(trial.index(), player));
    }

    @Override
    public Trainer prepare(Trainer trainer) {
        return trainer.withQ();
    }
}
