package teamwork.analysis;

import static teamwork.experiment.StandardColumns.PASSED;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.StandardColumns;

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
}
