package teamwork.analysis.internal.means;

import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.Long2ObjectHashMap;
import teamwork.analysis.internal.statistics.PairedRuns;
import teamwork.analysis.internal.statistics.Strata;
import teamwork.analysis.internal.statistics.Stratum;
import teamwork.game.internal.Hashes;

/** Keeps track, for some {@link Means}, of the rows that go back to one training of a first phase, and so are not independent. */
final class SharedTrainings {
    /** No more values than this are kept for paired differences, which bounds the memory. */
    private static final int MOST_PAIRED = 8_000_000;

    /** Keeping a row takes as much memory as so many values more. */
    private static final int VALUES_PER_ROW = 8;

    /** For each start of runs, the first stratum that it gave a condition. */
    private final Long2ObjectHashMap<Stratum> stratumOfStart = new Long2ObjectHashMap<>();

    /** The runs of the current game of the study that each condition has had in some phase, with the quantities that they gave. */
    private final Long2ObjectHashMap<BitSet> runsInSomePhase = new Long2ObjectHashMap<>();

    private boolean keepsPairs;
    private long valuesToPair;
    private boolean hasUnlinked;

    void keepPairs() {
        keepsPairs = true;
    }

    /** Begins on the next game of the study, with all its phases. */
    void beginGame() {
        if (!runsInSomePhase.isEmpty()) {
            runsInSomePhase.clear();
        }
    }

    void forgetStrata() {
        if (!stratumOfStart.isEmpty()) {
            stratumOfStart.clear();
        }
    }

    /** Returns whether a row is its run's first in its condition. A value that the run has given in an earlier phase is discounted. */
    boolean isFirstPhaseSeen(MeansPart part, int game, int row, Stratum stratum) {
        long run = Hashes.mix(part.training(game, row), part.conditions[row]);
        BitSet given = runsInSomePhase.get(run);
        boolean isFirst = given == null;
        if (given == null) {
            given = new BitSet();
            runsInSomePhase.put(run, given);
        }
        for (int i = 0; i < part.values.length; i++) {
            if (!Double.isNaN(part.values[i][row])) {
                if (given.get(i)) {
                    stratum.discount(i);
                }
                given.set(i);
            }
        }
        return isFirst;
    }

    /** Takes a stratum as moving together with the others of its condition that have the same start. */
    void link(Stratum stratum, long startInCondition, Strata strata) {
        Stratum first = stratumOfStart.get(startInCondition);
        if (strata.isFull()) {
            hasUnlinked = true;
        } else if (first == null) {
            stratumOfStart.put(startInCondition, stratum);
        } else {
            stratum.shareRunsWith(first);
        }
    }

    /** Returns whether some strata could not be linked, as there were too many to keep open. */
    boolean hasUnlinked() {
        return hasUnlinked;
    }

    void keepForPairs(MeansPart part, int game, int row, Tally tally, Stratum stratum) {
        if (!keepsPairs) {
            return;
        }
        valuesToPair += part.values.length + VALUES_PER_ROW;
        if (areTooManyToPair()) {
            return;
        }
        if (tally.pairs == null) {
            tally.pairs = new PairedRuns();
        }
        double[] values = Arrays.stream(part.values)
                .mapToDouble(ofQuantity -> ofQuantity[row])
                .toArray();
        tally.pairs.add(stratum, part.starts[game], part.training(game, row), values);
    }

    boolean areTooManyToPair() {
        return valuesToPair > MOST_PAIRED;
    }
}
