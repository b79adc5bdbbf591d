package teamwork.experiment;

import java.util.Arrays;

/**
 * One run's values, by column name.
 *
 * @param block the rows around it
 * @param index its place among them
 */
public record Row(Block block, int index) {
    /** Returns a number. A flag counts as 0 or 1. */
    public double number(String column) {
        return number(column, 0);
    }

    /** Returns one value of an array column, counted from 0. */
    public double number(String column, int item) {
        return block.cells(column).number(index, item);
    }

    /** Returns the row of an array column, without its padding. */
    public double[] numbers(String column) {
        Cells cells = block.cells(column);
        int length = width(column);
        while (length > 0 && Double.isNaN(cells.number(index, length - 1))) {
            length--;
        }
        double[] numbers = new double[length];
        Arrays.setAll(numbers, item -> cells.number(index, item));
        return numbers;
    }

    /** Returns the values in a row of an array column, with its padding. */
    public int width(String column) {
        return (int) block.cells(column).column().items();
    }

    /** Returns text, or the digits of a whole number. */
    public String text(String column) {
        return block.cells(column).text(index);
    }
}
