package teamwork.learning.internal.reward;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.base.Bits.SIGN;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.ROUNDER;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Outcomes}. {@link Species} explains its idioms. */
final class OutcomesOnVectors extends Outcomes {
    OutcomesOnVectors(Shape shape, Bandits bandits) {
        super(shape, bandits);
    }

    @Override
    void countSteps() {
        for (int cell = FIRST; cell < cellEnd; cell += WIDTH) {
            IntVector.fromArray(INTS, arm, cell)
                    .add(bits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER)
                    .intoArray(steps, cell);
        }
    }

    @Override
    void comparePairs() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector exponent = FloatVector.fromArray(FLOATS, rho, team);
            FloatVector first = FloatVector.fromArray(FLOATS, logSteps, team)
                    .fma(exponent, FloatVector.fromArray(FLOATS, termOfOneStep, team));
            FloatVector second = FloatVector.fromArray(FLOATS, logSteps, team + teams)
                    .fma(exponent, FloatVector.fromArray(FLOATS, termOfOneStep, team + teams));
            first.max(second).intoArray(pivot, team);
            // Setting the sign bit gives -|first - second| in one step.
            first.sub(second).reinterpretAsInts().or(SIGN).reinterpretAsFloats().intoArray(logShare, team);
        }
    }

    @Override
    void joinPairs() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector sum = FloatVector.fromArray(FLOATS, share, team).add(1f);
            FloatVector z = sum.sub(1f).div(sum.add(1f));
            FloatVector square = z.mul(z);
            square.fma(LOG1P_9, LOG1P_7)
                    .fma(square, FloatVector.broadcast(FLOATS, LOG1P_5))
                    .fma(square, FloatVector.broadcast(FLOATS, LOG1P_3))
                    .fma(square, FloatVector.broadcast(FLOATS, LOG1P_1))
                    .fma(z, FloatVector.fromArray(FLOATS, pivot, team))
                    .mul(FloatVector.fromArray(FLOATS, inverseRho, team))
                    .intoArray(logOutcome, team);
        }
    }

    @Override
    void findTerms() {
        for (int cell = FIRST; cell < cellEnd; cell += WIDTH) {
            FloatVector.fromArray(FLOATS, logSteps, cell)
                    .fma(FloatVector.fromArray(FLOATS, rho, cell), FloatVector.fromArray(FLOATS, termOfOneStep, cell))
                    .intoArray(term, cell);
        }
    }

    @Override
    void findPivots() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            IntVector largest = IntVector.broadcast(INTS, Integer.MIN_VALUE);
            for (int cell = team; cell < cellEnd; cell += teams) {
                // This and the line after the loop are Bits.ordered.
                IntVector own = FloatVector.fromArray(FLOATS, term, cell).reinterpretAsInts();
                largest = own.lanewise(ASHR, SIGN_SHIFT)
                        .and(~SIGN)
                        .lanewise(XOR, own)
                        .max(largest);
            }
            largest.lanewise(ASHR, SIGN_SHIFT)
                    .and(~SIGN)
                    .lanewise(XOR, largest)
                    .reinterpretAsFloats()
                    .intoArray(pivot, team);
        }
    }

    @Override
    void findLogShares() {
        for (int cell = FIRST; cell < cellEnd; cell += WIDTH) {
            FloatVector.fromArray(FLOATS, term, cell)
                    .sub(FloatVector.fromArray(FLOATS, pivot, cell))
                    .intoArray(logShare, cell);
        }
    }

    @Override
    void sumShares() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int cell = team; cell < cellEnd; cell += teams) {
                sum = FloatVector.fromArray(FLOATS, share, cell).add(sum);
            }
            sum.intoArray(sumOfShares, team);
        }
    }

    @Override
    void findLogOutcomes() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector.fromArray(FLOATS, logSumOfShares, team)
                    .add(FloatVector.fromArray(FLOATS, pivot, team))
                    .mul(FloatVector.fromArray(FLOATS, inverseRho, team))
                    .intoArray(logOutcome, team);
        }
    }

    @Override
    void addPlainSums() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector sum = FloatVector.fromArray(FLOATS, outcome, team)
                    .reinterpretAsInts()
                    .and(IntVector.fromArray(INTS, logsMask, team))
                    .reinterpretAsFloats();
            for (int cell = team; cell < cellEnd; cell += teams) {
                sum = FloatVector.fromArray(FLOATS, steps, cell)
                        .fma(FloatVector.fromArray(FLOATS, outcomeOfOneStep, cell), sum);
            }
            sum.intoArray(outcome, team);
        }
    }
}
