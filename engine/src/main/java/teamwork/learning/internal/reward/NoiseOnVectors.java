package teamwork.learning.internal.reward;

import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import teamwork.learning.internal.base.Shape;

/** The vector twin of {@link Noise}. */
final class NoiseOnVectors extends Noise {
    NoiseOnVectors(Shape shape) {
        super(shape, true);
    }

    @Override
    void addTo(float[] logPayoff) {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector.fromArray(FLOATS, normals.first, cell)
                    .fma(FloatVector.fromArray(FLOATS, spread, cell), FloatVector.fromArray(FLOATS, shift, cell))
                    .add(FloatVector.fromArray(FLOATS, logPayoff, cell))
                    .intoArray(noisyLog, cell);
        }
    }
}
