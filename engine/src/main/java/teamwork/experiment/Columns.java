package teamwork.experiment;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Where a {@link Measure} declares its columns, and says how each is filled. */
public interface Columns {
    /** Declares a column of one real number. */
    void number(ColumnSpec.Real spec, ToDoubleFunction<Trial> value);

    /** Declares a column of arrays, which are padded with NaN to this shape. */
    void numbers(ColumnSpec.Reals spec, Function<Trial, double[]> values, Integer... shape);

    /** Declares a column of whole numbers. */
    void whole(ColumnSpec.Whole spec, ToLongFunction<Trial> value);

    /**
     * Declares a column of arrays of small whole numbers, which are padded with -1 to this shape.
     *
     * @since 2.0.0
     */
    void shorts(ColumnSpec.Shorts spec, Function<Trial, short[]> values, Integer... shape);

    /** Declares a column of flags. */
    void flag(ColumnSpec.Flag spec, Predicate<Trial> value);

    /** Declares a column of text of up to so many code points. */
    void text(ColumnSpec.Text spec, Function<Trial, String> value, int length);

    /** Declares a column of one real number that follows from the columns before it. */
    void derived(ColumnSpec.Real spec, ToDoubleFunction<Row> formula);
}
