package teamwork.experiment;

import static teamwork.experiment.Column.Scope.GAME;
import static teamwork.experiment.Column.Scope.LABEL;
import static teamwork.experiment.Column.Scope.RUN;

import teamwork.equilibrium.Profile;

/** The learned efforts beside the game's equilibria. Where the solver found none, the values are NaN. */
final class Comparison implements Measure {
    private static final double[] NONE = {};

    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(
                "predicted_effort",
                GAME,
                trial -> trial.predicted().map(Profile::efforts).orElse(NONE),
                bounds.players());
        columns.number("predicted_outcome", GAME, trial -> trial.predicted()
                .map(Profile::outcome)
                .orElse(Double.NaN));
        columns.numbers(
                "nearest_effort",
                RUN,
                trial -> trial.nearest().map(Profile::efforts).orElse(NONE),
                bounds.players());
        columns.number("nearest_outcome", RUN, trial -> trial.nearest()
                .map(Profile::outcome)
                .orElse(Double.NaN));
        columns.whole("nearest_rank", LABEL, trial -> trial.nearest()
                .map(trial.solution()::rank)
                .orElse(-1));
        columns.number("gap", RUN, trial -> trial.nearest()
                .map(nearest -> nearest.gap(trial.greedy().efforts()))
                .orElse(Double.NaN));
        columns.whole("equilibria", GAME, trial -> trial.solution().equilibria().size());
        columns.flag("complete", GAME, trial -> trial.solution().complete());
    }

    /** Release 1.0.0 measured pass/fail games to the wrong point. */
    @Override
    public boolean isKept() {
        return false;
    }
}
