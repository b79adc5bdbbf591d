package teamwork.experiment;

import java.util.List;

/**
 * A column's name and description, with its kind of value as a Java type. A measure declares a column by its spec, and {@code
 * row.get(spec)} reads it, so the compiler checks both. A spec lacks only the sizes that depend on the study.
 */
public sealed interface ColumnSpec {
    /** Returns the name, as in exports and summaries. */
    String name();

    /** Returns what the values mean. */
    Description description();

    /** One real number a run. */
    record Real(String name, Description description) implements ColumnSpec {
        /** Returns the column. */
        public Column column() {
            return new Column(name, Column.Type.REAL, Double.BYTES, List.of(), description);
        }
    }

    /** An array of real numbers a run, such as one for each player. It is padded with NaN. */
    record Reals(String name, Description description) implements ColumnSpec {
        /** Returns the column whose rows have this shape. */
        public Column column(Integer... shape) {
            return new Column(name, Column.Type.REAL, Double.BYTES, List.of(shape), description);
        }
    }

    /** One whole number a run. */
    record Whole(String name, Description description) implements ColumnSpec {
        /** Returns the column. */
        public Column column() {
            return new Column(name, Column.Type.WHOLE, Long.BYTES, List.of(), description);
        }
    }

    /**
     * An array of whole numbers of 16 bits a run. It is padded with -1.
     *
     * @since 2.0.0
     */
    record Shorts(String name, Description description) implements ColumnSpec {
        /** Returns the column whose rows have this shape. */
        public Column column(Integer... shape) {
            return new Column(name, Column.Type.WHOLE, Short.BYTES, List.of(shape), description);
        }
    }

    /** True or false for each run. Its mean is a rate. */
    record Flag(String name, Description description) implements ColumnSpec {
        /** Returns the column. */
        public Column column() {
            return new Column(name, Column.Type.FLAG, 1, List.of(), description);
        }
    }

    /** A piece of text for each run. */
    record Text(String name, Description description) implements ColumnSpec {
        /** Returns the column with room for the longest of its {@linkplain Description#choices choices}. */
        public Column column() {
            return column(description.choices().stream()
                    .mapToInt(String::length)
                    .max()
                    .orElse(1));
        }

        /** Returns the column for text of up to this many code points. */
        public Column column(int length) {
            return new Column(name, Column.Type.TEXT, Integer.BYTES * length, List.of(), description);
        }
    }
}
