package teamwork.learning.internal.softmax;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.ROUNDER;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Rejection}. {@link Species} explains its idioms. */
final class RejectionOnVectors extends Rejection {
    RejectionOnVectors(SamplerKind.Parts parts) {
        super(parts);
    }

    @Override
    void squeeze() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector slope = FloatVector.fromArray(FLOATS, trees.slope, cell);
            FloatVector value = FloatVector.fromArray(FLOATS, bandits.value, cell);
            FloatVector upper = FloatVector.fromArray(FLOATS, bandits.upperBound, cell);
            FloatVector total = FloatVector.fromArray(FLOATS, trees.total, cell);
            FloatVector sharpness = FloatVector.fromArray(FLOATS, schedules.sharpness, schedules.entry(cell));
            FloatVector mean = total.mul(FloatVector.fromArray(FLOATS, trees.inverseArms, cell));
            FloatVector lower =
                    FloatVector.fromArray(FLOATS, bandits.lowerBound, cell).add(Bandits.LEAST_Q_MAX);
            FloatVector tooGentle =
                    sharpness.div(lower).sub(slope).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector tooSteep = slope.mul(upper)
                    .div(sharpness)
                    .sub(1f)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            // This is FloatMath.roughLog2.
            FloatVector logMean = mean.reinterpretAsInts()
                    .lanewise(ASHR, FloatMath.ROUGH_SHIFT)
                    .add(bits(ROUNDER) - (ONE_BITS >> FloatMath.ROUGH_SHIFT))
                    .reinterpretAsFloats()
                    .fma(FloatMath.ROUGH_STEP, -ROUNDER * FloatMath.ROUGH_STEP);
            FloatVector logWeight =
                    value.sub(FloatVector.fromArray(FLOATS, trees.origin, cell)).mul(slope);
            FloatVector aboveMean =
                    logWeight.sub(logMean).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector lostDoublings = tooSteep.fma(aboveMean, tooGentle.mul(upper.sub(value)));
            FloatVector testNumber = IntVector.fromArray(INTS, generators.random, cell)
                    .mul(Generators.SECOND)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f);
            FloatVector shareToSpare =
                    lostDoublings.fma(FloatVector.broadcast(FLOATS, -LN_2), testNumber.sub(MOST_EXCESS));
            FloatVector weightAtRisk = tooSteep.fma(mean, FloatVector.broadcast(FLOATS, MOST_ROUNDING));
            IntVector mayBeLost = shareToSpare
                    .mul(FloatVector.fromArray(FLOATS, trees.weight, cell))
                    .sub(weightAtRisk)
                    .reinterpretAsInts();
            IntVector isInvalid =
                    IntVector.broadcast(INTS, bits(SumTrees.MOST_TOTAL)).sub(total.reinterpretAsInts());
            mayBeLost.or(isInvalid).intoArray(doubtFlag, cell);
            IntVector.fromArray(INTS, bandits.slot, cell)
                    .sub(IntVector.fromArray(INTS, trees.firstSlot, cell))
                    .intoArray(bandits.arm, cell);
        }
    }
}
