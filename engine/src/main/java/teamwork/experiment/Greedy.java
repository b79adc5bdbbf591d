package teamwork.experiment;

import static teamwork.experiment.Column.Scope.RUN;

/** What the players learned: each one's arm of highest Q, and what the game gives for those. */
final class Greedy implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers("effort", RUN, trial -> trial.greedy().efforts(), bounds.players());
        columns.numbers("mean_effort", RUN, trial -> trial.learned().meanEfforts(trial.index()), bounds.players());
        columns.number("outcome", RUN, trial -> trial.greedy().outcome());
        columns.number("grade", RUN, trial -> trial.greedy().grade());
        columns.flag("passed", RUN, trial -> trial.greedy().passes());
        columns.numbers("payoff", RUN, trial -> trial.greedy().payoffs(), bounds.players());
        columns.number("regret", RUN, trial -> trial.greedy().regret());
    }
}
