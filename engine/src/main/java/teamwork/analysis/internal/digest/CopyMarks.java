package teamwork.analysis.internal.digest;

/** What only the earlier blocks can tell of a block: whether its first game began before it, and which of its runs are copies. */
public final class CopyMarks {
    private final boolean continuesGame;
    private final int[] originals;
    private final long[] runs;
    private final double[] replicates;
    private final boolean isFull;

    CopyMarks(boolean continuesGame, int[] originals, long[] runs, double[] replicates, boolean isFull) {
        this.continuesGame = continuesGame;
        this.originals = originals;
        this.runs = runs;
        this.replicates = replicates;
        this.isFull = isFull;
    }

    /** Returns whether a game of the block has no rows in an earlier one. */
    public boolean begins(int game) {
        return game > 0 || !continuesGame;
    }

    /** Returns whether a row repeats an earlier run. */
    public boolean isCopy(int row) {
        return originals[row] >= 0;
    }

    /** Returns whether there were too many runs to remember, so that some copies may have no mark. */
    public boolean isFull() {
        return isFull;
    }

    /** Returns the game that first had a copy's run, by its place among the games read. */
    int originalGame(int row) {
        return originals[row];
    }

    /** Returns a hash that stands for a row's run, together with its {@link #bit}. */
    long runs(int row) {
        return runs[row];
    }

    long bit(int row) {
        return CopyMarker.bitOf(replicates[row]);
    }
}
