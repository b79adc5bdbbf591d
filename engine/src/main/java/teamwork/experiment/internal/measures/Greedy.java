package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.GRADE;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PAYOFF;
import static teamwork.experiment.StandardColumns.REGRET;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;

/** What the players learned: each one's arm of highest Q, and what the game gives for those efforts. */
final class Greedy implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(EFFORT, trial -> trial.greedy().efforts(), bounds.players());
        columns.numbers(MEAN_EFFORT, trial -> trial.learned().meanEfforts(trial.index()), bounds.players());
        columns.number(OUTCOME, trial -> trial.greedy().outcome());
        columns.number(GRADE, trial -> trial.greedy().grade());
        columns.flag(PASSED, trial -> trial.greedy().passes());
        columns.numbers(PAYOFF, trial -> trial.greedy().payoffs(), bounds.players());
        columns.number(REGRET, Trial::regret);
    }
}
