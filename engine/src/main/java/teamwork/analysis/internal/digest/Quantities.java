package teamwork.analysis.internal.digest;

import java.util.Optional;
import teamwork.analysis.Quantity;
import teamwork.experiment.Column;
import teamwork.experiment.Source;

/** Looks up what some results say of a quantity: its column, and its predicted and played versions. */
public final class Quantities {
    private Quantities() {}

    /**
     * Returns the column that holds a quantity, which says what the quantity means.
     *
     * @throws IllegalArgumentException if the results have no such column
     */
    public static Column column(Quantity quantity, Source source) {
        return find(quantity.column(), source)
                .orElseThrow(() -> new IllegalArgumentException("the results have no column " + quantity.column()));
    }

    private static Optional<Column> find(String name, Source source) {
        return source.readable().stream()
                .filter(column -> column.name().equals(name))
                .findFirst();
    }

    /** Returns whether all the runs of a game share a quantity, so that it needs no training and has no noise. */
    public static boolean isExact(Quantity quantity, Source source) {
        return column(quantity, source).scope() == Column.Scope.GAME;
    }

    /** Returns the same quantity at the predicted equilibrium, if the results have it. */
    public static Optional<Quantity> predicted(Quantity quantity, Source source) {
        return twin("predicted_", column(quantity, source).description().predictedTwin(), quantity, source);
    }

    /** Returns the same quantity over the last tenth of the episodes, if the results have it. */
    public static Optional<Quantity> played(Quantity quantity, Source source) {
        return twin("played_", column(quantity, source).description().playedTwin(), quantity, source);
    }

    private static Optional<Quantity> twin(String prefix, Optional<String> column, Quantity of, Source source) {
        return column.filter(name -> find(name, source).isPresent())
                .map(name -> new Quantity(prefix + of.name(), name, of.item()));
    }
}
