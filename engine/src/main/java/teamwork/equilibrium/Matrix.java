package teamwork.equilibrium;

/** A table of numbers, stored row by row. Every sum is taken in one fixed order, so it has the same bits on every processor. */
final class Matrix {
    /** This many rows are read side by side, since a single sum would wait for each of its additions in turn. */
    private static final int ROWS_AT_ONCE = 4;

    private final int rows;
    private final int columns;
    private final double[] entries;

    /** Makes a matrix of zeros. */
    Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        entries = new double[rows * columns];
    }

    void setRow(int row, double[] values) {
        System.arraycopy(values, 0, entries, row * columns, columns);
    }

    /** Adds {@code factor} times a matrix of the same shape. */
    void add(double factor, Matrix other) {
        double[] these = entries;
        double[] those = other.entries;
        for (int k = 0; k < these.length; k++) {
            these[k] += factor * those[k];
        }
    }

    /**
     * Multiplies from both sides in one reading. It adds {@code M · columnWeights} to {@code rowSums}, and {@code rowWeights ·
     * M} to {@code columnSums}.
     */
    void addProducts(double[] rowWeights, double[] columnWeights, double[] rowSums, double[] columnSums) {
        int row = 0;
        for (; row + ROWS_AT_ONCE <= rows; row += ROWS_AT_ONCE) {
            addFourRows(row, rowWeights, columnWeights, rowSums, columnSums);
        }
        for (; row < rows; row++) {
            double weight = rowWeights[row];
            double sum = 0;
            for (int column = 0; column < columns; column++) {
                double entry = entries[row * columns + column];
                sum += entry * columnWeights[column];
                columnSums[column] += entry * weight;
            }
            rowSums[row] += sum;
        }
    }

    private void addFourRows(
            int first, double[] rowWeights, double[] columnWeights, double[] rowSums, double[] columnSums) {
        double weight0 = rowWeights[first];
        double weight1 = rowWeights[first + 1];
        double weight2 = rowWeights[first + 2];
        double weight3 = rowWeights[first + 3];
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int start0 = first * columns;
        int start1 = start0 + columns;
        int start2 = start1 + columns;
        int start3 = start2 + columns;
        for (int column = 0; column < columns; column++) {
            double entry0 = entries[start0 + column];
            double entry1 = entries[start1 + column];
            double entry2 = entries[start2 + column];
            double entry3 = entries[start3 + column];
            double weight = columnWeights[column];
            sum0 += entry0 * weight;
            sum1 += entry1 * weight;
            sum2 += entry2 * weight;
            sum3 += entry3 * weight;
            columnSums[column] += (entry0 * weight0 + entry1 * weight1) + (entry2 * weight2 + entry3 * weight3);
        }
        rowSums[first] += sum0;
        rowSums[first + 1] += sum1;
        rowSums[first + 2] += sum2;
        rowSums[first + 3] += sum3;
    }
}
