package teamwork.experiment.internal.measures;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Lays out a value with two dimensions, such as players by arms, as one row of a column. */
final class PaddedRows {
    private PaddedRows() {}

    /** Returns some lines one after the other, each padded with NaN to the same width. */
    static double[] flattened(int lines, int width, IntFunction<double[]> line) {
        double[] table = new double[lines * width];
        Arrays.fill(table, Double.NaN);
        for (int i = 0; i < lines; i++) {
            double[] values = line.apply(i);
            System.arraycopy(values, 0, table, i * width, values.length);
        }
        return table;
    }
}
