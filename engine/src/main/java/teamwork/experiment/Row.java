package teamwork.experiment;

/**
 * One run's values. {@code row.get(StandardColumns.OUTCOME)} and {@code row.number("outcome")} read the same column. Asking for a
 * column or an item that the results lack throws {@link IllegalArgumentException}.
 *
 * @param block the rows around it
 * @param index its place among them
 */
public record Row(Block block, int index) {
    /** Returns a real number. */
    public double get(ColumnSpec.Real column) {
        return number(column.name());
    }

    /** Returns an array, without its padding. */
    public double[] get(ColumnSpec.Reals column) {
        return numbers(column.name());
    }

    /** Returns one item of an array, counted from 0. It is NaN in the padding. */
    public double get(ColumnSpec.Reals column, int item) {
        return number(column.name(), item);
    }

    /** Returns a whole number. */
    public long get(ColumnSpec.Whole column) {
        return block.cells(column.name()).whole(index, 0);
    }

    /** Returns a flag. */
    public boolean get(ColumnSpec.Flag column) {
        return number(column.name()) != 0;
    }

    /** Returns text. */
    public String get(ColumnSpec.Text column) {
        return text(column.name());
    }

    /** Returns the value of a numeric parameter, or the first player's if each has their own. {@link Key#of(Row)} gives them all. */
    public double number(Key parameter) {
        return number(parameter.toString());
    }

    /** Returns a number. A flag counts as 0 or 1. */
    public double number(String column) {
        return number(column, 0);
    }

    /** Returns one item of an array column, counted from 0. It is NaN in the padding. */
    public double number(String column, int item) {
        return block.cells(column).number(index, item);
    }

    /** Returns the row of an array column, without its padding. */
    public double[] numbers(String column) {
        return block.cells(column).numbers(index);
    }

    /** Returns the number of items in a row of an array column, with its padding. */
    public int width(String column) {
        return (int) block.cells(column).column().items();
    }

    /** Returns text, or the digits of a number. */
    public String text(String column) {
        return block.cells(column).text(index);
    }
}
