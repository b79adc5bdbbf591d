package teamwork.internal.answers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import teamwork.equilibrium.Logit;
import teamwork.equilibrium.Profile;
import teamwork.experiment.Key;
import teamwork.experiment.StandardColumns;
import teamwork.game.Roles;
import teamwork.internal.input.Values;

/**
 * The named fields that JSON and CSV share, in groups. Programs rely on their order, so a new field goes after all the groups
 * and not into one. Each method returns a new map, which the caller may add to.
 */
final class Fields {
    /** The parameters whose fields follow those of the equilibria. */
    private static final Set<Key> AFTER_EQUILIBRIA = Set.of(Key.RUNGS, Key.SPACING);

    static final String HANGS_ON_ONE_ARM = "hangs_on_one_arm";
    static final String NO_DERIVATIVE = "no_derivative";

    private Fields() {}

    /** Returns the fields of a game that come before its equilibria. */
    static Map<String, Object> beforeEquilibria(Answer answer, boolean withName) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("game", answer.index());
        if (withName) {
            fields.put("name", answer.scenario().name());
        }
        for (Key key : Key.ofGame()) {
            if (!AFTER_EQUILIBRIA.contains(key)) {
                fields.put(key.toString(), valueOf(key, answer));
            }
        }
        if (answer.onGrid()) {
            fields.put("arms", answer.arms());
        }
        fields.put("complete", answer.solution().complete());
        fields.put("coverage", word(answer.solution().coverage()));
        return fields;
    }

    /** Returns the fields of a game that come after its equilibria: the optimum, and the rungs. */
    static Map<String, Object> afterEquilibria(Answer answer) {
        Map<String, Object> fields = new LinkedHashMap<>();
        answer.optimum().ifPresent(best -> {
            fields.put("optimum_effort", best.efforts());
            fields.put("optimum_outcome", best.outcome());
            fields.put("optimum_welfare", best.welfare());
        });
        for (Key key : Key.ofGame()) {
            if (AFTER_EQUILIBRIA.contains(key)) {
                fields.put(key.toString(), valueOf(key, answer));
            }
        }
        return fields;
    }

    private static Object valueOf(Key key, Answer answer) {
        double[] values = key.of(answer.scenario());
        return key.kind() == Key.Kind.PER_PLAYER ? values : Values.written(key, values[0]);
    }

    static Map<String, Object> ofEquilibrium(Answer answer, Profile equilibrium) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("effort", equilibrium.efforts());
        fields.put("outcome", equilibrium.outcome());
        fields.put("regret", equilibrium.regret());
        fields.put("contribution", equilibrium.contributions());
        fields.put("share", equilibrium.shares());
        fields.put("grade", equilibrium.grade());
        fields.put("passed", equilibrium.passes());
        fields.put("payoff", equilibrium.payoffs());
        fields.put("free_rides", freeRides(equilibrium));
        fields.put("potential", equilibrium.potential());
        fields.put("collapse", equilibrium.isCollapse());
        fields.put("welfare", equilibrium.welfare());
        if (answer.optimum().isPresent()) {
            fields.put("outcome_ratio", answer.outcomeRatio(equilibrium));
            fields.put("welfare_ratio", answer.welfareRatio(equilibrium));
        }
        return fields;
    }

    /** Returns who works at an equilibrium, under the names that results give it. */
    static Map<String, Object> ofRoles(Profile equilibrium) {
        Roles roles = Roles.of(equilibrium.efforts());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(StandardColumns.WORKERS.name(), roles.workers());
        fields.put(StandardColumns.WORKER_EFFORT.name(), roles.workerEffort());
        fields.put(StandardColumns.REGIME.name(), roles.regime().toString());
        return fields;
    }

    /** Returns whether each player free-rides. */
    static List<Boolean> freeRides(Profile profile) {
        Boolean[] freeRides = new Boolean[profile.efforts().length];
        Arrays.fill(freeRides, false);
        for (int player : profile.freeRiders()) {
            freeRides[player] = true;
        }
        return List.of(freeRides);
    }

    /** Returns how far a logit rest point can be trusted, with a prefix on each name. */
    static Map<String, Object> ofAccuracy(Logit logit, String prefix) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(prefix + "converged", logit.converged());
        fields.put(prefix + "error", logit.error());
        fields.put(prefix + "temperature", logit.temperature());
        return fields;
    }

    /** Returns a constant as it is printed. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
