package teamwork.analysis;

import static teamwork.experiment.StandardColumns.PASSED;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.internal.BuiltInColumns;

/**
 * One number of a row: a column, or one player's part of it.
 *
 * @param name such as {@code outcome}, {@code effort_2}, or {@code pass_rate} for the column {@code passed}
 * @param column the name of the column that holds it
 * @param item its place in that column's row, from 0
 */
public record Quantity(String name, String column, int item) {
    /** The mean of the column {@code passed}, which goes by a name of its own. */
    private static final String PASS_RATE = "pass_rate";

    private static final Pattern OF_PLAYER = Pattern.compile("(.+)_([1-9]\\d{0,2})");

    /** Returns the quantity of this name. */
    public static Quantity named(String name) {
        Matcher parts = OF_PLAYER.matcher(name);
        if (parts.matches()) {
            return new Quantity(name, parts.group(1), Integer.parseInt(parts.group(2)) - 1);
        }
        return new Quantity(name, name.equals(PASS_RATE) ? PASSED.name() : name, 0);
    }

    /**
     * Returns the quantity of a column, or of its first item. That of {@link StandardColumns#PASSED} is named {@code pass_rate}.
     *
     * @since 1.2.0
     */
    public static Quantity of(ColumnSpec spec) {
        return new Quantity(spec.equals(PASSED) ? PASS_RATE : spec.name(), spec.name(), 0);
    }

    /** Returns the quantity's value in a row; NaN for a player that the team lacks. */
    public double of(Row row) {
        Cells cells = row.block().cells(column);
        return item >= cells.column().items() ? Double.NaN : cells.number(row.index(), item);
    }

    /**
     * Returns the column that holds this quantity in some results, which says what the quantity means.
     *
     * @throws IllegalArgumentException if the results have no such column
     * @since 1.2.0
     */
    public Column in(Source source) {
        return find(column, source)
                .orElseThrow(() -> new IllegalArgumentException("the results have no column " + column));
    }

    private static Optional<Column> find(String column, Source source) {
        return source.readable().stream()
                .filter(one -> one.name().equals(column))
                .findFirst();
    }

    /**
     * Returns the same quantity at the predicted equilibrium, if these results have it.
     *
     * @since 1.2.0
     */
    public Optional<Quantity> predictedIn(Source source) {
        return predictedTwinOf(in(source))
                .filter(twin -> find(twin.column, source).isPresent());
    }

    /**
     * Returns the same quantity over the last tenth of the episodes, if these results have it.
     *
     * @since 1.2.0
     */
    public Optional<Quantity> playedIn(Source source) {
        return playedTwinOf(in(source)).filter(twin -> find(twin.column, source).isPresent());
    }

    private Optional<Quantity> predictedTwinOf(Column own) {
        return own.description().predictedTwin().map(twin -> new Quantity("predicted_" + name, twin, item));
    }

    private Optional<Quantity> playedTwinOf(Column own) {
        return own.description().playedTwin().map(twin -> new Quantity("played_" + name, twin, item));
    }

    /** Returns whether this is a built-in quantity that all the runs of a game share. For any other, ask its {@link #in column}. */
    public boolean isExact() {
        return BuiltInColumns.named(column)
                .filter(known -> known.scope() == Column.Scope.GAME)
                .isPresent();
    }

    /** Returns whether this is a built-in quantity that is 0 or 1 in each run. For any other, ask its {@link #in column}. */
    public boolean isRate() {
        return BuiltInColumns.named(column)
                .filter(known -> known.type() == Column.Type.FLAG)
                .isPresent();
    }

    /** Returns a built-in quantity's twin over the last tenth of the episodes, if it has one. See {@link #playedIn}. */
    public Optional<Quantity> played() {
        return BuiltInColumns.named(column).flatMap(this::playedTwinOf);
    }

    /** Returns a built-in quantity's twin at the predicted equilibrium, if it has one. See {@link #predictedIn}. */
    public Optional<Quantity> predicted() {
        return BuiltInColumns.named(column).flatMap(this::predictedTwinOf);
    }
}
