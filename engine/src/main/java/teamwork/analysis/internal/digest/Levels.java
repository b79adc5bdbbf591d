package teamwork.analysis.internal.digest;

import java.util.Arrays;
import java.util.List;
import teamwork.analysis.Level;
import teamwork.experiment.Cells;
import teamwork.game.internal.Hashes;

/** A factor's level in each row of a block. */
public final class Levels {
    private final boolean isByRow;
    private final Level[] levels;
    private final long[] hashes;

    /** Neighbours often share their level, which is then not worked out again. */
    Levels(RowFactor factor, BlockReader rows) {
        isByRow = factor.isResult();
        levels = new Level[isByRow ? rows.size() : rows.games()];
        hashes = new long[levels.length];
        Cells[] inputs = Arrays.stream(factor.inputsIn(rows.block()))
                .filter(column -> !column.allSame())
                .toArray(Cells[]::new);
        int previous = -1;
        for (int i = 0; i < levels.length; i++) {
            int row = isByRow ? i : rows.start(i);
            boolean isSame = previous >= 0 && areSame(inputs, row, previous);
            levels[i] = isSame ? levels[i - 1] : factor.level(rows.row(row));
            hashes[i] = isSame ? hashes[i - 1] : hashOf(levels[i]);
            previous = row;
        }
    }

    private static boolean areSame(Cells[] columns, int row, int other) {
        for (Cells column : columns) {
            if (!column.same(row, other)) {
                return false;
            }
        }
        return true;
    }

    private static long hashOf(Level level) {
        long hash = Hashes.mix(0, level.numbers().size());
        for (double number : level.numbers()) {
            hash = Hashes.mix(hash, Double.doubleToLongBits(number));
        }
        for (int i = 0; i < level.text().length(); i++) {
            hash = Hashes.mix(hash, level.text().charAt(i));
        }
        return hash;
    }

    /** Returns the level in one row of a game. */
    public Level level(int game, int row) {
        return levels[isByRow ? row : game];
    }

    /** Returns a hash that is wide enough to stand for that level. */
    public long hash(int game, int row) {
        return hashes[isByRow ? row : game];
    }

    /** Compares the levels of two conditions, factor by factor. */
    public static int compareInTurn(List<Level> one, List<Level> other) {
        int order = 0;
        for (int i = 0; order == 0 && i < one.size(); i++) {
            order = one.get(i).compareTo(other.get(i));
        }
        return order;
    }
}
