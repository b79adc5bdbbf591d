package teamwork.learning.internal.softmax;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static teamwork.learning.internal.base.Bits.SIGN;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.base.FloatMath.POWER_ROUNDER;
import static teamwork.learning.internal.base.FloatMath.ROUNDER;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link SumTrees}. {@link Species} explains its idioms. */
final class SumTreesOnVectors extends SumTrees {
    SumTreesOnVectors(Shape shape, Bandits bandits, Generators generators) {
        super(shape, bandits, generators, true);
    }

    @Override
    void pickBranches() {
        Tier top = tiers[0];
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector point = IntVector.fromArray(INTS, random, cell)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f)
                    .fma(FloatVector.fromArray(FLOATS, total, cell), FloatVector.broadcast(FLOATS, -0.5f))
                    .add(ROUNDER);
            IntVector rest =
                    point.reinterpretAsInts().lanewise(LSHL, COUNT_BITS).add(SIGN);
            IntVector least = rest;
            int first = firstBranch[cell];
            for (int at = first; at < first + (branches - 1) * LINE; at += LINE) {
                rest = rest.sub(IntVector.fromArray(INTS, packedBranch, at));
                least = rest.min(least);
            }
            least.and(COUNT_MASK)
                    .lanewise(LSHL, bundleBits)
                    .add(IntVector.fromArray(INTS, firstTopSlot, cell))
                    .intoArray(top.bundleStart, cell);
            FloatVector depth = least.add(SIGN)
                    .lanewise(LSHR, COUNT_BITS)
                    .add(bits(ROUNDER))
                    .reinterpretAsFloats();
            depth.sub(ROUNDER).add(0.5f).intoArray(top.point, cell);
        }
    }

    @Override
    void weigh(float[] values, float[] weights) {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector x = FloatVector.fromArray(FLOATS, values, cell)
                    .sub(FloatVector.fromArray(FLOATS, origin, cell))
                    .mul(FloatVector.fromArray(FLOATS, slope, cell))
                    .reinterpretAsInts()
                    .max(0)
                    .min(bits(MOST_LOG_WEIGHT))
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(POWER_ROUNDER);
            FloatVector f = x.sub(rounded.sub(POWER_ROUNDER));
            FloatVector cubic = f.fma(OVER_3, OVER_2)
                    .fma(f, FloatVector.broadcast(FLOATS, OVER_1))
                    .fma(f, FloatVector.broadcast(FLOATS, OVER_0));
            FloatVector powerOfTwo =
                    rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS).reinterpretAsFloats();
            cubic.fma(powerOfTwo, FloatVector.broadcast(FLOATS, ROUNDER + 1))
                    .sub(ROUNDER)
                    .intoArray(weights, cell);
        }
    }

    @Override
    void findChanges() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector added =
                    FloatVector.fromArray(FLOATS, newWeight, cell).sub(FloatVector.fromArray(FLOATS, weight, cell));
            added.intoArray(change, cell);
            FloatVector.fromArray(FLOATS, total, cell).add(added).intoArray(total, cell);
            added.add(ROUNDER).reinterpretAsInts().lanewise(LSHL, COUNT_BITS).intoArray(packedChange, cell);
            IntVector.fromArray(INTS, bandits.arm, cell)
                    .lanewise(LSHR, branchBits)
                    .lanewise(LSHL, Shape.LINE_BITS)
                    .add(IntVector.fromArray(INTS, firstBranch, cell))
                    .intoArray(changedBranch, cell);
        }
    }

    @Override
    float qMax(int cell) {
        IntVector largest = IntVector.zero(INTS);
        for (int at = firstSlot[cell]; at < firstSlot[cell] + bandits.tables.arms[cell]; at += armTier.bundleSize) {
            largest = FloatVector.fromArray(FLOATS, q, at).reinterpretAsInts().max(largest);
        }
        return Float.intBitsToFloat(largest.reduceLanes(MAX));
    }

    /** This repeats the arithmetic of {@link #weigh}, because JDK 17 would box the vectors of a shared method. */
    @Override
    void weighArms(int cell) {
        int table = firstSlot[cell];
        FloatVector ownOrigin = FloatVector.broadcast(FLOATS, origin[cell]);
        FloatVector ownSlope = FloatVector.broadcast(FLOATS, slope[cell]);
        for (int arm = 0; arm < armTier.length; arm += armTier.bundleSize) {
            FloatVector x = FloatVector.fromArray(FLOATS, q, table + arm)
                    .sub(ownOrigin)
                    .mul(ownSlope)
                    .reinterpretAsInts()
                    .max(0)
                    .min(bits(MOST_LOG_WEIGHT))
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(POWER_ROUNDER);
            FloatVector f = x.sub(rounded.sub(POWER_ROUNDER));
            FloatVector cubic = f.fma(OVER_3, OVER_2)
                    .fma(f, FloatVector.broadcast(FLOATS, OVER_1))
                    .fma(f, FloatVector.broadcast(FLOATS, OVER_0));
            FloatVector powerOfTwo =
                    rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS).reinterpretAsFloats();
            FloatVector whole = cubic.fma(powerOfTwo, FloatVector.broadcast(FLOATS, ROUNDER + 1))
                    .sub(ROUNDER);
            int armsHere = Math.max(0, Math.min(bandits.tables.arms[cell] - arm, WIDTH));
            FloatVector isPadding = FloatVector.fromArray(FLOATS, TierOnVectors.FROM_PLACE, FIRST + armsHere * WIDTH);
            whole.sub(whole.mul(isPadding)).intoArray(armTier.runningSum, table + arm);
        }
    }
}
