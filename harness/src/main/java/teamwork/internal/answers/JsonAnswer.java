package teamwork.internal.answers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Derivatives;
import teamwork.equilibrium.Logit;
import teamwork.equilibrium.Profile;
import teamwork.internal.text.Json;

/** Writes an answer as one line of JSON. */
final class JsonAnswer {
    private JsonAnswer() {}

    static String line(Answer answer, boolean explains) {
        Map<String, Object> line =
                Fields.beforeEquilibria(answer, !answer.scenario().name().isEmpty());
        line.put(
                "equilibria",
                answer.shown().stream()
                        .map(profile -> equilibrium(answer, profile))
                        .toList());
        line.putAll(Fields.afterEquilibria(answer));
        answer.logit()
                .ifPresent(logit ->
                        line.put("logit", restPoint(logit, answer.game().size())));
        if (explains) {
            line.put("theory", Explanation.fields(answer));
        }
        return Json.line(line) + "\n";
    }

    private static Map<String, @Nullable Object> equilibrium(Answer answer, Profile equilibrium) {
        Map<String, @Nullable Object> fields = Json.withNulls(Fields.ofEquilibrium(answer, equilibrium));
        if (answer.withDerivatives()) {
            Derivatives derivatives = Derivatives.of(equilibrium);
            fields.put("derivatives", slopes(derivatives, answer.game().size()));
            fields.put(Fields.NO_DERIVATIVE, derivatives.obstacle().orElse(null));
        }
        fields.put(Fields.HANGS_ON_ONE_ARM, answer.hangsOnOneArm(equilibrium));
        fields.putAll(Json.withNulls(Fields.ofRoles(equilibrium)));
        return fields;
    }

    /** Every parameter is named, with null if it has no derivative. */
    private static Map<String, @Nullable Object> slopes(Derivatives derivatives, int players) {
        Map<String, @Nullable Object> slopes = new LinkedHashMap<>();
        for (String parameter : Derivatives.parameters(players)) {
            Derivatives.Slope slope = derivatives.slopes().get(parameter);
            slopes.put(parameter, slope == null ? null : slope(slope));
        }
        return slopes;
    }

    private static Map<String, Object> slope(Derivatives.Slope slope) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("effort", slope.efforts());
        fields.put("outcome", slope.outcome());
        return fields;
    }

    private static Map<String, @Nullable Object> restPoint(Logit logit, int players) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("mean_effort", logit.meanEfforts());
        fields.put("policy", IntStream.range(0, players).mapToObj(logit::policy).toList());
        fields.putAll(Fields.ofAccuracy(logit, ""));
        fields.put("stop", Fields.word(logit.stop()));
        return Json.withNulls(fields);
    }
}
