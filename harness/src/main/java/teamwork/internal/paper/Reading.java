package teamwork.internal.paper;

import java.util.function.DoublePredicate;
import teamwork.analysis.Interval;
import teamwork.internal.text.Numbers;

/** What one method gives for one case, and whether that bears the paper out. */
record Reading(String text, Verdict verdict) {
    /** A test may hold in the middle of an interval alone, so it is tried at this many steps along it. */
    private static final int STEPS = 100;

    /** Returns the reading of something that has no noise. */
    static Reading exact(String text, boolean holds) {
        return new Reading(text, Verdict.of(holds));
    }

    /** Returns the reading of an estimate from learners. */
    static Reading learned(Interval value, int decimals, DoublePredicate holds) {
        return new Reading(textOf(value, decimals), judge(value, holds));
    }

    /** An estimate decides a test only if its whole interval is on one side. An estimate without an interval decides nothing. */
    static Verdict judge(Interval value, DoublePredicate holds) {
        if (Double.isNaN(value.low())) {
            return Verdict.TOO_CLOSE;
        }
        boolean holdsAtMean = holds.test(value.mean());
        for (int step = 0; step <= STEPS; step++) {
            if (holds.test(value.low() + (value.high() - value.low()) * step / STEPS) != holdsAtMean) {
                return Verdict.TOO_CLOSE;
            }
        }
        return Verdict.of(holdsAtMean);
    }

    /** Returns an estimate, followed by its interval if it has one. */
    static String textOf(Interval value, int decimals) {
        String mean = Numbers.fixed(value.mean(), decimals);
        if (Double.isNaN(value.low())) {
            return mean;
        }
        return mean + " (" + Numbers.fixed(value.low(), decimals) + " to " + Numbers.fixed(value.high(), decimals)
                + ")";
    }

    /** Returns this reading with a reason after its text, if it fails. */
    Reading ifFailing(String reason) {
        return verdict == Verdict.FAILS ? new Reading(text + "; " + reason, verdict) : this;
    }

    /** Returns the verdict and the text, as in "holds: 2.65". */
    @Override
    public String toString() {
        return verdict + ": " + text;
    }
}
