package teamwork.learning.internal.greedy;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link GreedyScan}. {@link Species} explains its idioms. */
final class GreedyScanOnVectors extends GreedyScan {
    GreedyScanOnVectors(SamplerKind.Parts parts) {
        super(parts);
    }

    @Override
    void chooseExplorers() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector coin = IntVector.fromArray(INTS, random, cell)
                    .mul(Generators.SECOND)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1f);
            coin.sub(FloatVector.fromArray(FLOATS, epsilon, cell))
                    .reinterpretAsInts()
                    .lanewise(ASHR, SIGN_SHIFT)
                    .intoArray(bestArms.anyArmMask, cell);
        }
    }
}
