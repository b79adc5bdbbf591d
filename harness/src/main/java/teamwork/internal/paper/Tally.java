package teamwork.internal.paper;

import java.util.Collections;
import java.util.List;

/** How many of a claim's cases hold, are too close to call, and fail, by one method. All are 0 if the method does not test it. */
record Tally(int holding, int tooClose, int failing) {
    private static final String NOT_TESTED = "not tested";

    static Tally of(List<Verdict> verdicts) {
        return new Tally(
                Collections.frequency(verdicts, Verdict.HOLDS),
                Collections.frequency(verdicts, Verdict.TOO_CLOSE),
                Collections.frequency(verdicts, Verdict.FAILS));
    }

    int cases() {
        return holding + tooClose + failing;
    }

    boolean isTested() {
        return cases() > 0;
    }

    boolean mostlyFails() {
        return 2 * failing > cases();
    }

    /** Returns the verdict on the whole claim, which is that on its worst case. The claim must have been tested. */
    Verdict worst() {
        if (failing > 0) {
            return Verdict.FAILS;
        }
        return tooClose > 0 ? Verdict.TOO_CLOSE : Verdict.HOLDS;
    }

    /** Returns every count, as in "8 of 15 hold; 7 are too close to call". The cases that hold always come first. */
    String inFull() {
        if (!isTested()) {
            return NOT_TESTED;
        }
        return holdingOfAll()
                + (holding == 1 ? " holds" : " hold")
                + (failing > 0 ? failures() : "")
                + (tooClose > 0 ? "; " + tooClose + (tooClose == 1 ? " is" : " are") + " too close to call" : "");
    }

    /** Returns the cases that hold and, unless all do, those that fail, as in "8 of 15; 0 fail", for a terminal's narrow column. */
    String inBrief() {
        if (!isTested()) {
            return NOT_TESTED;
        }
        return holdingOfAll() + (holding == cases() ? "" : failures());
    }

    private String holdingOfAll() {
        return holding + " of " + cases();
    }

    private String failures() {
        return "; " + failing + (failing == 1 ? " fails" : " fail");
    }
}
