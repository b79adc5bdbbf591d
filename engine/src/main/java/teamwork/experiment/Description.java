package teamwork.experiment;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a column's values mean. Summaries, tables and figures ask this, and never the column's name, so a column of your own is
 * treated exactly as a built-in one is. It is immutable.
 */
public final class Description {
    /** How a value is shown to people. Files always hold the value itself. */
    public enum Unit {
        /** A number that is shown as it is. */
        PLAIN,
        /** A share, where 1 is shown as 100%. */
        PERCENT,
        /** A difference between two efforts, where 0.01 is shown as 1 point. */
        POINTS
    }

    /** The highest value that a column can take in one game, where that depends on the game. */
    public interface Ceiling {
        /** Returns the ceiling of one item of the column, in the game of this row. */
        double of(Row row, int item);
    }

    private final Column.Scope scope;
    private final String label;
    private final Unit unit;
    private final double least;
    private final Ceiling ceiling;
    private final @Nullable String predictedTwin;
    private final @Nullable String playedTwin;
    private final List<String> choices;
    private final boolean hasMissingValues;

    private Description(
            Column.Scope scope,
            String label,
            Unit unit,
            double least,
            Ceiling ceiling,
            @Nullable String predictedTwin,
            @Nullable String playedTwin,
            List<String> choices,
            boolean hasMissingValues) {
        this.scope = scope;
        this.label = label;
        this.unit = unit;
        this.least = least;
        this.ceiling = ceiling;
        this.predictedTwin = predictedTwin;
        this.playedTwin = playedTwin;
        this.choices = List.copyOf(choices);
        this.hasMissingValues = hasMissingValues;
    }

    /** Returns the description of a plain number with no bounds and no twins. The label is what people call it. */
    public static Description of(Column.Scope scope, String label) {
        return new Description(
                scope,
                label,
                Unit.PLAIN,
                Double.NEGATIVE_INFINITY,
                (row, item) -> Double.POSITIVE_INFINITY,
                null,
                null,
                List.of(),
                false);
    }

    /** Returns the description of a share from 0 to 1, which is shown in percent. A flag's mean is such a share. */
    public static Description ofShare(Column.Scope scope, String label) {
        return of(scope, label).withUnit(Unit.PERCENT).withRange(0, 1);
    }

    /** Returns all that can be said of a column from its name and type alone. */
    static Description plain(Column.Scope scope, String name, Column.Type type) {
        String label = name.replace('_', ' ');
        return type == Column.Type.FLAG ? ofShare(scope, label) : of(scope, label);
    }

    /** Returns this description with another scope. */
    public Description withScope(Column.Scope value) {
        return new Description(
                value, label, unit, least, ceiling, predictedTwin, playedTwin, choices, hasMissingValues);
    }

    /** Returns this description with another unit. */
    public Description withUnit(Unit value) {
        return new Description(
                scope, label, value, least, ceiling, predictedTwin, playedTwin, choices, hasMissingValues);
    }

    /** Returns this description with the least and the most that a value can be. Intervals are cut to that range. */
    public Description withRange(double from, double to) {
        if (!(from <= to)) {
            throw new IllegalArgumentException(
                    "the range of " + label + " is " + from + " to " + to + ", but must rise");
        }
        return withRange(from, (row, item) -> to);
    }

    /** Returns this description with a range whose upper end depends on the game. */
    public Description withRange(double from, Ceiling to) {
        return new Description(scope, label, unit, from, to, predictedTwin, playedTwin, choices, hasMissingValues);
    }

    /** Returns this description with the column that holds the same quantity at the predicted equilibrium. */
    public Description withPredictedTwin(ColumnSpec twin) {
        return new Description(scope, label, unit, least, ceiling, twin.name(), playedTwin, choices, hasMissingValues);
    }

    /** Returns this description with the column that holds the same quantity over the last tenth of the episodes. */
    public Description withPlayedTwin(ColumnSpec twin) {
        return new Description(
                scope, label, unit, least, ceiling, predictedTwin, twin.name(), choices, hasMissingValues);
    }

    /** Returns this description with the words that a column of text can hold, in the order in which they are to be shown. */
    public Description withChoices(List<String> words) {
        return new Description(scope, label, unit, least, ceiling, predictedTwin, playedTwin, words, hasMissingValues);
    }

    /**
     * Returns this description for a column in which what a run learned decides whether it has a value. A summary then gives each
     * run with a value the same weight, where it would otherwise give each game the same weight.
     */
    public Description withMissingValues() {
        return new Description(scope, label, unit, least, ceiling, predictedTwin, playedTwin, choices, true);
    }

    /** Returns whether what a run learned decides whether it has a value. */
    public boolean hasMissingValues() {
        return hasMissingValues;
    }

    /** Returns the words that a column of text can hold; empty if it can hold any text, or holds numbers. */
    public List<String> choices() {
        return choices;
    }

    /** Returns what a value belongs to. */
    public Column.Scope scope() {
        return scope;
    }

    /** Returns what people call the column, without its unit. */
    public String label() {
        return label;
    }

    /** Returns how a value is shown. */
    public Unit unit() {
        return unit;
    }

    /** Returns the least that a value can be; minus infinity if there is no such bound. */
    public double least() {
        return least;
    }

    /** Returns the most that one item of the column can be in the game of this row; infinity if there is no such bound. */
    public double most(Row row, int item) {
        return ceiling.of(row, item);
    }

    /** Returns the name of the column that holds the same quantity at the predicted equilibrium, if there is one. */
    public Optional<String> predictedTwin() {
        return Optional.ofNullable(predictedTwin);
    }

    /** Returns the name of the column that holds the same quantity over the last tenth of the episodes, if there is one. */
    public Optional<String> playedTwin() {
        return Optional.ofNullable(playedTwin);
    }

    @Override
    public String toString() {
        return label;
    }
}
