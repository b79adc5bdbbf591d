package teamwork.experiment.internal.measures;

import teamwork.experiment.Bounds;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Columns;
import teamwork.experiment.Key;
import teamwork.experiment.Measure;
import teamwork.experiment.internal.ParameterColumns;

/**
 * The column {@code episodes} for an experiment without training, in a study where some run would choose its own length. The usual
 * column then needs training and is left out. This one holds the length as it was asked for, which is {@link Key#AUTO} for such a
 * run, so that every row still describes its whole scenario.
 */
public final class PlannedEpisodes implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        if (bounds.auto()) {
            columns.whole(
                    new ColumnSpec.Whole(Key.EPISODES.toString(), ParameterColumns.description(Key.EPISODES)),
                    trial -> (long) Key.EPISODES.of(trial.scenario())[0]);
        }
    }
}
