package teamwork.analysis.internal.runs;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Diagnosis.Cause;
import teamwork.analysis.Diagnosis.Remark;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.CopiesInGroups;
import teamwork.analysis.internal.digest.CopyMarks;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.game.Regime;
import teamwork.game.Roles;
import teamwork.game.TaskType;

/**
 * The counts behind a {@link Diagnosis}, and those of regimes and passes. A copy is in none of them but that of {@link #games}. The
 * runs of a game in which no efforts pay are in none of regimes, passes and settling.
 */
@SuppressWarnings("EnumOrdinal") // The places index counts in memory, and are never stored.
public final class DiagnosisTally implements Statistic {
    private static final int REGIMES = Regime.values().length;

    private final FitTally all = new FitTally();
    private final Map<TaskType, FitTally> byTask = new EnumMap<>(TaskType.class);
    private final long[] failures = new long[Cause.values().length];
    private final long[] remarks = new long[Remark.values().length];

    /** The runs by their learned regime and then by their predicted one. The last place is for games without a prediction. */
    private final long[][] regimes = new long[REGIMES][REGIMES + 1];

    private final long[] predictedRegimes = new long[REGIMES];
    private long games;
    private long incomplete;
    private long continua;
    private long runs;
    private long copies;
    private long unpayable;
    private long unsettled;

    /** A copy can pass where its original fails, under another mark of a linear grade. So passes count once for each scoring. */
    private final CopiesInGroups copiesScoredAlike = new CopiesInGroups();

    private long scored;
    private long passes;
    private long predictedPasses;
    private boolean hasIdlers;
    private boolean fitsEachTask = true;

    /** Leaves {@link #byTask} empty, which spares the merging thread a second fit of every run. */
    public void leaveOutTasks() {
        fitsEachTask = false;
    }

    @Override
    public Part gather(BlockReader rows) {
        DiagnosisPart part = new DiagnosisPart(rows);
        FitPart fitted = part.isTrained ? new FitPart(rows) : null;
        return marks -> {
            for (int game = 0; game < rows.games(); game++) {
                if (marks.begins(game)) {
                    countGame(part, game, marks);
                }
                if (fitted != null) {
                    all.add(fitted, game, marks);
                }
                if (fitted != null && fitsEachTask) {
                    byTask.computeIfAbsent(part.tasks[game], unused -> new FitTally())
                            .add(fitted, game, marks);
                }
                for (int row = rows.start(game); row < rows.end(game); row++) {
                    if (marks.isCopy(row)) {
                        copies++;
                    } else {
                        countRow(part, game, row);
                    }
                    if (!part.unpayable[game] && !copiesScoredAlike.hasAlready(marks, row)) {
                        scored++;
                        predictedPasses += (long) part.predictedPasses[row];
                        passes += part.isTrained ? (long) part.passes[row] : 0;
                    }
                }
            }
        };
    }

    private void countGame(DiagnosisPart part, int game, CopyMarks marks) {
        games++;
        copiesScoredAlike.beginGame(part.scorings[game]);
        if (!marks.isCopy(part.rows.start(game))) {
            incomplete += part.isIncomplete[game] ? 1 : 0;
            continua += part.isContinuum[game] ? 1 : 0;
        }
    }

    private void countRow(DiagnosisPart part, int game, int row) {
        runs++;
        for (int bits = part.isTrained ? part.remarks[row] : 0; bits != 0; bits &= bits - 1) {
            remarks[Integer.numberOfTrailingZeros(bits)]++;
        }
        if (part.unpayable[game]) {
            unpayable++;
            return;
        }
        Regime predicted = part.predictedRegimes[game];
        if (predicted != null) {
            predictedRegimes[predicted.ordinal()]++;
            hasIdlers |= predicted != Regime.ALL_WORK;
        }

        if (part.isTrained) {
            regimes[part.regimes[row].ordinal()][predicted == null ? REGIMES : predicted.ordinal()]++;
            hasIdlers |= part.regimes[row] != Regime.ALL_WORK && !part.rows.unpaidRuns()[row];

            unsettled += part.isUnsettled[row] ? 1 : 0;
            Cause failure = part.failures[row];
            if (failure != null) {
                failures[failure.ordinal()]++;
            }
        }
    }

    public FitTally fit() {
        return all;
    }

    public Map<TaskType, FitTally> byTask() {
        return Collections.unmodifiableMap(byTask);
    }

    public long games() {
        return games;
    }

    /** Returns the number of games that have, or may have, equilibria that are not listed. */
    public long incomplete() {
        return incomplete;
    }

    /** Returns how many of the {@link #incomplete} games have a step grade, whose equilibria can form a continuum. */
    public long continua() {
        return continua;
    }

    /** Returns the number of distinct rows: runs, or games if nothing was trained. */
    public long runs() {
        return runs;
    }

    public long copies() {
        return copies;
    }

    /** Returns how many of the {@link #runs} are of games in which no efforts pay. */
    public long unpayable() {
        return unpayable;
    }

    /** Returns the number of rows behind the counts of regimes and settling. */
    public long counted() {
        return runs - unpayable;
    }

    public long unsettled() {
        return unsettled;
    }

    /** Returns the number of rows behind the counts of passes. */
    public long scored() {
        return scored;
    }

    public long passes() {
        return passes;
    }

    public long predictedPasses() {
        return predictedPasses;
    }

    public long learnedIn(Regime regime) {
        return Arrays.stream(regimes[regime.ordinal()]).sum();
    }

    public long predictedIn(Regime regime) {
        return predictedRegimes[regime.ordinal()];
    }

    /** Returns the number of runs that learned one regime where another, or the same, was predicted. */
    public long count(Regime learned, Regime predicted) {
        return regimes[learned.ordinal()][predicted.ordinal()];
    }

    /** Returns whether some player is no {@linkplain Roles worker}, at a predicted equilibrium or at the end of a run that was paid. */
    public boolean hasIdlers() {
        return hasIdlers;
    }

    public long count(Remark remark) {
        return remarks[remark.ordinal()];
    }

    /** Returns the number of paid runs that failed to learn for this reason. */
    public long count(Cause cause) {
        return failures[cause.ordinal()];
    }
}
