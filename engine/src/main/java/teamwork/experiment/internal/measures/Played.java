package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
import static teamwork.experiment.StandardColumns.SETTLED;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;

/** What the team played in the last tenth of its episodes, and whether learning settled. */
final class Played implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(PLAYED_EFFORT, trial -> trial.learned().playedEfforts(trial.index()), bounds.players());
        columns.number(PLAYED_OUTCOME, trial -> trial.learned().playedOutcome(trial.index()));
        columns.number(PLAYED_PASS_RATE, trial -> trial.learned().playedPassRate(trial.index()));
        columns.flag(SETTLED, trial -> trial.learned().settled(trial.index()));
    }
}
