package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.StandardColumns;

/**
 * Gives the {@linkplain RunIdentity#ofScenarioAtAnyLength identity} of one row's scenario after another. The rows of a block differ
 * in few parameters, so the part that the others add to the identity is worked out once for the block.
 */
public final class RowScenarios {
    private final List<Key> varying = new ArrayList<>();
    private @Nullable Block block;
    private long sharedPart;

    public long identityOf(Row row) {
        Function<Key, double[]> values = key -> key.of(row);
        if (row.block() != block) {
            beginBlock(row.block(), values);
        }
        long identity = sharedPart;
        for (Key key : varying) {
            identity += RunIdentity.partOf(key, values);
        }
        return identity;
    }

    private void beginBlock(Block next, Function<Key, double[]> values) {
        block = next;
        varying.clear();
        sharedPart = 0;
        boolean effectsVary = varies(StandardColumns.AUTO_EPISODES.name(), next)
                || RunIdentity.DECIDE_EFFECTS.stream().anyMatch(key -> varies(key.toString(), next));
        for (Key key : RunIdentity.OF_SCENARIO) {
            if (effectsVary || varies(key.toString(), next)) {
                varying.add(key);
            } else {
                sharedPart += RunIdentity.partOf(key, values);
            }
        }
    }

    /** A column that the block lacks reads as one default in every row. */
    private static boolean varies(String column, Block block) {
        if (!block.holds(column)) {
            return false;
        }
        Cells cells = block.cells(column);
        for (int row = 1; row < block.size(); row++) {
            if (!cells.same(row, 0)) {
                return true;
            }
        }
        return false;
    }
}
