package teamwork.experiment;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.internal.BuiltInColumns;

/**
 * One column of results: how it is stored, and what it means. Two columns are equal if they are stored alike.
 *
 * @param name as in study files, exports and summaries
 * @param type the kind of its values
 * @param itemBytes the size of one value
 * @param shape the shape of one row; empty for a single value
 * @param description what the values mean
 */
public record Column(String name, Type type, int itemBytes, List<Integer> shape, Description description) {
    private static final Pattern NAME = Pattern.compile("[a-z_0-9]+");

    /** The kind of a column's values. */
    public enum Type {
        /** A double. */
        REAL,
        /** A long, or a short if the items have two bytes. */
        WHOLE,
        /** A byte of 0 or 1. */
        FLAG,
        /** Code points of four bytes each, padded with zeros. */
        TEXT
    }

    /** What a column's value belongs to. */
    public enum Scope {
        /** All the runs of a game share the value, so it needs no training and has no noise. */
        GAME,
        /** The value differs from run to run, and can be averaged. */
        RUN,
        /** The value names a run or something about it, and has no mean. */
        LABEL,
        /** The value is too large for a table. */
        DUMP
    }

    /** Checks the name and the shape. */
    public Column {
        shape = List.copyOf(shape);
        if (!NAME.matcher(name).matches() || shape.stream().anyMatch(length -> length < 1)) {
            throw new IllegalArgumentException("a column's name or shape is not valid");
        }
    }

    /** A column with the description of the built-in one of its name. Any other name is taken for a plain value of a run. */
    public Column(String name, Type type, int itemBytes, List<Integer> shape) {
        this(
                name,
                type,
                itemBytes,
                shape,
                BuiltInColumns.named(name)
                        .filter(standard -> standard.type == type)
                        .map(Column::description)
                        .orElseGet(() -> Description.plain(Scope.RUN, name, type)));
    }

    /** Returns a column of numbers or flags. */
    public static Column of(String name, Type type, Integer... shape) {
        return new Column(name, type, type == Type.FLAG ? 1 : Long.BYTES, List.of(shape));
    }

    /** Returns a column of text of up to this many code points. */
    public static Column text(String name, int length) {
        return new Column(name, Type.TEXT, Integer.BYTES * length, List.of());
    }

    /** Returns this column with another description. */
    public Column describedAs(Description value) {
        return new Column(name, type, itemBytes, shape, value);
    }

    /** Returns what a value belongs to. */
    public Scope scope() {
        return description.scope();
    }

    /** Returns the number of values in a row. */
    public long items() {
        long items = 1;
        for (int length : shape) {
            items *= length;
        }
        return items;
    }

    /** Returns the size of a row. */
    public long rowBytes() {
        return items() * itemBytes;
    }

    /** Returns what a flat table calls one value of a row, counted from 0: {@code outcome}, or {@code effort_2}. */
    public String heading(int item) {
        return shape.isEmpty() ? name : name + "_" + (item + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column
                && name.equals(column.name)
                && type == column.type
                && itemBytes == column.itemBytes
                && shape.equals(column.shape);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, type.name(), itemBytes, shape);
    }
}
