package teamwork.learning.internal.bandit;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Shape.FIRST;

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

    /** The slots from a cell's first arm to the next cell's. */
    public final int cellStride;

    /** The slots from an arm to the next. */
    public final int armStride;

    private QTables(Shape shape, int length, int cellStride, int armStride) {
        q = new float[FIRST + length];
        arms = shape.newCellInts();
        this.cellStride = cellStride;
        this.armStride = armStride;
        firstSlot = shape.newCellInts();
        for (int cell = FIRST; cell < shape.cellEnd(); cell++) {
            firstSlot[cell] = FIRST + (cell - FIRST) * cellStride;
        }
    }

    /** Returns tables that lie one after the other, each padded to a multiple of {@code step} slots. */
    public static QTables byCell(Shape shape, int step) {
        int tableLength = Shape.roundUp(shape.mostArms(), step);
        return new QTables(shape, shape.cells() * tableLength, tableLength, 1);
    }

    /** Returns tables with a row for each arm, so that one vector loads the same arm of consecutive cells. */
    public static QTables byArm(Shape shape) {
        return new QTables(shape, shape.mostArms() * shape.rowLength(), 1, shape.rowLength());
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
