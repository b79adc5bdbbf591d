package teamwork.learning.internal.bandit;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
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
            FloatVector k = FloatVector.fromArray(FLOATS, rateK, entry);
            FloatVector played =
                    FloatVector.fromArray(FLOATS, episodesBefore, entry).add(episode);
            FloatVector divisor = k.add(played);
            IntVector isHigh = played.sub(k).reinterpretAsInts().lanewise(ASHR, SIGN_SHIFT);
            FloatVector oneIfLow = isHigh.and(ONE_BITS).lanewise(XOR, ONE_BITS).reinterpretAsFloats();
            k.div(divisor).intoArray(rate, entry);
            played.div(divisor)
                    .reinterpretAsInts()
                    .and(isHigh)
                    .reinterpretAsFloats()
                    .add(oneIfLow)
                    .intoArray(hold, entry);
            oneIfLow.intoArray(decay, entry);
        }
    }
}
