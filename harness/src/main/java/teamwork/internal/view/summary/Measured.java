package teamwork.internal.view.summary;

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
record Measured(Quantity quantity, Optional<Quantity> predicted) {
    /** Returns quantities that stand alone. */
    static List<Measured> alone(List<Quantity> quantities) {
        return quantities.stream()
                .map(quantity -> new Measured(quantity, Optional.empty()))
                .toList();
    }

    /**
     * Returns what a table shows unless the user says otherwise. Where some players idle, the team's mean effort would hide who
     * works, so the number of workers and their effort take its place.
     */
    static List<Measured> usual(Source results, boolean hasIdlers) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(StandardColumns.OUTCOME));
        columns.addAll(
                hasIdlers
                        ? List.of(StandardColumns.WORKERS, StandardColumns.WORKER_EFFORT)
                        : List.of(StandardColumns.TEAM_EFFORT));
        boolean isTrained = results.holds(StandardColumns.OUTCOME);
        List<Measured> usual = new ArrayList<>();
        for (ColumnSpec column : columns) {
            Quantity learned = Quantity.of(column);
            Optional<Quantity> predicted = learned.predicted();
            usual.add(
                    isTrained
                            ? new Measured(learned, predicted)
                            : new Measured(predicted.orElseThrow(), Optional.empty()));
        }
        usual.add(new Measured(
                Quantity.of(isTrained ? StandardColumns.PASSED : StandardColumns.PREDICTED_PASSED), Optional.empty()));
        return usual;
    }

    /** Returns every quantity that a summary needs for these columns. */
    static List<Quantity> quantities(List<Measured> columns) {
        Set<Quantity> quantities = new LinkedHashSet<>();
        for (Measured column : columns) {
            quantities.add(column.quantity);
            column.predicted.ifPresent(quantities::add);
        }
        return List.copyOf(quantities);
    }
}
