package teamwork.learning.internal.bandit;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import teamwork.learning.internal.base.Shape;

/**
 * The Q tables of all the cells, in one array. An arm's index in that array is its <em>slot</em>. Each sampler chooses
 * the layout that it can read fastest.
 */
public final class QTables {
    /** The value in each arm's slot. The slots of arms that a cell lacks hold 0. */
    public final float[] q;

    /** The number of arms that each cell has. */
    public final int[] arms;

    /** The slot of each cell's arm 0. */
    public final int[] firstSlot;

    /** The slots that each cell has. */
    public final int tableLength;

    /** The slots from an arm to the next. */
    public final int armStride;

    private QTables(Shape shape, int cells, int tableLength, int armStride) {
        q = new float[FIRST + cells * tableLength];
        arms = shape.newCellInts();
        firstSlot = shape.newCellInts();
        this.tableLength = tableLength;
        this.armStride = armStride;
    }

    /** Returns tables that lie one after the other, each padded to a multiple of {@code step} slots. */
    public static QTables byCell(Shape shape, int step) {
        QTables tables = new QTables(shape, shape.cells(), Shape.roundUp(shape.mostArms(), step), 1);
        for (int cell = FIRST; cell < shape.cellEnd(); cell++) {
            tables.firstSlot[cell] = FIRST + (cell - FIRST) * tables.tableLength;
        }
        return tables;
    }

    /** Returns {@linkplain Shape#interleavedStart interleaved} tables, so that one vector loads the same arm of consecutive cells. */
    public static QTables byArm(Shape shape) {
        int cells = Shape.roundUp(shape.cells(), LINE);
        QTables tables = new QTables(shape, cells, shape.mostArms(), LINE);
        for (int cell = FIRST; cell < FIRST + cells; cell++) {
            tables.firstSlot[cell] = Shape.interleavedStart(cell, shape.mostArms());
        }
        return tables;
    }

    public int slot(int cell, int arm) {
        return firstSlot[cell] + arm * armStride;
    }

    public float value(int cell, int arm) {
        return q[slot(cell, arm)];
    }

    /** Returns a cell's largest value. Values are never negative, so they order as their bits do. */
    public float qMax(int cell) {
        int largest = 0;
        for (int arm = 0; arm < arms[cell]; arm++) {
            largest = Math.max(largest, bits(value(cell, arm)));
        }
        return Float.intBitsToFloat(largest);
    }
}
