package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.Shape.FIRST;

import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.Shape;

/**
 * One tier of every cell's {@linkplain SumTrees tree of sums}. Its <em>items</em> are the arms, or else the bundles of the
 * tier below. They lie in <em>bundles</em> of a few items, and each bundle keeps the running sums of its items' weights.
 */
class Tier {
    /** The items in a bundle: a power of two. */
    final int bundleSize;

    /** The slots of each cell. */
    final int length;

    final int end;

    /** In each item's slot, the weight of that item and of those before it in its bundle. A rebuild adds them up in place. */
    final float[] runningSum;

    /** The first slot of the bundle in which each cell's point falls. */
    final int[] bundleStart;

    /** How far into that bundle the point falls: a whole number and a half, so that it equals no running sum. */
    final float[] point;

    /** The slot of the item in which the point falls. */
    final int[] found;

    Tier(Shape shape, int bundleSize, int length, int[] found) {
        this.bundleSize = bundleSize;
        this.length = length;
        this.found = found;
        end = shape.cellEnd();
        runningSum = new float[FIRST + shape.cells() * length];
        bundleStart = shape.newCellInts();
        point = shape.newCellFloats();
    }

    final int firstSlot(int cell) {
        return FIRST + (cell - FIRST) * length;
    }

    void findAll() {
        for (int cell = FIRST; cell < end; cell++) {
            find(cell);
        }
    }

    /** Finds the first running sum that lies past a cell's point, by halving. */
    void find(int cell) {
        int slot = bundleStart[cell];
        for (int half = bundleSize >> 1; half > 0; half >>= 1) {
            slot += half & maskIf(below(runningSum[slot + half - 1], point[cell]));
        }
        found[cell] = slot;
    }

    final void passAllDown(Tier lower) {
        for (int cell = FIRST; cell < end; cell++) {
            passDown(cell, lower);
        }
    }

    /** Hands a cell's point to the tier below, where the item that was found is a bundle. */
    final void passDown(int cell, Tier lower) {
        lower.bundleStart[cell] = FIRST + (found[cell] - FIRST) * bundleSize;
        lower.point[cell] = point[cell] - weightBefore(found[cell]);
    }

    final float weightAt(int slot) {
        return runningSum[slot] - weightBefore(slot);
    }

    private float weightBefore(int slot) {
        int isNotFirst = maskIf(-((slot - FIRST) & (bundleSize - 1)));
        return Float.intBitsToFloat(bits(runningSum[slot - 1]) & isNotFirst);
    }

    /**
     * Adds each cell's change to the item that holds its arm.
     *
     * @param shift the right shift that turns the offset of an arm's slot into the offset of that item's
     */
    void add(float[] change, int shift, Bandits bandits) {
        for (int cell = FIRST; cell < end; cell++) {
            int offset = (bandits.slot[cell] - FIRST) >> shift;
            int place = offset & (bundleSize - 1);
            int start = FIRST + offset - place;
            int added = bits(change[cell]);
            // A loop from the item's own place would mispredict its end, so the earlier places add 0.
            for (int other = 0; other < SumTrees.SCALAR_BUNDLE; other++) {
                runningSum[start + other] += Float.intBitsToFloat(added & ~maskIf(other - place));
            }
        }
    }

    /** Adds each cell's change to its arm in the lowest tier, and stores that arm's new value. */
    void addAndStore(float[] change, Bandits bandits) {
        add(change, 0, bandits);
        bandits.storeValues();
    }

    /** Starts to rebuild a cell's part of this tier, by giving each item the weight of its bundle in the tier below. */
    final void takeWeights(int cell, Tier lower) {
        int lastOfFirstBundle = lower.firstSlot(cell) + bundleSize - 1;
        for (int item = 0; item < length; item++) {
            runningSum[firstSlot(cell) + item] = lower.runningSum[lastOfFirstBundle + item * bundleSize];
        }
    }

    /** Finishes rebuilding the first so many of some cells, whose slots each hold their own item's weight. */
    void accumulate(int[] cells, int count) {
        for (int i = 0; i < count; i++) {
            int first = firstSlot(cells[i]);
            for (int start = first; start < first + length; start += bundleSize) {
                float sum = 0;
                for (int slot = start; slot < start + bundleSize; slot++) {
                    sum += runningSum[slot];
                    runningSum[slot] = sum;
                }
            }
        }
    }
}
