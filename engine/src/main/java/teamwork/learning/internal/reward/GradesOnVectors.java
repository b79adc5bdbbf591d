package teamwork.learning.internal.reward;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static teamwork.learning.internal.base.Bits.SIGN;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.LOG_ZERO;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Grades}. {@link Species} explains its idioms. */
final class GradesOnVectors extends Grades {
    GradesOnVectors(Shape shape, Outcomes outcomes, int rungs) {
        super(shape, outcomes, rungs);
    }

    @Override
    void findLogistics() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector reached = FloatVector.fromArray(FLOATS, outcome, team);
            FloatVector mark = FloatVector.fromArray(FLOATS, threshold, team);
            FloatVector slope = FloatVector.fromArray(FLOATS, steepness, team);
            FloatVector capped =
                    reached.reinterpretAsInts().min(mark.reinterpretAsInts()).reinterpretAsFloats();
            capped.sub(FloatVector.fromArray(FLOATS, anchor, team)).mul(slope).intoArray(logGrade, team);
            // Setting the sign bit gives -|z| in one step.
            reached.sub(mark)
                    .mul(slope)
                    .reinterpretAsInts()
                    .or(SIGN)
                    .reinterpretAsFloats()
                    .intoArray(logTail, team);
        }
    }

    @Override
    void addStepsAndLines() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector log = FloatVector.fromArray(FLOATS, logOutcome, team);
            IntVector fails = log.sub(FloatVector.fromArray(FLOATS, logPassMark, team))
                    .add(0f)
                    .reinterpretAsInts()
                    .lanewise(ASHR, SIGN_SHIFT);
            log.fma(FloatVector.fromArray(FLOATS, linearity, team), FloatVector.fromArray(FLOATS, logGrade, team))
                    .add(fails.and(bits(LOG_ZERO)).reinterpretAsFloats())
                    .intoArray(logGrade, team);
        }
    }

    @Override
    void findLogRungTerms() {
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            IntVector reached = FloatVector.fromArray(FLOATS, outcome, team).reinterpretAsInts();
            FloatVector mark = FloatVector.fromArray(FLOATS, firstMark, team);
            FloatVector slope = FloatVector.fromArray(FLOATS, rungSteepness, team);
            reached.min(mark.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .sub(mark)
                    .mul(slope)
                    .intoArray(logRungTerm, team);
            FloatVector toFirstMark =
                    mark.sub(reached.max(mark.reinterpretAsInts()).reinterpretAsFloats());
            for (int rung = 0; rung < rungs; rung++) {
                FloatVector toRung = FloatVector.fromArray(FLOATS, spacing, team)
                        .mul((float) rung)
                        .add(toFirstMark);
                toRung.mul(slope).intoArray(logRungTerm, team + (rung + 1) * rowLength);
            }
        }
    }

    @Override
    void sumRungs() {
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        for (int team = FIRST; team < teamEnd; team += WIDTH) {
            FloatVector common = FloatVector.fromArray(FLOATS, rungTerm, team);
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int rung = 0; rung < rungs; rung++) {
                sum = one.div(common.add(FloatVector.fromArray(FLOATS, rungTerm, team + (rung + 1) * rowLength)))
                        .add(sum);
            }
            one.div(sum).sub(one).intoArray(tail, team);
        }
    }
}
