package teamwork.internal.results;

import java.util.Arrays;

/** One run's values, by column name. */
public record Row(Rows rows, int index) {
    public double number(String column) {
        return number(column, 0);
    }

    public double number(String column, int item) {
        return rows.cells(column).number(index, item);
    }

    /** The row of an array column, without its padding. */
    public double[] numbers(String column) {
        Cells cells = rows.cells(column);
        int length = cells.items;
        while (length > 0 && Double.isNaN(cells.number(index, length - 1))) {
            length--;
        }
        double[] numbers = new double[length];
        Arrays.setAll(numbers, item -> cells.number(index, item));
        return numbers;
    }

    /** The values in a row of an array column, with its padding. */
    public int width(String column) {
        return rows.cells(column).items;
    }

    public String text(String column) {
        return value(column, 0).toString();
    }

    Object value(String column, int item) {
        return rows.cells(column).value(index, item);
    }
}
