package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;

/** What the players learned: each one's arm of highest Q, and the mean effort of their final policy. */
final class LearnedEfforts implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(EFFORT, trial -> trial.greedy().efforts(), bounds.players());
        columns.numbers(MEAN_EFFORT, trial -> trial.learned().meanEfforts(trial.index()), bounds.players());
    }
}
