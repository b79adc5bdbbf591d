package teamwork.learning.internal.means;

import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Normals;

/** The vector twin of {@link Thompson}. */
final class ThompsonOnVectors extends Thompson {
    ThompsonOnVectors(SamplerKind.Parts parts) {
        super(parts);
    }

    @Override
    void sampleArm(int arm, float[] normal) {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            int slot = firstSlot[cell] + arm * LINE;
            FloatVector deviation = FloatVector.fromArray(FLOATS, normal, cell)
                    .fma(FloatVector.fromArray(FLOATS, width, slot), FloatVector.broadcast(FLOATS, Normals.LARGEST));
            FloatVector share =
                    FloatVector.fromArray(FLOATS, q, slot).mul(FloatVector.fromArray(FLOATS, inverseLargest, cell));
            FloatVector.fromArray(FLOATS, exploration, cell)
                    .fma(deviation, share)
                    .intoArray(score, slot);
        }
    }
}
