package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.experiment.Column;
import teamwork.experiment.Source;
import teamwork.internal.render.text.LevelFields;

/** Turns a summary's conditions into records for CSV and JSON. Programs rely on the fields' names and order. */
public final class SummaryRecords implements Function<Condition, Map<String, Object>> {
    private static final List<String> SUFFIXES = List.of("_mean", "_low", "_high");

    private final Means means;
    private final boolean hasLearnedPerPlayer;

    /** The names of the fields of the means: the three of each quantity in turn, and then the count of each. */
    private final List<String> fields = new ArrayList<>();

    SummaryRecords(Source results, Means means) {
        this.means = means;
        means.quantities().forEach(quantity -> SUFFIXES.forEach(suffix -> fields.add(quantity.name() + suffix)));
        means.quantities().forEach(quantity -> fields.add(quantity.name() + "_runs"));
        hasLearnedPerPlayer = means.quantities().stream()
                .map(quantity -> Quantities.column(quantity, results))
                .anyMatch(column -> !column.shape().isEmpty() && column.scope() != Column.Scope.GAME);
    }

    @Override
    public Map<String, Object> apply(Condition condition) {
        Map<String, Object> record = keys(means.factors(), condition.levels());
        record.put("runs", condition.runs());
        Iterator<String> names = fields.iterator();
        for (Estimate estimate : condition.estimates()) {
            record.put(names.next(), estimate.mean());
            record.put(names.next(), estimate.interval().low());
            record.put(names.next(), estimate.interval().high());
        }
        condition.estimates().forEach(estimate -> record.put(names.next(), estimate.runs()));
        if (hasLearnedPerPlayer) {
            record.put("mixes_equilibria", condition.mixesEquilibria());
        }
        return record;
    }

    /** Returns a record that so far holds only the level of each factor. */
    static Map<String, Object> keys(List<RowFactor> factors, List<Level> levels) {
        Map<String, Object> record = new LinkedHashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            record.put(factors.get(i).toString(), LevelFields.of(factors.get(i), levels.get(i)));
        }
        return record;
    }

    /** Adds the three fields of a mean and its interval. */
    public static void put(Map<String, Object> record, String name, Interval interval) {
        record.put(name + "_mean", interval.mean());
        record.put(name + "_low", interval.low());
        record.put(name + "_high", interval.high());
    }
}
