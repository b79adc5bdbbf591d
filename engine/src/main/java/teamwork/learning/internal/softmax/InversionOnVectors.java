package teamwork.learning.internal.softmax;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.base.FloatMath.POWER_ROUNDER;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Inversion}. {@link Species} explains its idioms. */
final class InversionOnVectors extends Inversion {
    InversionOnVectors(SamplerKind.Parts parts) {
        super(parts);
    }

    @Override
    void sumWeights(float[] sharpness, int lastEntry, float ofQMax, float constant) {
        float[] q = bandits.tables.q;
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            int first = firstSlot[cell];
            IntVector largest = IntVector.zero(INTS);
            for (int slot = first; slot < first + arms * LINE; slot += LINE) {
                largest = FloatVector.fromArray(FLOATS, q, slot)
                        .reinterpretAsInts()
                        .max(largest);
            }
            FloatVector qMax = largest.reinterpretAsFloats();
            qMax.intoArray(bandits.upperBound, cell);
            FloatVector slope = FloatVector.fromArray(FLOATS, sharpness, Math.min(cell, lastEntry))
                    .div(qMax.fma(ofQMax, constant));
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int slot = first; slot < first + arms * LINE; slot += LINE) {
                // This is FloatMath.exp2(-depth). A depth is never negative, so it needs a clamp on one side only.
                FloatVector depth = qMax.sub(FloatVector.fromArray(FLOATS, q, slot))
                        .mul(slope)
                        .reinterpretAsInts()
                        .min(bits(FloatMath.MAX_EXPONENT))
                        .reinterpretAsFloats();
                FloatVector rounded =
                        FloatVector.broadcast(FLOATS, POWER_ROUNDER).sub(depth);
                FloatVector f = FloatVector.broadcast(FLOATS, POWER_ROUNDER)
                        .sub(rounded)
                        .sub(depth);
                FloatVector power = f.fma(FloatMath.EXP_5, FloatMath.EXP_4)
                        .fma(f, FloatVector.broadcast(FLOATS, FloatMath.EXP_3))
                        .fma(f, FloatVector.broadcast(FLOATS, FloatMath.EXP_2))
                        .fma(f, FloatVector.broadcast(FLOATS, FloatMath.EXP_1))
                        .fma(f, FloatVector.broadcast(FLOATS, 1f));
                FloatVector powerOfTwo = rounded.reinterpretAsInts()
                        .lanewise(LSHL, MANTISSA_BITS)
                        .reinterpretAsFloats();
                sum = power.fma(powerOfTwo, sum);
                sum.intoArray(runningSum, slot);
            }
        }
    }

    @Override
    void invert() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            int first = firstSlot[cell];
            int lastSlot = first + (arms - 1) * LINE;
            IntVector oneToTwo = IntVector.fromArray(INTS, generators.random, cell)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS);
            FloatVector point = FloatVector.broadcast(FLOATS, 2f)
                    .sub(oneToTwo.reinterpretAsFloats())
                    .mul(FloatVector.fromArray(FLOATS, runningSum, lastSlot));
            IntVector drawn = IntVector.zero(INTS);
            for (int slot = first; slot < lastSlot; slot += LINE) {
                IntVector isBelow = FloatVector.fromArray(FLOATS, runningSum, slot)
                        .sub(point)
                        .reinterpretAsInts();
                drawn = isBelow.lanewise(LSHR, SIGN_SHIFT).add(drawn);
            }
            drawn.intoArray(bandits.arm, cell);
            drawn.lanewise(LSHL, Shape.LINE_BITS)
                    .add(IntVector.fromArray(INTS, firstSlot, cell))
                    .intoArray(bandits.slot, cell);
        }
    }
}
