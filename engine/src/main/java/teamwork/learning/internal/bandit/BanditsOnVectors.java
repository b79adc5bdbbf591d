package teamwork.learning.internal.bandit;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Bandits}. {@link Species} explains its idioms. */
final class BanditsOnVectors extends Bandits {
    BanditsOnVectors(Shape shape, QTables tables, Schedules schedules, Generators generators, SamplerKind.Values kind) {
        super(shape, tables, schedules, generators, kind);
    }

    @Override
    void softenLosses() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector paid = FloatVector.fromArray(FLOATS, reward, cell);
            FloatVector loss = FloatVector.fromArray(FLOATS, value, cell)
                    .sub(paid)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            loss.fma(FloatVector.fromArray(FLOATS, optimism, cell), paid).intoArray(reward, cell);
        }
    }

    @Override
    public void learn(UpdateRule rule) {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector old = FloatVector.fromArray(FLOATS, value, cell);
            int entry = Math.min(cell, rule.lastEntry());
            FloatVector held = old.mul(FloatVector.fromArray(FLOATS, rule.hold(), entry));
            FloatVector error = FloatVector.fromArray(FLOATS, reward, cell)
                    .sub(old.mul(FloatVector.fromArray(FLOATS, rule.decay(), entry)));
            FloatVector ulps = IntVector.fromArray(INTS, random, cell)
                    .mul(Generators.THIRD)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ULP_BITS)
                    .reinterpretAsFloats();
            FloatVector powerOfTwo =
                    held.reinterpretAsInts().and(FloatMath.EXPONENT_MASK).reinterpretAsFloats();
            FloatVector dither = ulps.sub(MEAN_ULPS).mul(powerOfTwo);
            FloatVector step = FloatVector.fromArray(FLOATS, rule.rate(), entry).fma(error, dither);
            IntVector updated =
                    held.add(step).add(FLUSH).sub(FLUSH).reinterpretAsInts().max(0);
            updated.reinterpretAsFloats().intoArray(newValue, cell);
            IntVector upper = FloatVector.fromArray(FLOATS, upperBound, cell).reinterpretAsInts();
            upper.max(updated).reinterpretAsFloats().intoArray(upperBound, cell);
            IntVector lower = FloatVector.fromArray(FLOATS, lowerBound, cell).reinterpretAsInts();
            IntVector isAnotherArms = old.reinterpretAsInts().sub(lower).lanewise(ASHR, SIGN_SHIFT);
            lower.and(isAnotherArms).max(updated).reinterpretAsFloats().intoArray(lowerBound, cell);
        }
    }
}
