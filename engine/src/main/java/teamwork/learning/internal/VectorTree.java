package teamwork.learning.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.FloatMath.ROUNDER;
import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Generators.ONE_BITS;
import static teamwork.learning.internal.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.Platform.FIRST;
import static teamwork.learning.internal.SumTree.COUNT_BITS;
import static teamwork.learning.internal.SumTree.COUNT_MASK;
import static teamwork.learning.internal.VectorKernel.F;
import static teamwork.learning.internal.VectorKernel.I;
import static teamwork.learning.internal.VectorKernel.LANES;
import static teamwork.learning.internal.VectorKernel.LANE_BITS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The vector twin of {@link ScalarTree}. A block is one vector, along its arms; all else has one cell a lane. */
final class VectorTree implements TreePasses {

    /** Read from {@code LANES - j} on, it is all ones from lane j on: the running sums that a block's arm j is part of. */
    private static final int[] FROM_ARM = new int[FIRST + 2 * LANES];

    static {
        Arrays.fill(FROM_ARM, FIRST + LANES, FROM_ARM.length, -1);
    }

    @Override
    public void aim(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count; k++) {
            int i = vectors.items[k];
            FloatVector slope = FloatVector.fromArray(F, t.slope, i);
            IntVector best = FloatVector.fromArray(F, t.bandits.best, i)
                    .reinterpretAsInts()
                    .max(bits(Bandits.LEAST_BEST));
            FloatVector gentlest = FloatVector.fromArray(F, t.schedules.sharpness, t.schedules.of[i])
                    .div(best.reinterpretAsFloats());
            FloatVector theta = gentlest.reinterpretAsInts()
                    .min(slope.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .div(slope);
            theta.intoArray(t.theta, i);
            IntVector total = IntVector.fromArray(I, t.total, i);
            IntVector random = IntVector.fromArray(I, t.random, i);
            FloatVector flat = FloatVector.broadcast(F, 1f).sub(theta).mul(SumTree.USUAL_TOTAL);
            FloatVector units = total.add(bits(ROUNDER)).reinterpretAsFloats().sub(ROUNDER);
            FloatVector all = theta.fma(units, flat);
            FloatVector coin = random.mul(Generators.COIN)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f);
            IntVector uniformly = coin.mul(all).sub(flat).reinterpretAsInts().lanewise(ASHR, 31);
            FloatVector span = units.reinterpretAsInts()
                    .bitwiseBlend(bits((float) t.bandits.arms), uniformly)
                    .reinterpretAsFloats();
            FloatVector share = random.lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f);
            IntVector point = share.fma(span, FloatVector.broadcast(F, -0.5f))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(bits(ROUNDER));
            point.lanewise(XOR, uniformly).intoArray(t.point, i);
        }
    }

    @Override
    public void pickBlocks(SumTree t, Indices vectors) {
        int[] sums = t.blockSum;
        for (int k = 0; k < vectors.count; k++) {
            int i = vectors.items[k];
            IntVector point = IntVector.fromArray(I, t.point, i);
            IntVector rest = point.lanewise(LSHL, COUNT_BITS).add(Integer.MIN_VALUE);
            IntVector least = rest;
            int first = t.firstBlock[i];
            for (int at = first; at < first + (t.blocks - 1) * LANES; at += LANES) {
                rest = rest.sub(IntVector.fromArray(I, sums, at));
                least = rest.min(least);
            }
            IntVector uniformly = point.lanewise(ASHR, 31);
            IntVector arm = point.not();
            IntVector offset = least.and(COUNT_MASK)
                    .lanewise(LSHL, LANE_BITS + 1)
                    .bitwiseBlend(arm.add(arm.and(-LANES)), uniformly);
            offset.add(IntVector.fromArray(I, t.bandits.firstSlot, i)).intoArray(t.block, i);
            least.lanewise(ASHR, COUNT_BITS)
                    .add(SumTree.BIAS_BITS + 1 - (Integer.MIN_VALUE >> COUNT_BITS))
                    .and(uniformly.not())
                    .intoArray(t.point, i);
        }
    }

    @Override
    public void pickArms(SumTree t, Indices cells) {
        for (int k = 0; k < cells.count; k++) {
            int cell = cells.items[k];
            int at = t.block[cell];
            at += FloatVector.fromArray(F, t.bandits.q, at + LANES)
                    .reinterpretAsInts()
                    .compare(LT, t.point[cell])
                    .trueCount();
            t.bandits.slot[cell] = at;
            t.bandits.value[cell] = t.bandits.q[at];
        }
    }

    @Override
    public void pickAllArms(SumTree t) {
        int[] blocks = t.block;
        int[] points = t.point;
        int[] slots = t.bandits.slot;
        float[] values = t.bandits.value;
        float[] q = t.bandits.q;
        for (int cell = FIRST; cell < slots.length; cell++) {
            int at = blocks[cell];
            at += FloatVector.fromArray(F, q, at + LANES)
                    .reinterpretAsInts()
                    .compare(LT, points[cell])
                    .trueCount();
            slots[cell] = at;
            values[cell] = q[at];
        }
    }

    @Override
    public void weigh(SumTree t, Indices vectors, float[] weights) {
        for (int k = 0; k < vectors.count; k++) {
            int i = vectors.items[k];
            FloatVector x = FloatVector.fromArray(F, t.bandits.value, i)
                    .sub(FloatVector.fromArray(F, t.origin, i))
                    .fma(FloatVector.fromArray(F, t.slope, i), FloatVector.broadcast(F, t.logMeanWeight))
                    .reinterpretAsInts()
                    .max(0)
                    .min(bits(SumTree.MOST_LOG_WEIGHT))
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(ROUNDER);
            FloatVector f = x.sub(rounded.sub(ROUNDER));
            FloatVector power = f.fma(SumTree.OVER_3, SumTree.OVER_2)
                    .fma(f, FloatVector.broadcast(F, SumTree.OVER_1))
                    .fma(f, FloatVector.broadcast(F, SumTree.OVER_0));
            IntVector over =
                    power.reinterpretAsInts().add(rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS));
            over.reinterpretAsFloats().add(SumTree.ROUND_UP).intoArray(weights, i);
        }
    }

    @Override
    public void weighArms(SumTree t, int cell) {
        int first = t.bandits.firstSlot[cell];
        FloatVector origin = FloatVector.broadcast(F, t.origin[cell]);
        FloatVector slope = FloatVector.broadcast(F, t.slope[cell]);
        FloatVector level = FloatVector.broadcast(F, t.logMeanWeight);
        for (int at = first; at < first + 2 * t.bandits.rows; at += 2 * LANES) {
            FloatVector x = FloatVector.fromArray(F, t.bandits.q, at)
                    .sub(origin)
                    .fma(slope, level)
                    .reinterpretAsInts()
                    .max(0)
                    .min(bits(SumTree.MOST_LOG_WEIGHT))
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(ROUNDER);
            FloatVector f = x.sub(rounded.sub(ROUNDER));
            FloatVector power = f.fma(SumTree.OVER_3, SumTree.OVER_2)
                    .fma(f, FloatVector.broadcast(F, SumTree.OVER_1))
                    .fma(f, FloatVector.broadcast(F, SumTree.OVER_0));
            IntVector over =
                    power.reinterpretAsInts().add(rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS));
            over.reinterpretAsFloats().add(SumTree.ROUND_UP).intoArray(t.bandits.q, at + LANES);
        }
    }

    @Override
    public void hurdles(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count; k++) {
            int i = vectors.items[k];
            FloatVector theta = FloatVector.fromArray(F, t.theta, i);
            FloatVector weight = FloatVector.fromArray(F, t.weight, i).sub(SumTree.BIAS);
            FloatVector envelope =
                    theta.fma(weight, FloatVector.broadcast(F, 1f).sub(theta).mul(t.meanWeight));
            IntVector mantissa =
                    IntVector.fromArray(I, t.random, i).mul(Generators.GOLDEN).lanewise(LSHR, UNIFORM_SHIFT);
            FloatVector chance =
                    FloatVector.broadcast(F, 2f).sub(mantissa.or(ONE_BITS).reinterpretAsFloats());
            chance.mul(envelope).intoArray(t.hurdle, i);
            FloatVector value = FloatVector.fromArray(F, t.bandits.value, i);
            FloatVector gentle = theta.mul(FloatVector.fromArray(F, t.slope, i));
            FloatVector log = value.sub(FloatVector.fromArray(F, t.origin, i))
                    .fma(gentle, FloatVector.broadcast(F, t.logMeanWeight));
            IntVector leader = FloatVector.fromArray(F, t.bandits.leader, i)
                    .reinterpretAsInts()
                    .max(bits(Bandits.LEAST_BEST));
            FloatVector steepest = FloatVector.fromArray(F, t.schedules.sharpness, t.schedules.of[i])
                    .div(leader.reinterpretAsFloats());
            steepest.sub(gentle)
                    .fma(value.sub(FloatVector.fromArray(F, t.bandits.best, i)), log)
                    .intoArray(t.logTrueWeight, i);
        }
    }

    @Override
    public void judge(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count; k++) {
            int i = vectors.items[k];
            IntVector raw = FloatVector.fromArray(F, t.logTrueWeight, i).reinterpretAsInts();
            FloatVector x = raw.and(Integer.MAX_VALUE)
                    .min(bits(FloatMath.MAX_EXPONENT))
                    .or(raw.and(Integer.MIN_VALUE))
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(ROUNDER);
            FloatVector f = x.sub(rounded.sub(ROUNDER));
            FloatVector power = f.fma(FloatMath.EXP_5, FloatMath.EXP_4)
                    .fma(f, FloatVector.broadcast(F, FloatMath.EXP_3))
                    .fma(f, FloatVector.broadcast(F, FloatMath.EXP_2))
                    .fma(f, FloatVector.broadcast(F, FloatMath.EXP_1))
                    .fma(f, FloatVector.broadcast(F, 1f));
            FloatVector trueWeight = power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS))
                    .reinterpretAsFloats();
            IntVector valid = IntVector.fromArray(I, t.limit, i).sub(IntVector.fromArray(I, t.total, i));
            trueWeight
                    .sub(FloatVector.fromArray(F, t.hurdle, i))
                    .reinterpretAsInts()
                    .or(valid)
                    .intoArray(t.flag, i);
        }
    }

    @Override
    public void changes(SumTree t) {
        int[] slots = t.bandits.slot;
        for (int i = FIRST; i < slots.length; i += LANES) {
            IntVector change = FloatVector.fromArray(F, t.newWeight, i)
                    .reinterpretAsInts()
                    .sub(FloatVector.fromArray(F, t.weight, i).reinterpretAsInts());
            change.intoArray(t.change, i);
            IntVector.fromArray(I, t.total, i).add(change).intoArray(t.total, i);
            IntVector.fromArray(I, slots, i)
                    .sub(IntVector.fromArray(I, t.bandits.firstSlot, i))
                    .lanewise(LSHR, 1)
                    .and(-LANES)
                    .add(IntVector.fromArray(I, t.firstBlock, i))
                    .intoArray(t.changedBlock, i);
        }
    }

    @Override
    public void store(SumTree t) {
        int[] slots = t.bandits.slot;
        float[] q = t.bandits.q;
        float[] values = t.bandits.value;
        int[] changes = t.change;
        for (int cell = FIRST; cell < slots.length; cell++) {
            int slot = slots[cell];
            q[slot] = values[cell];
            int laterArms = (FIRST - 1 - slot) & (LANES - 1);
            int sums = slot + laterArms + 1;
            FloatVector.fromArray(F, q, sums)
                    .reinterpretAsInts()
                    .add(IntVector.fromArray(I, FROM_ARM, FIRST + 1 + laterArms).and(changes[cell]))
                    .reinterpretAsFloats()
                    .intoArray(q, sums);
        }
    }

    @Override
    public float largest(Bandits b, int cell) {
        int first = b.firstSlot[cell];
        IntVector largest = FloatVector.fromArray(F, b.q, first).reinterpretAsInts();
        for (int at = first + 2 * LANES; at < first + 2 * b.rows; at += 2 * LANES) {
            largest = FloatVector.fromArray(F, b.q, at).reinterpretAsInts().max(largest);
        }
        return Float.intBitsToFloat(largest.reduceLanes(MAX));
    }

    /** Adds to each weight the sum that lies 1, then 2, then 4 lanes before it. */
    @Override
    public void accumulate(SumTree t, int cell) {
        float[] q = t.bandits.q;
        int first = t.bandits.firstSlot[cell] + LANES;
        for (int back = 1; back < LANES; back *= 2) {
            IntVector lowBits =
                    IntVector.fromArray(I, FROM_ARM, FIRST + LANES - back).and(~SumTree.BIAS_BITS);
            for (int at = first; at < first + 2 * t.bandits.rows; at += 2 * LANES) {
                FloatVector.fromArray(F, q, at - back)
                        .reinterpretAsInts()
                        .and(lowBits)
                        .add(FloatVector.fromArray(F, q, at).reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(q, at);
            }
        }
    }
}
