package teamwork.experiment;

import teamwork.learning.Trainer;

/** The final Q tables, player by arm. */
final class QTables implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(
                "q",
                Column.Scope.DUMP,
                trial -> Columns.padded(trial.run().game().size(), bounds.arms(), player -> trial.learned()
                        .q(trial.index(), player)),
                bounds.players(),
                bounds.arms());
    }

    @Override
    public Trainer prepare(Trainer trainer) {
        return trainer.withQ();
    }
}
