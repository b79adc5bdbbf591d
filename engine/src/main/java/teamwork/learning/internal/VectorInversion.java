package teamwork.learning.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.FloatMath.ROUNDER;
import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;
import static teamwork.learning.internal.VectorKernel.F;
import static teamwork.learning.internal.VectorKernel.I;
import static teamwork.learning.internal.VectorKernel.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The vector twin of {@link ScalarInversion}. */
final class VectorInversion implements InversionPasses {
    @Override
    public void findBest(Bandits b) {
        for (int i = FIRST; i < b.best.length; i += LANES) {
            IntVector best = IntVector.zero(I);
            int first = b.firstSlot[i];
            for (int at = first; at < first + b.arms * LANES; at += LANES) {
                best = FloatVector.fromArray(F, b.q, at).reinterpretAsInts().max(best);
            }
            best.reinterpretAsFloats().intoArray(b.best, i);
        }
    }

    @Override
    public void sumSoftmax(Inversion v) {
        Bandits b = v.bandits;
        for (int i = FIRST; i < b.best.length; i += LANES) {
            FloatVector best = FloatVector.fromArray(F, b.best, i);
            FloatVector divisor =
                    best.reinterpretAsInts().max(bits(Bandits.LEAST_BEST)).reinterpretAsFloats();
            FloatVector slope = FloatVector.fromArray(F, v.schedules.sharpness, v.schedules.of[i])
                    .div(divisor);
            FloatVector sum = FloatVector.zero(F);
            int first = b.firstSlot[i];
            for (int at = first; at < first + b.arms * LANES; at += LANES) {
                // The weight is 2^-depth, and a depth needs only one clamp.
                FloatVector depth = best.sub(FloatVector.fromArray(F, b.q, at))
                        .mul(slope)
                        .reinterpretAsInts()
                        .min(bits(FloatMath.MAX_EXPONENT))
                        .reinterpretAsFloats();
                FloatVector rounded = FloatVector.broadcast(F, ROUNDER).sub(depth);
                FloatVector f = FloatVector.broadcast(F, ROUNDER).sub(rounded).sub(depth);
                FloatVector power = f.fma(FloatMath.EXP_5, FloatMath.EXP_4)
                        .fma(f, FloatVector.broadcast(F, FloatMath.EXP_3))
                        .fma(f, FloatVector.broadcast(F, FloatMath.EXP_2))
                        .fma(f, FloatVector.broadcast(F, FloatMath.EXP_1))
                        .fma(f, FloatVector.broadcast(F, 1f));
                IntVector exponent = rounded.reinterpretAsInts().lanewise(LSHL, FloatMath.MANTISSA_BITS);
                sum = power.reinterpretAsInts()
                        .add(exponent)
                        .reinterpretAsFloats()
                        .add(sum);
                sum.intoArray(v.runningSum, at);
            }
        }
    }

    @Override
    public void invert(Inversion v) {
        Bandits b = v.bandits;
        for (int i = FIRST; i < b.best.length; i += LANES) {
            int first = b.firstSlot[i];
            int last = first + (b.arms - 1) * LANES;
            IntVector mantissa = IntVector.fromArray(I, v.random, i).lanewise(LSHR, Generators.UNIFORM_SHIFT);
            FloatVector chance = FloatVector.broadcast(F, 2f)
                    .sub(mantissa.or(Generators.ONE_BITS).reinterpretAsFloats());
            IntVector point =
                    chance.mul(FloatVector.fromArray(F, v.runningSum, last)).reinterpretAsInts();
            IntVector drawn = IntVector.zero(I);
            for (int at = first; at < last; at += LANES) {
                drawn = FloatVector.fromArray(F, v.runningSum, at)
                        .reinterpretAsInts()
                        .sub(point)
                        .lanewise(LSHR, 31)
                        .add(drawn);
            }
            IntVector.broadcast(I, LANES)
                    .mul(drawn)
                    .add(IntVector.fromArray(I, b.firstSlot, i))
                    .intoArray(b.slot, i);
        }
    }

    @Override
    public void sumGreedy(Inversion v) {
        Bandits b = v.bandits;
        for (int i = FIRST; i < b.best.length; i += LANES) {
            // Taking a value's bits from these leaves the sign set for the best arms alone.
            IntVector underBest =
                    FloatVector.fromArray(F, b.best, i).reinterpretAsInts().sub(1);
            IntVector ties = IntVector.broadcast(I, bits(ROUNDER));
            int first = b.firstSlot[i];
            for (int at = first; at < first + b.arms * LANES; at += LANES) {
                ties = underBest
                        .sub(FloatVector.fromArray(F, b.q, at).reinterpretAsInts())
                        .lanewise(LSHR, 31)
                        .add(ties);
            }
            FloatVector epsilon = FloatVector.fromArray(F, v.schedules.epsilon, v.schedules.of[i]);
            FloatVector any = epsilon.div((float) b.arms);
            IntVector extra = FloatVector.broadcast(F, 1f)
                    .sub(epsilon)
                    .div(ties.reinterpretAsFloats().sub(ROUNDER))
                    .reinterpretAsInts();
            FloatVector sum = FloatVector.zero(F);
            for (int at = first; at < first + b.arms * LANES; at += LANES) {
                IntVector isBest = underBest
                        .sub(FloatVector.fromArray(F, b.q, at).reinterpretAsInts())
                        .lanewise(ASHR, 31);
                sum = isBest.and(extra).reinterpretAsFloats().add(any).add(sum);
                sum.intoArray(v.runningSum, at);
            }
        }
    }
}
