package teamwork.analysis.internal.statistics;

import static teamwork.experiment.StandardColumns.REPLICATE;

import org.agrona.collections.Long2LongHashMap;
import teamwork.experiment.Row;
import teamwork.experiment.internal.GameBoundary;
import teamwork.experiment.internal.RowScenarios;
import teamwork.experiment.internal.RunIdentity;
import teamwork.game.internal.Hashes;

/** Tells new runs from {@linkplain RunIdentity copies} of earlier ones, as rows go by. A statistic counts each run once. */
public final class DistinctRuns {
    /** No more entries than this are kept, which bounds the memory. A copy of a run that came later goes unnoticed. */
    private static final int MOST_ENTRIES = 600_000;

    /** Each entry stands for 64 consecutive replicates of one scenario, seed and length, with a bit for each that was seen. */
    private final Long2LongHashMap seen = new Long2LongHashMap(0);

    private final GameBoundary boundary = new GameBoundary();
    private final RowScenarios scenarios = new RowScenarios();
    private long scenario;
    private long copies;
    private boolean isFull;

    /** Returns whether this row is the first of its run. */
    public boolean isNew(Row row) {
        return isNewWithin(0, row);
    }

    /** Returns whether this row is the first of its run among those of one group, which a hash stands for. */
    public boolean isNewWithin(long group, Row row) {
        if (boundary.isCrossedAt(row)) {
            scenario = scenarios.identityOf(row);
        }
        long replicate = row.get(REPLICATE);
        long entry =
                Hashes.mix(Hashes.mix(RunIdentity.ofRunButForReplicate(scenario, row), group), replicate / Long.SIZE);
        long bit = 1L << (replicate % Long.SIZE);
        long bits = seen.get(entry);
        if ((bits & bit) != 0) {
            copies++;
            return false;
        }
        if (bits != 0 || seen.size() < MOST_ENTRIES) {
            seen.put(entry, bits | bit);
        } else {
            isFull = true;
        }
        return true;
    }

    /** Returns the identity of the last row's scenario, at any length. */
    public long scenario() {
        return scenario;
    }

    /** Returns the number of rows that were copies. */
    public long copies() {
        return copies;
    }

    /** Returns whether there are likely to be more copies than were found: some were, and not every run could be remembered. */
    public boolean mayHaveMissedCopies() {
        return isFull && copies > 0;
    }
}
