package teamwork.learning.internal.base;

/**
 * The sizes of a batch, and where each team and player lies in its arrays. The layout is the same on both engines.
 *
 * <p>The cells are all the first players, then all the second players, and so on. A team's index is the cell of its
 * first player.
 *
 * @param teams the teams in the batch
 * @param players the players of each team
 * @param mostArms the arms of the player who has the most
 */
public record Shape(int teams, int players, int mostArms) {
    /**
     * The first index used in each of the kernel's arrays. An array's header takes 16 bytes and 12 unused items take 48.
     * Together they fill a cache line, so under {@code -XX:ObjectAlignmentInBytes=64} no vector straddles two lines.
     */
    public static final int FIRST = 12;

    /** The floats in a cache line, and in the widest vector that the kernel uses. */
    public static final int LINE = 16;

    /** A left shift by this multiplies by {@link #LINE}. */
    public static final int LINE_BITS = 4;

    /** Returns the least multiple of {@code step} that is at least {@code count}. */
    public static int roundUp(int count, int step) {
        return (count + step - 1) / step * step;
    }

    /**
     * Returns where a cell's table starts, in an array whose lines each hold the same item of consecutive cells. The next line
     * holds their next item.
     */
    public static int interleavedStart(int cell, int tableLength) {
        int place = (cell - FIRST) % LINE;
        return FIRST + (cell - FIRST - place) * tableLength + place;
    }

    public int cells() {
        return teams * players;
    }

    /** Returns the index after the last team's. */
    public int teamEnd() {
        return FIRST + teams;
    }

    /** Returns the index after the last cell. */
    public int cellEnd() {
        return FIRST + cells();
    }

    /** Returns the cell of a team's player, both counted from 0. */
    public int cell(int team, int player) {
        return FIRST + player * teams + team;
    }

    /**
     * Returns the room that an item for each cell takes. A vector may start at any cell, so there is a spare line after
     * the last. What a pass works out there means nothing, and is never used.
     */
    public int rowLength() {
        return roundUp(cells(), LINE) + LINE;
    }

    public float[] newCellFloats() {
        return new float[FIRST + rowLength()];
    }

    public int[] newCellInts() {
        return new int[FIRST + rowLength()];
    }

    public float[] newTeamFloats() {
        return new float[FIRST + roundUp(teams, LINE)];
    }

    /** Copies each first player's item to the rest of their team. Each copy doubles the players who have it. */
    public void spread(float[] ofCells) {
        int cells = cells();
        for (int done = teams; done < cells; done *= 2) {
            System.arraycopy(ofCells, FIRST, ofCells, FIRST + done, Math.min(done, cells - done));
        }
    }
}
