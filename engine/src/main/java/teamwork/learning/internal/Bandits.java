package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;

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

    /** Scaling by more halvings than this leaves nothing of any float. */
    private static final int VANISHING = 300;

    final int arms;

    /** The arms, padded to whole blocks with values of 0 whose proposals are always rejected. */
    final int rows;

    /** The cells whose tables are interleaved: one vector. An arm's <em>slot</em> is {@code firstSlot + arm · width}. */
    final int width;

    final int[] firstSlot;

    /** Indexed by slot. */
    final float[] q;

    final float[] logUnit;

    /** Qmax during a draw. After an update, an upper bound on it. */
    final float[] best;

    /** The drawn arm's slot, and its value: before the update, then after. */
    final int[] slot;

    final float[] value;
    final float[] reward;

    /** Negative for the cells that need another unit. */
    final int[] flag;

    private final int[] listed;

    Bandits(int cells, int arms, int width) {
        this.arms = arms;
        this.width = width;
        rows = Batch.roundUp(arms, Sampler.BLOCK);
        firstSlot = new int[cells];
        for (int cell = 0; cell < cells; cell++) {
            firstSlot[cell] = Platform.LEAD + (cell - cell % width) * rows + cell % width;
        }
        q = new float[Platform.LEAD + cells * rows];
        logUnit = new float[cells];
        best = new float[cells];
        slot = new int[cells];
        value = new float[cells];
        reward = new float[cells];
        flag = new int[cells];
        listed = new int[cells];
    }

    int slot(int cell, int arm) {
        return firstSlot[cell] + arm * width;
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
        for (int cell = 0; cell < slot.length; cell++) {
            q[slot[cell]] = value[cell];
        }
    }

    /** Brings the larger of each flagged cell's best value and reward back near 1. */
    void changeFlaggedUnits(Kernel kernel, Rewards rewards) {
        int count = kernel.list(flag, listed);
        for (int i = 0; i < count; i++) {
            int cell = listed[i];
            float logPayoff = rewards.logPayoff(cell);
            float unit = (float) Math.floor(logPayoff);
            if (best[cell] > 0) {
                unit = Math.max(unit, logUnit[cell] + (float) Math.getExponent(best[cell]));
                scale(cell, (int) Math.max(logUnit[cell] - unit, -VANISHING));
            }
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
