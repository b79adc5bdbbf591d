package teamwork.experiment;

import java.util.List;

/**
 * One column of results.
 *
 * @param name as in study files, exports and summaries
 * @param type of its values
 * @param itemBytes the size of one value
 * @param shape of one row: empty for a single value
 */
public record Column(String name, Type type, int itemBytes, List<Integer> shape) {
    /** A double, a long, a byte of 0 or 1, or code points padded with zeros. */
    public enum Type {
        REAL,
        WHOLE,
        FLAG,
        TEXT
    }

    /** What a column's value belongs to. */
    public enum Scope {
        /** All the runs of a game share it. It needs no training. */
        GAME,
        /** It differs from run to run, and can be averaged. */
        RUN,
        /** It names a run or something about it, and has no mean. */
        LABEL,
        /** It is too large for a table. */
        DUMP
    }

    /** Checks the name and the shape. */
    public Column {
        shape = List.copyOf(shape);
        if (!name.matches("[a-z_0-9]+") || shape.stream().anyMatch(length -> length < 1)) {
            throw new IllegalArgumentException("a column's name or shape is not valid");
        }
    }

    /** Returns a column of numbers or flags. */
    public static Column of(String name, Type type, Integer... shape) {
        return new Column(name, type, type == Type.FLAG ? 1 : Long.BYTES, List.of(shape));
    }

    /** Returns a column of text of up to this many code points. */
    public static Column text(String name, int length) {
        return new Column(name, Type.TEXT, Integer.BYTES * length, List.of());
    }

    /** Returns the values in a row. */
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
}
