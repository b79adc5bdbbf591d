package teamwork.analysis.internal.digest;

import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import teamwork.game.internal.Hashes;

/** Counts a run once in each group of games that has it, such as a summary's condition. A hash stands for a group. */
public final class CopiesInGroups {
    private final LongArrayList groupOfGame = new LongArrayList();

    /** The copies that groups have been given of runs whose originals lie in other groups, 64 replicates to an entry. */
    private final Long2LongHashMap fromOtherGroups = new Long2LongHashMap(0);

    private long group;

    /** Begins on the next game. No game may be skipped. */
    public void beginGame(long itsGroup) {
        group = itsGroup;
        if (groupOfGame.size() < CopyMarker.MOST_REMEMBERED) {
            groupOfGame.addLong(group);
        }
    }

    /** Returns whether the group of the current game has a row's run already. */
    public boolean hasAlready(CopyMarks marks, int row) {
        if (!marks.isCopy(row)) {
            return false;
        }
        if (groupOfGame.getLong(marks.originalGame(row)) == group) {
            return true;
        }
        long entry = Hashes.mix(marks.runs(row), group);
        long bits = fromOtherGroups.get(entry);
        if (bits != 0 || !isFull()) {
            fromOtherGroups.put(entry, bits | marks.bit(row));
        }
        return (bits & marks.bit(row)) != 0;
    }

    /** Returns whether there were too many copies to remember. */
    public boolean isFull() {
        return fromOtherGroups.size() >= CopyMarker.MOST_REMEMBERED;
    }
}
