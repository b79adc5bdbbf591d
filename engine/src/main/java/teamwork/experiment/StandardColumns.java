package teamwork.experiment;

import java.util.Arrays;
import teamwork.experiment.Column.Scope;
import teamwork.experiment.ColumnSpec.Flag;
import teamwork.experiment.ColumnSpec.Real;
import teamwork.experiment.ColumnSpec.Reals;
import teamwork.experiment.ColumnSpec.Text;
import teamwork.experiment.ColumnSpec.Whole;
import teamwork.experiment.Description.Unit;
import teamwork.game.Regime;
import teamwork.game.Roles;

/**
 * The built-in columns, each declared once. The parameters have columns too, which {@link Key} names.
 *
 * <p>A quantity comes in up to three versions. The <em>learned</em> one is at each player's greedy arm, the arm of highest Q.
 * The <em>predicted</em> one is at the equilibrium of highest potential. The <em>played</em> one is a mean over the last tenth
 * of the episodes.
 */
public final class StandardColumns {
    /** The game's place in the study, from 0. */
    public static final Whole GAME = new Whole("game", Description.of(Scope.GAME, "game"));

    /** The run's place among those of its game, from 0. */
    public static final Whole REPLICATE = new Whole("replicate", label("replicate", 0));

    /** The number of the random draws that made the run. A folder that a later release has added to holds several. */
    public static final Whole STREAM = new Whole("stream", label("stream", 1));

    /** The game's name; empty unless the study gives one. */
    public static final Text NAME = new Text("name", Description.of(Scope.GAME, "name"));

    /** The episodes that the run was trained for. Under {@code episodes = auto} each run chooses its own. */
    public static final Whole EPISODES =
            new Whole("episodes", Description.of(Scope.RUN, "episodes").withRange(1, Ceilings::episodes));

    /** Whether the run chose its own number of episodes. */
    public static final Flag AUTO_EPISODES =
            new Flag("auto_episodes", Description.ofShare(Scope.GAME, "auto episodes"));

    /** The mean of the players' expertise, to twelve decimal places. */
    public static final Real MEAN_EXPERTISE = new Real("mean_expertise", Description.of(Scope.GAME, "mean expertise"));

    /** The greatest expertise in the team less the least, to twelve decimal places. */
    public static final Real EXPERTISE_RANGE =
            new Real("expertise_range", Description.of(Scope.GAME, "expertise range"));

    /** Each player's effort at the predicted equilibrium. */
    public static final Reals PREDICTED_EFFORT =
            new Reals("predicted_effort", Description.ofShare(Scope.GAME, "predicted effort"));

    /** The mean of {@link #PREDICTED_EFFORT} over the players. */
    public static final Real PREDICTED_TEAM_EFFORT =
            new Real("predicted_team_effort", Description.ofShare(Scope.GAME, "predicted team effort"));

    /** The outcome at the predicted equilibrium. */
    public static final Real PREDICTED_OUTCOME =
            new Real("predicted_outcome", outcome(Scope.GAME, "predicted outcome"));

    /** Whether the team passes at the predicted equilibrium. */
    public static final Flag PREDICTED_PASSED =
            new Flag("predicted_passed", Description.ofShare(Scope.GAME, "predicted pass rate"));

    /** The number of {@linkplain Roles workers} at the predicted equilibrium. It is a real, so as to be NaN where none was found. */
    public static final Real PREDICTED_WORKERS =
            new Real("predicted_workers", Description.of(Scope.GAME, "predicted workers"));

    /** The mean effort of those workers; NaN if there are none. */
    public static final Real PREDICTED_WORKER_EFFORT =
            new Real("predicted_worker_effort", Description.ofShare(Scope.GAME, "predicted worker effort"));

    /** The {@link Regime} at the predicted equilibrium; empty where none was found. */
    public static final Text PREDICTED_REGIME = new Text("predicted_regime", regime(Scope.GAME, "predicted regime"));

    /** The sum of the payoffs at the predicted equilibrium. */
    public static final Real PREDICTED_WELFARE =
            new Real("predicted_welfare", Description.of(Scope.GAME, "predicted welfare"));

    /** The number of equilibria listed, the collapse included. */
    public static final Whole EQUILIBRIA = new Whole("equilibria", Description.of(Scope.GAME, "equilibria"));

    /** Whether every equilibrium is listed. */
    public static final Flag COMPLETE = new Flag("complete", Description.ofShare(Scope.GAME, "complete"));

    /** Each player's mean effort over the last tenth of the episodes. */
    public static final Reals PLAYED_EFFORT = new Reals("played_effort", share("played effort"));

    /** The mean of {@link #PLAYED_EFFORT} over the players. */
    public static final Real PLAYED_TEAM_EFFORT = new Real("played_team_effort", share("played team effort"));

    /** The mean outcome over the last tenth of the episodes. */
    public static final Real PLAYED_OUTCOME = new Real("played_outcome", outcome(Scope.RUN, "played outcome"));

    /** The share of the last tenth of the episodes in which the team passed. */
    public static final Real PLAYED_PASS_RATE = new Real("played_pass_rate", share("played pass rate"));

    /** Whether learning came to rest. */
    public static final Flag SETTLED = new Flag("settled", share("settled"));

    /** Each player's learned effort. */
    public static final Reals EFFORT = new Reals(
            "effort", share("effort").withPredictedTwin(PREDICTED_EFFORT).withPlayedTwin(PLAYED_EFFORT));

    /** The mean of {@link #EFFORT} over the players. */
    public static final Real TEAM_EFFORT = new Real(
            "team_effort",
            share("team effort").withPredictedTwin(PREDICTED_TEAM_EFFORT).withPlayedTwin(PLAYED_TEAM_EFFORT));

    /** The mean effort of each player's final policy. */
    public static final Reals MEAN_EFFORT = new Reals("mean_effort", share("mean effort"));

    /** The outcome at the learned efforts. */
    public static final Real OUTCOME = new Real(
            "outcome",
            outcome(Scope.RUN, "outcome").withPredictedTwin(PREDICTED_OUTCOME).withPlayedTwin(PLAYED_OUTCOME));

    /** The grade at the learned efforts. */
    public static final Real GRADE =
            new Real("grade", Description.of(Scope.RUN, "grade").withRange(0, Ceilings::grade));

    /** Whether the team passes at the learned efforts. */
    public static final Flag PASSED = new Flag(
            "passed", share("pass rate").withPredictedTwin(PREDICTED_PASSED).withPlayedTwin(PLAYED_PASS_RATE));

    /** Each player's payoff at the learned efforts. */
    public static final Reals PAYOFF =
            new Reals("payoff", Description.of(Scope.RUN, "payoff").withRange(0, Ceilings::payoff));

    /** The sum of the payoffs at the learned efforts. */
    public static final Real WELFARE = new Real(
            "welfare",
            Description.of(Scope.RUN, "welfare").withRange(0, Ceilings::welfare).withPredictedTwin(PREDICTED_WELFARE));

    /** The number of {@linkplain Roles workers} at the learned efforts. */
    public static final Whole WORKERS = new Whole(
            "workers",
            Description.of(Scope.RUN, "workers").withRange(0, Ceilings::workers).withPredictedTwin(PREDICTED_WORKERS));

    /** The mean learned effort of those workers; NaN if there are none. */
    public static final Real WORKER_EFFORT = new Real(
            "worker_effort", share("worker effort").withMissingValues().withPredictedTwin(PREDICTED_WORKER_EFFORT));

    /** The {@link Regime} at the learned efforts. Text has no mean, so a summary takes the rate of each {@link #isIn} flag. */
    public static final Text REGIME =
            new Text("regime", regime(Scope.RUN, "regime").withPredictedTwin(PREDICTED_REGIME));

    /** The largest share of their best payoff that any player gives up at the learned efforts. */
    public static final Real REGRET = new Real("regret", share("regret"));

    /** Like {@link #REGRET}, over the arms alone. It is 0 when no player has a better arm. */
    public static final Real ARM_REGRET = new Real("arm_regret", share("arm regret"));

    /** Each player's effort at the equilibrium nearest to the learned efforts. */
    public static final Reals NEAREST_EFFORT = new Reals("nearest_effort", share("nearest effort"));

    /** The outcome at the nearest equilibrium. */
    public static final Real NEAREST_OUTCOME = new Real("nearest_outcome", outcome(Scope.RUN, "nearest outcome"));

    /** The rank of the nearest equilibrium: 0 for the predicted one, 1 for the next highest potential, and so on; -1 if none. */
    public static final Whole NEAREST_RANK = new Whole("nearest_rank", label("nearest rank", -1));

    /** The largest difference between a player's learned effort and their effort at the nearest equilibrium. */
    public static final Real GAP = new Real("gap", share("gap").withUnit(Unit.POINTS));

    /** Each player's mean effort at the logit rest point. */
    public static final Reals LOGIT_EFFORT = new Reals("logit_effort", Description.ofShare(Scope.GAME, "logit effort"));

    /** The largest difference between a player's {@link #MEAN_EFFORT} and their {@link #LOGIT_EFFORT}. */
    public static final Real LOGIT_GAP =
            new Real("logit_gap", share("logit gap").withUnit(Unit.POINTS));

    /** The final Q tables, by player and arm. */
    public static final Reals Q = new Reals("q", Description.of(Scope.DUMP, "Q"));

    /** The episodes played at each point of the learning curve, with those of earlier phases. */
    public static final Reals TRACE_EPISODE = new Reals("trace_episode", Description.of(Scope.DUMP, "episode"));

    /** The greedy efforts along the learning curve, by point and player. */
    public static final Reals TRACE_EFFORT = new Reals("trace_effort", Description.ofShare(Scope.DUMP, "effort"));

    /** The outcome of those efforts at each point of the learning curve. */
    public static final Reals TRACE_OUTCOME = new Reals("trace_outcome", outcome(Scope.DUMP, "outcome"));

    /**
     * The arm that each player drew, by episode and player.
     *
     * @since 2.0.0
     */
    public static final ColumnSpec.Shorts PLAY = new ColumnSpec.Shorts("play", Description.of(Scope.DUMP, "arm"));

    /**
     * The row's phase, from 0. Only a study with several phases has this column.
     *
     * @since 2.0.0
     */
    public static final Whole PHASE = new Whole("phase", Description.of(Scope.GAME, "phase"));

    /**
     * Each player's number in the phase before, from 1; or 0 for a player who began with this phase.
     *
     * @since 2.0.0
     */
    public static final Reals ORIGIN = new Reals("origin", Description.of(Scope.GAME, "origin"));

    private StandardColumns() {}

    /** Returns the flag, such as {@code regime_one_works}, of whether the learned efforts are in a regime. */
    public static Flag isIn(Regime regime) {
        return new Flag(REGIME.name() + "_" + regime, share(regime.words()).withPredictedTwin(isPredictedIn(regime)));
    }

    /** Returns the flag, such as {@code predicted_regime_one_works}, of whether the predicted efforts are in a regime. */
    public static Flag isPredictedIn(Regime regime) {
        return new Flag(
                PREDICTED_REGIME.name() + "_" + regime,
                Description.ofShare(Scope.GAME, "predicted: " + regime.words()));
    }

    private static Description regime(Scope scope, String label) {
        return Description.of(scope, label)
                .withChoices(
                        Arrays.stream(Regime.values()).map(Regime::toString).toList());
    }

    private static Description share(String label) {
        return Description.ofShare(Scope.RUN, label);
    }

    private static Description outcome(Scope scope, String label) {
        return Description.of(scope, label).withRange(0, Ceilings::outcome);
    }

    private static Description label(String label, double least) {
        return Description.of(Scope.LABEL, label).withRange(least, Double.POSITIVE_INFINITY);
    }
}
