package teamwork.internal.results;

import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.internal.OlderReleases;
import teamwork.internal.text.Numbers;

/** Warns of stored values that are known to be wrong. */
public final class StoredValues {
    private StoredValues() {}

    /** Only release 1.1.0 stored {@code settled} without {@code arm_regret}, so no other results are read for this. */
    public static Optional<String> warning(Results results) {
        if (!results.holds(StandardColumns.SETTLED) || results.holds(StandardColumns.ARM_REGRET)) {
            return Optional.empty();
        }
        LongAdder wrong = new LongAdder();
        results.forEachRow(row -> wrong.add(OlderReleases.isWronglySettled(row) ? 1 : 0));
        if (wrong.sum() == 0) {
            return Optional.empty();
        }
        return Optional.of(Numbers.count(wrong.sum()) + " of " + Numbers.count(results.rows(), "run")
                + " ended unpaid, but release 1.1.0 stored them as settled, and under episodes = auto"
                + " stopped them early; to train them again, repeat the run with --extend");
    }
}
