package teamwork.internal.paper;

import java.util.ArrayList;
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

    /** Returns every count, as in "8 of 15 hold; 7 are too close to call". */
    String inFull() {
        if (!isTested()) {
            return NOT_TESTED;
        }
        List<String> parts = new ArrayList<>();
        addCount(parts, holding, "holds", "hold");
        addCount(parts, failing, "fails", "fail");
        addCount(parts, tooClose, "is too close to call", "are too close to call");
        return String.join("; ", parts);
    }

    /** Returns the count of the worst verdict alone, as in "7 of 15 too close", for a terminal's narrow column. */
    String inBrief() {
        if (!isTested()) {
            return NOT_TESTED;
        }
        return switch (worst()) {
            case HOLDS -> outOfAll(holding, "holds", "hold");
            case TOO_CLOSE -> outOfAll(tooClose, "too close", "too close");
            case FAILS -> outOfAll(failing, "fails", "fail");
        };
    }

    /** The first count that is given also says how many cases there are. */
    private void addCount(List<String> parts, int count, String singular, String plural) {
        if (count > 0) {
            parts.add(
                    parts.isEmpty()
                            ? outOfAll(count, singular, plural)
                            : count + " " + (count == 1 ? singular : plural));
        }
    }

    private String outOfAll(int count, String singular, String plural) {
        return count + " of " + cases() + " " + (count == 1 ? singular : plural);
    }
}
