package teamwork.analysis.internal.sobol;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import teamwork.parallel.internal.Jobs;

/**
 * The points of the unit cube at which a quantity is evaluated. They come from two matrices, A and B, with a row for each
 * point of the Sobol sequence and a column for each parameter. AB_i is A with its column i taken from B.
 *
 * <p>The points are counted row by row. Each row gives those of AB_0, AB_1 and so on, then that of A, then that of B.
 */
public final class SobolPoints {
    private static final int FEWEST_ROWS = 8;

    /** A and B together take twice as many, which is all that Commons Math has direction numbers for. */
    private static final int MOST_DIMENSIONS = 500;

    private final int dimensions;

    /** Each row of A, followed by the same row of B. */
    private final double[][] rows;

    /**
     * Makes the matrices.
     *
     * @throws IllegalArgumentException if there would be too few rows, or too many points
     */
    public SobolPoints(long rows, int dimensions) {
        int perRow = dimensions + 2;
        if (rows < FEWEST_ROWS || rows * perRow > SampleSurvey.MOST_POINTS || dimensions > MOST_DIMENSIONS) {
            throw new IllegalArgumentException("count is " + rows + ", but must be from " + FEWEST_ROWS + " to "
                    + SampleSurvey.MOST_POINTS / perRow + ", for " + MOST_DIMENSIONS + " ranges at most");
        }
        this.dimensions = dimensions;
        this.rows = new double[(int) rows][];
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(2 * dimensions);
        Arrays.setAll(this.rows, row -> sobol.nextVector());
    }

    /** Returns the number of points. */
    public int count() {
        return rows.length * pointsPerRow();
    }

    /** Returns a point, unless the thread is interrupted. */
    public double[] point(int index) {
        Jobs.checkCancelled();
        int row = index / pointsPerRow();
        double[] point = new double[dimensions];
        for (int column = 0; column < dimensions; column++) {
            boolean isFromB = index == indexInB(row) || index == indexInAB(row, column);
            point[column] = rows[row][isFromB ? dimensions + column : column];
        }
        return point;
    }

    int dimensions() {
        return dimensions;
    }

    int rows() {
        return rows.length;
    }

    int indexInAB(int row, int parameter) {
        return row * pointsPerRow() + parameter;
    }

    int indexInA(int row) {
        return row * pointsPerRow() + dimensions;
    }

    int indexInB(int row) {
        return indexInA(row) + 1;
    }

    private int pointsPerRow() {
        return dimensions + 2;
    }
}
