package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;

/** Stream 2's passes in plain Java: the definition that {@link VectorTree} must match bit for bit. */
final class ScalarTree implements TreePasses {
    @Override
    public void aim(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count * t.width; k++) {
            int cell = cell(t, vectors, k);
            t.theta[cell] = FloatMath.atMost(t.slope[cell], t.trueSlope(cell, t.bandits.best[cell])) / t.slope[cell];
            float flat = (1 - t.theta[cell]) * SumTree.USUAL_TOTAL;
            float all = FloatMath.fma(t.theta[cell], (float) t.total[cell], flat);
            int uniformly = bits(Generators.uniform(t.random[cell] * Generators.COIN) * all - flat) >> 31;
            int span = (t.bandits.arms & uniformly) | (t.total[cell] & ~uniformly);
            float point = FloatMath.fma(Generators.uniform(t.random[cell]), (float) span, -0.5f) + FloatMath.ROUNDER;
            t.point[cell] = (bits(point) - bits(FloatMath.ROUNDER)) ^ uniformly;
        }
    }

    private static int cell(SumTree t, Indices vectors, int k) {
        return vectors.items[k >> t.widthBits] + (k & (t.width - 1));
    }

    /** The last remainder that is not negative is the least one without its sign, and the offset makes that a plain min. */
    @Override
    public void pickBlocks(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count * t.width; k++) {
            int cell = cell(t, vectors, k);
            int rest = (t.point[cell] << SumTree.COUNT_BITS) + Integer.MIN_VALUE;
            int least = rest;
            for (int block = 0, at = t.firstBlock[cell]; block < t.blocks - 1; block++, at += t.width) {
                rest -= t.blockSum[at];
                least = Math.min(least, rest);
            }
            int uniformly = t.point[cell] >> 31;
            int arm = (~t.point[cell] & uniformly) | ((least & SumTree.COUNT_MASK) << t.blockBits & ~uniformly);
            t.block[cell] = t.bandits.slot(cell, arm);
            t.point[cell] = (SumTree.BIAS_BITS + ((least - Integer.MIN_VALUE) >>> SumTree.COUNT_BITS) + 1) & ~uniformly;
        }
    }

    @Override
    public void pickArms(SumTree t, Indices cells) {
        for (int k = 0; k < cells.count; k++) {
            pickArm(t, cells.items[k]);
        }
    }

    @Override
    public void pickAllArms(SumTree t) {
        for (int cell = FIRST; cell < t.point.length; cell++) {
            pickArm(t, cell);
        }
    }

    /** A binary search. Its last step passes the whole block only in an invalid tree, as the vector twin's count does. */
    private static void pickArm(SumTree t, int cell) {
        int at = t.block[cell];
        for (int jump = t.blockSize; jump > 0; jump /= 2) {
            int step = (jump + 1) / 2;
            at += step & (bits(t.bandits.q[at + t.blockSize + step - 1]) - t.point[cell]) >> 31;
        }
        t.bandits.slot[cell] = at;
        t.bandits.value[cell] = t.bandits.q[at];
    }

    @Override
    public void weigh(SumTree t, Indices vectors, float[] weights) {
        for (int k = 0; k < vectors.count * t.width; k++) {
            int cell = cell(t, vectors, k);
            weights[cell] = weight(t, cell, t.bandits.value[cell]);
        }
    }

    private static float weight(SumTree t, int cell, float value) {
        float x = FloatMath.atMost(
                FloatMath.atLeast(FloatMath.fma(value - t.origin[cell], t.slope[cell], t.logMeanWeight), 0),
                SumTree.MOST_LOG_WEIGHT);
        float rounded = x + FloatMath.ROUNDER;
        float f = x - (rounded - FloatMath.ROUNDER);
        float power = FloatMath.fma(
                FloatMath.fma(FloatMath.fma(f, SumTree.OVER_3, SumTree.OVER_2), f, SumTree.OVER_1), f, SumTree.OVER_0);
        float over = Float.intBitsToFloat(bits(power) + (bits(rounded) << FloatMath.MANTISSA_BITS));
        return over + SumTree.ROUND_UP;
    }

    @Override
    public void hurdles(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count * t.width; k++) {
            int cell = cell(t, vectors, k);
            float envelope =
                    FloatMath.fma(t.theta[cell], t.weight[cell] - SumTree.BIAS, (1 - t.theta[cell]) * t.meanWeight);
            // The share is never 0, so a true weight of 0 never passes.
            t.hurdle[cell] = (1 - Generators.uniform(t.random[cell] * Generators.GOLDEN)) * envelope;
            t.boundTrueWeight(cell);
        }
    }

    @Override
    public void judge(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count * t.width; k++) {
            t.judge(cell(t, vectors, k));
        }
    }

    @Override
    public void changes(SumTree t) {
        for (int cell = FIRST; cell < t.change.length; cell++) {
            t.change[cell] = bits(t.newWeight[cell]) - bits(t.weight[cell]);
            t.total[cell] += t.change[cell];
            t.changedBlock[cell] = t.firstBlock[cell] + (t.bandits.arm(cell) >> t.blockBits) * t.width;
        }
    }

    @Override
    public void store(SumTree t) {
        t.bandits.store();
        for (int cell = FIRST; cell < t.change.length; cell++) {
            int arm = t.bandits.arm(cell) & t.bandits.inBlock;
            int sums = t.bandits.slot[cell] - arm + t.blockSize;
            for (int i = 0; i < t.blockSize; i++) {
                t.bandits.q[sums + i] += (float) (t.change[cell] & (arm - 1 - i) >> 31);
            }
        }
    }

    @Override
    public float largest(Bandits b, int cell) {
        return b.largest(cell);
    }

    @Override
    public void weighArms(SumTree t, int cell) {
        for (int arm = 0; arm < t.bandits.rows; arm++) {
            int at = t.bandits.slot(cell, arm);
            t.bandits.q[at + t.blockSize] = weight(t, cell, t.bandits.q[at]);
        }
    }

    @Override
    public void accumulate(SumTree t, int cell) {
        int first = t.bandits.firstSlot[cell] + t.blockSize;
        for (int block = first; block < first + 2 * t.bandits.rows; block += 2 * t.blockSize) {
            for (int at = block + 1; at < block + t.blockSize; at++) {
                t.bandits.q[at] += t.bandits.q[at - 1] - SumTree.BIAS;
            }
        }
    }
}
