package teamwork.internal.digest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import teamwork.analysis.Quantity;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;

/**
 * A quantity in a table of conditions, and perhaps its prediction, which then stands in the next column.
 *
 * @param quantity what is averaged
 * @param predicted the same at the predicted equilibrium
 */
public record TableColumn(Quantity quantity, Optional<Quantity> predicted) {
    /** Returns quantities that stand alone. */
    public static List<TableColumn> alone(List<Quantity> quantities) {
        return quantities.stream()
                .map(quantity -> new TableColumn(quantity, Optional.empty()))
                .toList();
    }

    /**
     * Returns what a table shows unless the user says otherwise. Where some players idle, the team's mean effort would hide who
     * works, so the number of workers and their effort take its place.
     */
    public static List<TableColumn> usual(Source results, boolean hasIdlers) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(StandardColumns.OUTCOME));
        columns.addAll(
                hasIdlers
                        ? List.of(StandardColumns.WORKERS, StandardColumns.WORKER_EFFORT)
                        : List.of(StandardColumns.TEAM_EFFORT));
        boolean isTrained = results.holds(StandardColumns.OUTCOME);
        List<TableColumn> usual = new ArrayList<>();
        for (ColumnSpec column : columns) {
            Quantity learned = Quantity.of(column);
            Optional<Quantity> predicted = column.description().predictedTwin().map(Quantity::named);
            usual.add(
                    isTrained
                            ? new TableColumn(learned, predicted)
                            : new TableColumn(predicted.orElseThrow(), Optional.empty()));
        }
        usual.add(new TableColumn(
                Quantity.of(isTrained ? StandardColumns.PASSED : StandardColumns.PREDICTED_PASSED), Optional.empty()));
        return usual;
    }

    /** Returns every quantity that a summary needs for these columns. */
    public static List<Quantity> quantities(List<TableColumn> columns) {
        Set<Quantity> quantities = new LinkedHashSet<>();
        for (TableColumn column : columns) {
            quantities.add(column.quantity);
            column.predicted.ifPresent(quantities::add);
        }
        return List.copyOf(quantities);
    }
}
