package teamwork.learning.internal.bandit;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Schedules}. {@link Species} explains its idioms. */
final class SchedulesOnVectors extends Schedules {
    SchedulesOnVectors(Shape shape) {
        super(shape);
    }

    @Override
    void cool(float episode, int end) {
        for (int entry = FIRST; entry < end; entry += WIDTH) {
            FloatVector.fromArray(FLOATS, lastEpisode, entry)
                    .reinterpretAsInts()
                    .min(bits(episode))
                    .reinterpretAsFloats()
                    .fma(
                            FloatVector.fromArray(FLOATS, logCooling, entry),
                            FloatVector.fromArray(FLOATS, firstLogSharpness, entry))
                    .intoArray(logSharpness, entry);
            FloatVector.fromArray(FLOATS, rateK, entry)
                    .div(FloatVector.fromArray(FLOATS, firstDivisor, entry).add(episode))
                    .intoArray(rate, entry);
        }
    }
}
