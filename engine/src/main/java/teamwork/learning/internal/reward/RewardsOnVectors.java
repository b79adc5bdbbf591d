package teamwork.learning.internal.reward;

import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Rewards}. {@link Species} explains its idioms. */
final class RewardsOnVectors extends Rewards {
    RewardsOnVectors(Shape shape, Bandits bandits, int rungs) {
        super(shape, bandits, rungs, true);
    }

    @Override
    void findFreeShares() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector last = FloatVector.fromArray(FLOATS, lastArm, cell);
            last.sub(FloatVector.fromArray(FLOATS, outcomes.steps, cell))
                    .div(last)
                    .intoArray(freeShare, cell);
        }
    }

    @Override
    void findLogPayoffs() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector.fromArray(FLOATS, logFreeShare, cell)
                    .fma(
                            FloatVector.fromArray(FLOATS, otherAlpha, cell),
                            FloatVector.fromArray(FLOATS, grades.logGrade, cell))
                    .intoArray(logPayoff, cell);
        }
    }

    @Override
    boolean findExponents(float[] logs) {
        IntVector anyFlag = IntVector.zero(INTS);
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector own =
                    FloatVector.fromArray(FLOATS, logs, cell).sub(FloatVector.fromArray(FLOATS, bandits.logUnit, cell));
            own.intoArray(exponent, cell);
            IntVector magnitude =
                    FloatVector.fromArray(FLOATS, bandits.magnitude, cell).reinterpretAsInts();
            IntVector rewardIsLarge =
                    FloatVector.broadcast(FLOATS, MOST_EXPONENT).sub(own).reinterpretAsInts();
            IntVector isPaid =
                    FloatVector.broadcast(FLOATS, LOG_NOTHING).sub(own).reinterpretAsInts();
            IntVector tableIsSmall = magnitude.sub(bits(SMALL_MAGNITUDE));
            IntVector tableIsAboveZero = IntVector.zero(INTS).sub(magnitude);
            anyFlag = rewardIsLarge
                    .or(tableIsSmall.and(tableIsAboveZero.or(isPaid)))
                    .or(anyFlag);
        }
        return anyFlag.reduceLanes(OR) < 0;
    }

    @Override
    void findRewards() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector freeSteps = FloatVector.fromArray(FLOATS, lastArm, cell)
                    .sub(FloatVector.fromArray(FLOATS, outcomes.steps, cell));
            // Between two exclusive ors with the bits of 1, a mask of 0 leaves 1, and a mask of ones leaves the square.
            FloatVector square = freeSteps
                    .mul(freeSteps)
                    .reinterpretAsInts()
                    .lanewise(XOR, ONE_BITS)
                    .and(IntVector.fromArray(INTS, squaresMask, cell))
                    .lanewise(XOR, ONE_BITS)
                    .reinterpretAsFloats();
            square.mul(FloatVector.fromArray(FLOATS, power, cell))
                    .div(FloatVector.fromArray(FLOATS, grades.tail, cell).add(1f))
                    .intoArray(bandits.reward, cell);
        }
    }
}
