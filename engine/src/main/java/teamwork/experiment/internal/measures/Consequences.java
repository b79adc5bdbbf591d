package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.GRADE;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PAYOFF;
import static teamwork.experiment.StandardColumns.REGRET;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Trial;
import teamwork.experiment.internal.Recomputed;

/** What the game gives for the learned efforts. A reused run's game matches only to a float's precision, and these are finer. */
final class Consequences implements Recomputed {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.number(OUTCOME, trial -> trial.greedy().outcome());
        columns.number(GRADE, trial -> trial.greedy().grade());
        columns.flag(PASSED, trial -> trial.greedy().passes());
        columns.numbers(PAYOFF, trial -> trial.greedy().payoffs(), bounds.players());
        columns.number(REGRET, Trial::regret);
    }
}
