package teamwork.learning.internal.bandit;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Bits.bits;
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
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link BestArms}. {@link Species} explains its idioms. */
final class BestArmsOnVectors extends BestArms {
    BestArmsOnVectors(SamplerKind.Parts parts) {
        super(parts);
    }

    @Override
    public void draw(float[] scores, float[] highest) {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            int first = firstSlot[cell];
            int lastSlot = first + (arms - 1) * LINE;
            IntVector best = IntVector.zero(INTS);
            for (int slot = first; slot <= lastSlot; slot += LINE) {
                best = FloatVector.fromArray(FLOATS, scores, slot)
                        .reinterpretAsInts()
                        .max(best);
            }
            best.reinterpretAsFloats().intoArray(highest, cell);
            IntVector underBar = best.sub(best.and(IntVector.fromArray(INTS, anyArmMask, cell)))
                    .sub(1);
            IntVector candidates = IntVector.broadcast(INTS, bits(ROUNDER));
            for (int slot = first; slot <= lastSlot; slot += LINE) {
                IntVector isCandidate =
                        underBar.sub(FloatVector.fromArray(FLOATS, scores, slot).reinterpretAsInts());
                candidates = isCandidate.lanewise(LSHR, SIGN_SHIFT).add(candidates);
            }
            IntVector toSkip = IntVector.fromArray(INTS, random, cell)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f)
                    .fma(candidates.reinterpretAsFloats().sub(ROUNDER), FloatVector.broadcast(FLOATS, -0.5f))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(bits(ROUNDER));
            IntVector drawn = IntVector.broadcast(INTS, arms);
            for (int slot = first; slot <= lastSlot; slot += LINE) {
                IntVector isCandidate =
                        underBar.sub(FloatVector.fromArray(FLOATS, scores, slot).reinterpretAsInts());
                toSkip = isCandidate.lanewise(ASHR, SIGN_SHIFT).add(toSkip);
                drawn = toSkip.lanewise(ASHR, SIGN_SHIFT).add(drawn);
            }
            drawn.intoArray(bandits.arm, cell);
            drawn.lanewise(LSHL, Shape.LINE_BITS)
                    .add(IntVector.fromArray(INTS, firstSlot, cell))
                    .intoArray(bandits.slot, cell);
        }
    }
}
