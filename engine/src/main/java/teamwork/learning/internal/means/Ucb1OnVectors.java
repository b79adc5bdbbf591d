package teamwork.learning.internal.means;

import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;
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
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector ownBonus = FloatVector.fromArray(FLOATS, bonus, cell);
            FloatVector inverse = FloatVector.fromArray(FLOATS, inverseLargest, cell);
            int first = firstSlot[cell];
            for (int slot = first; slot < first + arms * LINE; slot += LINE) {
                FloatVector ownWidth = FloatVector.fromArray(FLOATS, width, slot);
                IntVector bound = ownBonus.fma(
                                ownWidth, FloatVector.fromArray(FLOATS, q, slot).mul(inverse))
                        .reinterpretAsInts();
                bound.max(ownWidth.sub(1f).reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(score, slot);
            }
        }
    }
}
