package teamwork.internal.report.summary;

import java.util.Optional;
import teamwork.analysis.Diagnosis;
import teamwork.experiment.StandardColumns;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** Warns of stored values that are known to be wrong. */
public final class StoredValues {
    private StoredValues() {}

    /** Only release 1.1.0 stored {@code settled} without {@code arm_regret}, so no other results are read for this. */
    public static Optional<String> warning(Results results) {
        if (!results.holds(StandardColumns.SETTLED) || results.holds(StandardColumns.ARM_REGRET)) {
            return Optional.empty();
        }
        Diagnosis diagnosis = new Diagnosis();
        results.run(diagnosis);
        return warning(diagnosis);
    }

    static Optional<String> warning(Diagnosis diagnosis) {
        long wrong = diagnosis.count(Diagnosis.Remark.WRONGLY_SETTLED);
        if (wrong == 0) {
            return Optional.empty();
        }
        return Optional.of(Numbers.count(wrong) + " of " + Numbers.count(diagnosis.runs(), "run")
                + " ended unpaid, but release 1.1.0 stored them as settled, and under episodes = auto"
                + " stopped them early; to train them again, repeat the run with --extend");
    }
}
