package teamwork.learning.internal.means;

import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Ucb1}. {@link Species} explains its idioms. */
final class Ucb1OnVectors extends Ucb1 {
    Ucb1OnVectors(SamplerKind.Parts parts) {
        super(parts);
    }

    @Override
    void findScores() {
        for (int row = 0; row < arms * armStride; row += armStride) {
            for (int cell = FIRST; cell < end; cell += WIDTH) {
                FloatVector ownWidth = FloatVector.fromArray(FLOATS, width, row + cell);
                FloatVector share = FloatVector.fromArray(FLOATS, q, row + cell)
                        .mul(FloatVector.fromArray(FLOATS, inverseLargest, cell));
                IntVector bound = FloatVector.fromArray(FLOATS, bonus, cell)
                        .fma(ownWidth, share)
                        .reinterpretAsInts();
                bound.max(ownWidth.sub(1f).reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(score, row + cell);
            }
        }
    }
}
