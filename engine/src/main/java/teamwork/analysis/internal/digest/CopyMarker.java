package teamwork.analysis.internal.digest;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.REPLICATE;
import static teamwork.experiment.StandardColumns.STREAM;

import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import teamwork.experiment.internal.PhaseRows;
import teamwork.experiment.internal.RowScenarios;
import teamwork.experiment.internal.RunIdentity;
import teamwork.game.internal.Hashes;

/**
 * Finds the runs that are {@linkplain RunIdentity copies} of earlier ones, once for all the statistics of a digest. Runs are
 * remembered in <em>slots</em>. A slot holds up to 64 consecutive replicates that one game was the first to have, a bit for each.
 */
final class CopyMarker {
    /** No more games or slots than this are remembered, which bounds the memory. A copy of a later run goes unnoticed. */
    static final int MOST_REMEMBERED = 600_000;

    private static final int NONE = -1;

    private final Long2LongHashMap slotByRuns = new Long2LongHashMap(NONE);
    private final LongArrayList replicatesOfSlot = new LongArrayList();
    private final IntArrayList gameOfSlot = new IntArrayList();
    private long lastGameNumber = NONE;
    private int lastPhase;
    private long gamesRead;
    private boolean isFull;

    /** Returns for each row what its run has in common with those of the same 64 replicates. Any thread may call this. */
    static long[] runsOf(BlockReader rows) {
        long[] scenarios = rows.scenarios();
        RowScenarios identities = new RowScenarios();
        double[] replicates = rows.values(REPLICATE);
        double[] lengths = rows.block().holds(EPISODES) ? rows.values(EPISODES) : new double[rows.size()];
        double[] streams = rows.block().holds(STREAM) ? rows.values(STREAM) : lengths;
        long[] runs = new long[rows.size()];
        for (int game = 0; game < rows.games(); game++) {
            long scenario = scenarios[game];
            long identity = 0;
            for (int row = rows.start(game); row < rows.end(game); row++) {
                boolean isFirst = row == rows.start(game);
                boolean changesStream = !isFirst && streams[row] != streams[row - 1];
                if (changesStream) {
                    scenario = identities.identityOf(rows.row(row));
                }
                if (isFirst || changesStream || lengths[row] != lengths[row - 1]) {
                    identity = RunIdentity.ofRunButForReplicate(scenario, rows.row(row));
                }
                runs[row] = Hashes.mix(identity, (long) replicates[row] / Long.SIZE);
            }
        }
        return runs;
    }

    static long bitOf(double replicate) {
        return 1L << ((long) replicate % Long.SIZE);
    }

    /** Marks the next block. {@code runs} is what {@link #runsOf} gave, or empty if no statistic asks for copies. */
    CopyMarks mark(BlockReader rows, long[] runs) {
        boolean continuesGame = rows.numberOf(0) == lastGameNumber && PhaseRows.phase(rows.row(0)) == lastPhase;
        long firstGame = continuesGame ? gamesRead - 1 : gamesRead;
        gamesRead = firstGame + rows.games();
        lastGameNumber = rows.numberOf(rows.games() - 1);
        lastPhase = PhaseRows.phase(rows.row(rows.size() - 1));
        int[] originals = new int[runs.length];
        double[] replicates = runs.length == 0 ? new double[0] : rows.values(REPLICATE);
        for (int game = 0; runs.length > 0 && game < rows.games(); game++) {
            for (int row = rows.start(game); row < rows.end(game); row++) {
                originals[row] = originalOrRemember(runs[row], bitOf(replicates[row]), firstGame + game);
            }
        }
        return new CopyMarks(continuesGame, originals, runs, replicates, isFull);
    }

    /** Returns the game that first had a run, or {@link #NONE}. Where several games share 64 replicates, their slots form a chain. */
    private int originalOrRemember(long runs, long bit, long game) {
        for (long link = runs; ; link = Hashes.mix(link, 1)) {
            int slot = (int) slotByRuns.get(link);
            if (slot == NONE) {
                remember(link, bit, game);
                return NONE;
            }
            if ((replicatesOfSlot.getLong(slot) & bit) != 0) {
                return gameOfSlot.getInt(slot);
            }
            if (gameOfSlot.getInt(slot) == game) {
                replicatesOfSlot.setLong(slot, replicatesOfSlot.getLong(slot) | bit);
                return NONE;
            }
        }
    }

    private void remember(long link, long bit, long game) {
        isFull |= game >= MOST_REMEMBERED || gameOfSlot.size() >= MOST_REMEMBERED;
        if (!isFull) {
            slotByRuns.put(link, gameOfSlot.size());
            replicatesOfSlot.addLong(bit);
            gameOfSlot.addInt((int) game);
        }
    }
}
