package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import java.util.List;
import java.util.Map;
import teamwork.analysis.Factor;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.experiment.ColumnSpec;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** The number of distinct rows with each combination of the values of some columns that have few values. */
final class RowCounts {
    private final List<? extends ColumnSpec> columns;
    private final List<Summary.Condition> conditions;
    private final String rowName;

    RowCounts(Results results, List<? extends ColumnSpec> columns) {
        this.columns = columns;
        List<Factor> factors = columns.stream()
                .map(column -> Factor.named(column.name()).orElseThrow())
                .toList();
        Summary summary = Summary.by(factors).of(List.of(Quantity.of(PREDICTED_OUTCOME)));
        results.run(summary);
        conditions = summary.conditions();
        rowName = (summary.copies() > 0 ? "distinct " : "") + results.plan().rowName();
    }

    /** Returns the number of rows in which these columns have these values, each written as in an export. */
    long count(Map<ColumnSpec, String> values) {
        return conditions.stream()
                .filter(condition -> values.entrySet().stream().allMatch(value -> has(condition, value)))
                .mapToLong(Summary.Condition::runs)
                .sum();
    }

    private boolean has(Summary.Condition condition, Map.Entry<ColumnSpec, String> value) {
        return condition.levels().get(columns.indexOf(value.getKey())).text().equals(value.getValue());
    }

    /** Returns the number of all the rows with their name, such as "450 runs". */
    String all() {
        return Numbers.count(count(Map.of()), rowName);
    }
}
