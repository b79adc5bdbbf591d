package teamwork.experiment;

import static teamwork.experiment.Column.Scope.RUN;

/**
 * What the team played in the last tenth of its episodes, and whether learning settled. Results on stream 1 lack these
 * columns, so that those of release 1.0.0 can grow without being trained again.
 */
final class Played implements Measure {
    static final String AUTO = "auto_episodes";

    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.flag(AUTO, Column.Scope.GAME, trial -> trial.run().learner().isAuto());
        if (bounds.stream() > 1) {
            columns.numbers(
                    "played_effort", RUN, trial -> trial.learned().playedEfforts(trial.index()), bounds.players());
            columns.number("played_outcome", RUN, trial -> trial.learned().playedOutcome(trial.index()));
            columns.number("played_pass_rate", RUN, trial -> trial.learned().playedPassRate(trial.index()));
            columns.flag("settled", RUN, trial -> trial.learned().settled(trial.index()));
        }
    }
}
