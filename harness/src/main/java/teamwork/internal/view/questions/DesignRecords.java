package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Design;
import teamwork.analysis.Design.Checked;
import teamwork.experiment.Setting;
import teamwork.internal.input.Values;
import teamwork.internal.text.Json;
import teamwork.internal.view.summary.SummaryRecords;

/** A design's answer for programs. The docs show these fields, so a new one goes last. */
final class DesignRecords {
    private DesignRecords() {}

    /** Returns a choice's row of CSV. */
    static Map<String, Object> csv(String name, Checked checked) {
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("choice", name);
        record.putAll(settings(checked));
        record.putAll(values(checked));
        return record;
    }

    /** Returns the whole answer as one object: the fields of the best choice, and then all else. */
    static Map<String, @Nullable Object> json(DesignAnswer answer) {
        Map<String, Object> plateaus = new LinkedHashMap<>();
        List<String> atEnd = new ArrayList<>();
        for (int parameter = 0; parameter < answer.parameters(); parameter++) {
            String name = answer.name(parameter);
            Design.Curve curve = answer.curves().get(parameter);
            curve.plateau().ifPresent(range -> plateaus.put(name, List.of(range.from(), range.to())));
            if (curve.atEnd()) {
                atEnd.add(name);
            }
        }
        Design design = answer.design();
        Map<String, @Nullable Object> json = json(answer.best());
        json.put("goal", design.goal().toString());
        json.put("require", design.requirements().stream().map(Object::toString).toList());
        json.put("teams", design.teams());
        json.put("plateau", plateaus);
        json.put("at_end", atEnd);
        json.put("uncertainty", answer.uncertainty());
        json.put("robust", answer.robust().map(DesignRecords::json).orElse(null));
        json.put("recommended", answer.recommended().map(DesignRecords::json).orElse(null));
        return json;
    }

    private static Map<String, @Nullable Object> json(Checked checked) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("best", settings(checked));
        fields.putAll(values(checked));
        return Json.withNulls(fields);
    }

    private static Map<String, Object> settings(Checked checked) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Setting setting : checked.choice().settings()) {
            fields.put(
                    setting.variable().toString(),
                    Values.written(setting.variable().key(), setting.values()[0]));
        }
        return fields;
    }

    private static Map<String, Object> values(Checked checked) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("value", checked.choice().value());
        fields.put("worst_value", checked.choice().worstValue());
        fields.put("pass_rate", checked.choice().passRate());
        fields.put("learned_runs", checked.learned().runs());
        SummaryRecords.put(fields, "learned", checked.learned().value());
        SummaryRecords.put(fields, "learned_pass_rate", checked.learned().passRate());
        fields.put("confirmed", checked.learned().confirms());
        return fields;
    }
}
