package teamwork.learning.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.FloatMath.ROUNDER;
import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Generators.ONE_BITS;
import static teamwork.learning.internal.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.Platform.FIRST;
import static teamwork.learning.internal.SumTree.BLOCK;
import static teamwork.learning.internal.SumTree.COUNT_BITS;
import static teamwork.learning.internal.SumTree.COUNT_MASK;
import static teamwork.learning.internal.VectorKernel.F;
import static teamwork.learning.internal.VectorKernel.I;
import static teamwork.learning.internal.VectorKernel.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The vector twin of {@link ScalarTree}. Work on a block runs along its arms; all else has one cell a lane. */
final class VectorTree implements TreePasses {

    /** Row j is all ones from place j on: the running sums that arm j of a block is part of. */
    private static final int[] FROM_ARM = new int[FIRST + BLOCK * BLOCK];

    static {
        for (int arm = 0; arm < BLOCK; arm++) {
            Arrays.fill(FROM_ARM, FIRST + arm * BLOCK + arm, FIRST + (arm + 1) * BLOCK, -1);
        }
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
            FloatVector units = total.lanewise(LSHR, COUNT_BITS)
                    .add(bits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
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
            IntVector arm =
                    least.and(COUNT_MASK).lanewise(LSHL, SumTree.BLOCK_BITS).bitwiseBlend(point.not(), uniformly);
            arm.add(IntVector.fromArray(I, t.bandits.firstSlot, i)).intoArray(t.block, i);
            least.sub(Integer.MIN_VALUE).or(uniformly).intoArray(t.point, i);
        }
    }

    @Override
    public void pickArms(SumTree t, Indices cells) {
        for (int k = 0; k < cells.count; k++) {
            int cell = cells.items[k];
            int at = t.block[cell];
            for (int part = 0; part < BLOCK; part += LANES) {
                at += IntVector.fromArray(I, t.runningSum, t.block[cell] + part)
                        .compare(LE, t.point[cell])
                        .trueCount();
            }
            t.bandits.slot[cell] = at;
            t.bandits.value[cell] = t.bandits.q[at];
        }
    }

    @Override
    public void pickAllArms(SumTree t) {
        int[] sums = t.runningSum;
        int[] blocks = t.block;
        int[] points = t.point;
        int[] slots = t.bandits.slot;
        float[] values = t.bandits.value;
        float[] q = t.bandits.q;
        for (int cell = FIRST; cell < slots.length; cell++) {
            int at = blocks[cell];
            for (int part = 0; part < BLOCK; part += LANES) {
                at += IntVector.fromArray(I, sums, blocks[cell] + part)
                        .compare(LE, points[cell])
                        .trueCount();
            }
            slots[cell] = at;
            values[cell] = q[at];
        }
    }

    @Override
    public void weigh(SumTree t, Indices vectors, int[] weights) {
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
            over.reinterpretAsFloats()
                    .add(SumTree.ROUND_UP)
                    .reinterpretAsInts()
                    .lanewise(LSHL, COUNT_BITS)
                    .intoArray(weights, i);
        }
    }

    @Override
    public void weighArms(SumTree t, int cell) {
        int first = t.bandits.firstSlot[cell];
        FloatVector origin = FloatVector.broadcast(F, t.origin[cell]);
        FloatVector slope = FloatVector.broadcast(F, t.slope[cell]);
        FloatVector level = FloatVector.broadcast(F, t.logMeanWeight);
        for (int at = first; at < first + t.bandits.rows; at += LANES) {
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
            over.reinterpretAsFloats()
                    .add(SumTree.ROUND_UP)
                    .reinterpretAsInts()
                    .lanewise(LSHL, COUNT_BITS)
                    .intoArray(t.runningSum, at);
        }
    }

    @Override
    public void logTrueWeights(SumTree t, Indices vectors) {
        for (int k = 0; k < vectors.count; k++) {
            int i = vectors.items[k];
            FloatVector theta = FloatVector.fromArray(F, t.theta, i);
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
            FloatVector theta = FloatVector.fromArray(F, t.theta, i);
            FloatVector weight = IntVector.fromArray(I, t.weight, i)
                    .lanewise(LSHR, COUNT_BITS)
                    .add(bits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
            FloatVector envelope =
                    theta.fma(weight, FloatVector.broadcast(F, 1f).sub(theta).mul(t.meanWeight));
            IntVector mantissa =
                    IntVector.fromArray(I, t.random, i).mul(Generators.GOLDEN).lanewise(LSHR, UNIFORM_SHIFT);
            FloatVector chance =
                    FloatVector.broadcast(F, 2f).sub(mantissa.or(ONE_BITS).reinterpretAsFloats());
            FloatVector room = trueWeight.sub(chance.mul(envelope));
            IntVector valid = IntVector.fromArray(I, t.limit, i).sub(IntVector.fromArray(I, t.total, i));
            room.reinterpretAsInts().or(valid).intoArray(t.flag, i);
        }
    }

    @Override
    public void changes(SumTree t) {
        int[] slots = t.bandits.slot;
        for (int i = FIRST; i < slots.length; i += LANES) {
            IntVector change = IntVector.fromArray(I, t.newWeight, i).sub(IntVector.fromArray(I, t.weight, i));
            change.intoArray(t.change, i);
            IntVector.fromArray(I, t.total, i).add(change).intoArray(t.total, i);
            IntVector block = IntVector.fromArray(I, slots, i)
                    .sub(IntVector.fromArray(I, t.bandits.firstSlot, i))
                    .lanewise(LSHR, SumTree.BLOCK_BITS);
            block.lanewise(LSHL, VectorKernel.LANE_BITS)
                    .add(IntVector.fromArray(I, t.firstBlock, i))
                    .intoArray(t.changedBlock, i);
        }
    }

    @Override
    public void addToRunningSums(SumTree t) {
        int[] slots = t.bandits.slot;
        int[] sums = t.runningSum;
        int[] changes = t.change;
        for (int cell = FIRST; cell < slots.length; cell++) {
            int arm = (slots[cell] - FIRST) & (BLOCK - 1);
            int block = slots[cell] - arm;
            IntVector change = IntVector.broadcast(I, changes[cell]);
            for (int part = 0; part < BLOCK; part += LANES) {
                IntVector.fromArray(I, FROM_ARM, FIRST + arm * BLOCK + part)
                        .and(change)
                        .add(IntVector.fromArray(I, sums, block + part))
                        .intoArray(sums, block + part);
            }
        }
    }

    @Override
    public float largest(Bandits b, int cell) {
        int first = b.firstSlot[cell];
        IntVector largest = FloatVector.fromArray(F, b.q, first).reinterpretAsInts();
        for (int at = first + LANES; at < first + b.rows; at += LANES) {
            largest = FloatVector.fromArray(F, b.q, at).reinterpretAsInts().max(largest);
        }
        return Float.intBitsToFloat(largest.reduceLanes(MAX));
    }
}
