package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.ARM_REGRET;
import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
import static teamwork.experiment.StandardColumns.COMPLETE;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.EXPERTISE_RANGE;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.GRADE;
import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;
import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.MEAN_EXPERTISE;
import static teamwork.experiment.StandardColumns.NAME;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.ORIGIN;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PAYOFF;
import static teamwork.experiment.StandardColumns.PHASE;
import static teamwork.experiment.StandardColumns.PLAY;
import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
import static teamwork.experiment.StandardColumns.PLAYED_TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.PREDICTED_TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_WELFARE;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKERS;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.Q;
import static teamwork.experiment.StandardColumns.REGIME;
import static teamwork.experiment.StandardColumns.REGRET;
import static teamwork.experiment.StandardColumns.REPLICATE;
import static teamwork.experiment.StandardColumns.SETTLED;
import static teamwork.experiment.StandardColumns.STREAM;
import static teamwork.experiment.StandardColumns.TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;
import static teamwork.experiment.StandardColumns.TRACE_OUTCOME;
import static teamwork.experiment.StandardColumns.WELFARE;
import static teamwork.experiment.StandardColumns.WORKERS;
import static teamwork.experiment.StandardColumns.WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.isIn;
import static teamwork.experiment.StandardColumns.isPredictedIn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.game.Regime;

/** Finds the built-in columns by name, the parameters' too, in the shapes that they have for a team of one. */
public final class BuiltInColumns {
    private static final Map<String, Column> BY_NAME = forTeamOfOne();

    private static final List<String> NEWER_THAN_DERIVED =
            List.of(Key.EXPLORATION.toString(), Key.REWARD_NOISE.toString(), PHASE.name(), ORIGIN.name());

    private BuiltInColumns() {}

    public static List<Column> all() {
        return List.copyOf(BY_NAME.values());
    }

    public static Optional<Column> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name)).or(() -> ofPhaseAxis(name));
    }

    private static Optional<Column> ofPhaseAxis(String name) {
        return Variable.named(name).filter(Variable::hasPhase).map(variable -> {
            Column plain = ParameterColumns.column(variable.key(), 1);
            List<Integer> shape = variable.takesList() ? plain.shape() : List.of();
            return new Column(name, plain.type(), plain.itemBytes(), shape, ParameterColumns.description(variable));
        });
    }

    /** Returns whether a stored column is newer than those that are derived on reading, and so follows them in a table. */
    public static boolean followsDerived(Column column) {
        return NEWER_THAN_DERIVED.contains(column.name())
                || ofPhaseAxis(column.name()).isPresent();
    }

    /** Returns whether what a run learns decides its value of a column. */
    public static boolean needsTraining(Column column) {
        String name = column.name();
        return column.scope() != Column.Scope.GAME && !name.equals(REPLICATE.name()) && !name.equals(STREAM.name());
    }

    private static Map<String, Column> forTeamOfOne() {
        List<Column> columns =
                new ArrayList<>(List.of(GAME.column(), REPLICATE.column(), STREAM.column(), NAME.column(1)));
        for (Key key : Key.values()) {
            columns.add(key == Key.EPISODES ? EPISODES.column() : ParameterColumns.column(key, 1));
        }
        Stream.of(EFFORT, MEAN_EFFORT, PAYOFF, PREDICTED_EFFORT, NEAREST_EFFORT, PLAYED_EFFORT, LOGIT_EFFORT)
                .forEach(perPlayer -> columns.add(perPlayer.column(1)));
        Stream.of(OUTCOME, GRADE, TEAM_EFFORT, REGRET, ARM_REGRET, GAP, NEAREST_OUTCOME, LOGIT_GAP)
                .forEach(learned -> columns.add(learned.column()));
        Stream.of(PREDICTED_OUTCOME, PREDICTED_TEAM_EFFORT, PLAYED_OUTCOME, PLAYED_TEAM_EFFORT, PLAYED_PASS_RATE)
                .forEach(twin -> columns.add(twin.column()));
        Stream.of(PASSED, PREDICTED_PASSED, COMPLETE, AUTO_EPISODES, SETTLED)
                .forEach(flag -> columns.add(flag.column()));
        columns.addAll(List.of(NEAREST_RANK.column(), EQUILIBRIA.column()));
        columns.addAll(
                List.of(Q.column(1, 1), TRACE_EPISODE.column(1), TRACE_EFFORT.column(1, 1), TRACE_OUTCOME.column(1)));

        columns.addAll(List.of(WORKERS.column(), REGIME.column(), PREDICTED_REGIME.column()));
        Stream.of(WORKER_EFFORT, WELFARE, PREDICTED_WORKERS, PREDICTED_WORKER_EFFORT, PREDICTED_WELFARE)
                .forEach(derived -> columns.add(derived.column()));
        columns.addAll(List.of(MEAN_EXPERTISE.column(), EXPERTISE_RANGE.column()));
        for (Regime regime : Regime.values()) {
            columns.addAll(List.of(isIn(regime).column(), isPredictedIn(regime).column()));
        }

        columns.addAll(List.of(PLAY.column(1, 1), PHASE.column(), ORIGIN.column(1)));
        Map<String, Column> byName = new LinkedHashMap<>();
        columns.forEach(column -> byName.put(column.name(), column));
        return byName;
    }
}
