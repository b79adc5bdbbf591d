package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;

/**
 * Each cell's Q table. The policy ignores a common factor, so a table is kept in a unit of its own, a power of two that
 * follows its best value. Floats then serve for payoffs of any size.
 */
public final class Bandits {
    /** Adding and removing this turns values 2^24 times smaller into 0, before they decay into slow subnormals. */
    static final float FLUSH = 0x1p-60f;

    /** A reward more than this many doublings above the unit calls for a larger unit. */
    static final float MAX_LOG_REWARD = 32;

    /** A best value below this calls for a smaller unit, unless it and the reward are both 0. */
    static final float SMALL = 0x1p-16f;

    /** Under the log of any real payoff, and over that of a payoff of 0. */
    static final float LOG_NOTHING = -1e20f;

    /** Under every value but 0, for which it stands in. All values are then equal, so any slope draws uniformly. */
    static final float LEAST_BEST = 0x1p-90f;

    /** Scaling by more halvings than this leaves nothing of any float. */
    private static final int VANISHING = 300;

    final int arms;

    /** The arms, padded to whole blocks with values of 0 that are never played. */
    final int rows;

    /** An arm's <em>slot</em> is {@code firstSlot + arm · width - (arm & inBlock)}. */
    final int width;

    final int widthBits;

    /** 0 where {@code width} cells share their rows. Else a block's values lie together, and leave as much room after them. */
    final int inBlock;

    final int[] firstSlot;

    /** Indexed by slot. */
    final float[] q;

    final float[] logUnit;

    /** An upper bound on Qmax, which the sampler tightens. */
    final float[] best;

    /** In stream 2, some arm's value, and so a lower bound on Qmax. */
    final float[] leader;

    /** The drawn arm's slot, and its value: before the update, then after. */
    final int[] slot;

    final float[] value;
    final float[] reward;

    /** Negative for the cells that need another unit. */
    final int[] flag;

    private final int[] listed;

    /** Tables that each {@code width} cells interleave. */
    static Bandits interleaved(int cells, int arms, int block, int width) {
        return new Bandits(cells, arms, Batch.roundUp(arms, block), width, 0);
    }

    /** Tables of one cell each, with room for a running sum beside every value. */
    static Bandits inBlocks(int cells, int arms, int block) {
        return new Bandits(cells, arms, Batch.roundUp(arms, block), 2, block - 1);
    }

    private Bandits(int cells, int arms, int rows, int width, int inBlock) {
        this.arms = arms;
        this.rows = rows;
        this.width = width;
        this.inBlock = inBlock;
        widthBits = Integer.numberOfTrailingZeros(width);
        int length = inBlock == 0 ? rows : 2 * rows;
        firstSlot = new int[cells];
        for (int cell = FIRST; cell < cells; cell++) {
            firstSlot[cell] = start(cell, inBlock == 0 ? width : 1, length);
        }
        // A uniform pick reads a block's length of sums from its own arm's on.
        q = new float[FIRST + (cells - FIRST) * length + inBlock];
        logUnit = new float[cells];
        best = new float[cells];
        leader = new float[cells];
        slot = new int[cells];
        value = new float[cells];
        reward = new float[cells];
        flag = new int[cells];
        listed = new int[cells];
    }

    /** Where a cell's table of this many rows starts, if each {@code width} cells share their rows. */
    static int start(int cell, int width, int rows) {
        int lane = (cell - FIRST) & (width - 1);
        return FIRST + (cell - FIRST - lane) * rows + lane;
    }

    /** The softmax weight is {@code 2^(slope · Q)}. */
    static float slope(float sharpness, float best) {
        return sharpness / FloatMath.atLeast(best, LEAST_BEST);
    }

    /** The arm last drawn. */
    int arm(int cell) {
        int offset = slot[cell] - firstSlot[cell];
        return (offset + (offset & inBlock)) >> widthBits;
    }

    int slot(int cell, int arm) {
        return firstSlot[cell] + arm * width - (arm & inBlock);
    }

    /** Starts every arm at 2^logValue. */
    void fill(int cell, double logValue) {
        logUnit[cell] = (float) Math.floor(logValue);
        best[cell] = (float) StrictMath.pow(2, logValue - Math.floor(logValue));
        for (int arm = 0; arm < arms; arm++) {
            q[slot(cell, arm)] = best[cell];
        }
    }

    float largest(int cell) {
        int largest = 0;
        for (int arm = 0; arm < arms; arm++) {
            largest = Math.max(largest, bits(q[slot(cell, arm)]));
        }
        return Float.intBitsToFloat(largest);
    }

    /** Writes each drawn arm's new value back. */
    void store() {
        for (int cell = FIRST; cell < slot.length; cell++) {
            q[slot[cell]] = value[cell];
        }
    }

    /** Brings the larger of each flagged cell's best value and reward back near 1. */
    void changeFlaggedUnits(Kernel kernel, Rewards rewards, Sampler sampler) {
        int count = kernel.list(flag, listed);
        for (int i = 0; i < count; i++) {
            int cell = listed[i];
            float logPayoff = rewards.logPayoff(cell);
            float unit = (float) Math.floor(logPayoff);
            if (best[cell] > 0) {
                unit = Math.max(unit, logUnit[cell] + (float) Math.getExponent(best[cell]));
                scale(cell, (int) Math.max(logUnit[cell] - unit, -VANISHING));
            }
            sampler.invalidate(cell);
            logUnit[cell] = unit;
            reward[cell] = logPayoff - unit;
        }
    }

    private void scale(int cell, int doublings) {
        best[cell] = scaled(best[cell], doublings);
        value[cell] = scaled(value[cell], doublings);
        for (int arm = 0; arm < arms; arm++) {
            q[slot(cell, arm)] = scaled(q[slot(cell, arm)], doublings);
        }
    }

    private static float scaled(float value, int doublings) {
        return Math.scalb(value, doublings) + FLUSH - FLUSH;
    }
}
