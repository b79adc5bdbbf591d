package teamwork.learning.internal.greedy;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link GreedyScan}. {@link Species} explains its idioms. */
final class GreedyScanOnVectors extends GreedyScan {
    GreedyScanOnVectors(Shape shape, Bandits bandits, Generators generators) {
        super(shape, bandits, generators);
    }

    @Override
    void draw() {
        float[] q = tables.q;
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            int lastSlot = cell + (arms - 1) * armStride;
            IntVector qMax = IntVector.zero(INTS);
            for (int slot = cell; slot <= lastSlot; slot += armStride) {
                qMax = FloatVector.fromArray(FLOATS, q, slot)
                        .reinterpretAsInts()
                        .max(qMax);
            }
            qMax.reinterpretAsFloats().intoArray(bandits.upperBound, cell);
            IntVector roll = IntVector.fromArray(INTS, random, cell);
            FloatVector coin = roll.mul(Generators.SECOND)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f);
            IntVector explores = coin.sub(FloatVector.fromArray(FLOATS, epsilon, cell))
                    .reinterpretAsInts()
                    .lanewise(ASHR, SIGN_SHIFT);
            IntVector underBar = qMax.sub(qMax.and(explores)).sub(1);
            IntVector candidates = IntVector.zero(INTS);
            for (int slot = cell; slot <= lastSlot; slot += armStride) {
                IntVector isCandidate =
                        underBar.sub(FloatVector.fromArray(FLOATS, q, slot).reinterpretAsInts());
                candidates = isCandidate.lanewise(LSHR, SIGN_SHIFT).add(candidates);
            }
            IntVector toSkip =
                    roll.lanewise(LSHR, UNIFORM_SHIFT).mul(candidates).lanewise(LSHR, MANTISSA_BITS);
            IntVector drawn = IntVector.broadcast(INTS, arms);
            for (int slot = cell; slot <= lastSlot; slot += armStride) {
                IntVector isCandidate =
                        underBar.sub(FloatVector.fromArray(FLOATS, q, slot).reinterpretAsInts());
                toSkip = isCandidate.lanewise(ASHR, SIGN_SHIFT).add(toSkip);
                drawn = toSkip.lanewise(ASHR, SIGN_SHIFT).add(drawn);
            }
            drawn.intoArray(bandits.arm, cell);
            drawn.mul(armStride)
                    .add(IntVector.fromArray(INTS, tables.firstSlot, cell))
                    .intoArray(bandits.slot, cell);
        }
    }
}
