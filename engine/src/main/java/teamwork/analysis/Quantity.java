package teamwork.analysis;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Columns;
import teamwork.experiment.Row;

/**
 * One number of a row: a column, or one player's part of it.
 *
 * @param name such as {@code outcome}, {@code effort_2}, or {@code pass_rate} for the column {@code passed}
 * @param column where it is
 * @param item its place in that column's row
 */
public record Quantity(String name, String column, int item) {
    private static final Pattern OF_PLAYER = Pattern.compile("(.+)_([1-9]\\d{0,2})");

    /** Returns the quantity of this name. */
    public static Quantity named(String name) {
        Matcher parts = OF_PLAYER.matcher(name);
        return parts.matches()
                ? new Quantity(name, parts.group(1), Integer.parseInt(parts.group(2)) - 1)
                : new Quantity(name, name.equals("pass_rate") ? "passed" : name, 0);
    }

    /** Returns its value; NaN for a player that no team has. */
    public double of(Row row) {
        Cells cells = row.block().cells(column);
        return item > 0 && item >= cells.column().items() ? Double.NaN : cells.number(row.index(), item);
    }

    /** Returns whether all runs of a game share it, so that it has no noise. */
    public boolean isExact() {
        return Columns.scopeOf(column) == Column.Scope.GAME;
    }

    /** Returns whether it is 0 or 1 in each run. */
    public boolean isRate() {
        return Columns.known(column)
                .filter(known -> known.type() == Column.Type.FLAG)
                .isPresent();
    }

    /** Returns the same quantity over the last tenth of the episodes, if there is such a one. */
    public Optional<Quantity> played() {
        String other = column.equals("passed") ? "played_pass_rate" : "played_" + column;
        return Columns.known(other).map(known -> new Quantity("played_" + name, other, item));
    }

    /** Returns the same quantity at the predicted equilibrium, if there is such a one. */
    public Optional<Quantity> predicted() {
        return Optional.of("predicted_" + column)
                .filter(other -> Columns.known(other).isPresent())
                .map(other -> new Quantity("predicted_" + name, other, item));
    }
}
