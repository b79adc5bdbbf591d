package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.STREAM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Key;
import teamwork.experiment.Row;

/**
 * Gives the {@linkplain RunIdentity identity} of one row's scenario after another, whatever its length, seed and replicates. The rows
 * of a block differ in few parameters, so the part that the others add to the identity is worked out once for the block.
 */
public final class RowScenarios {
    private final List<Key> varying = new ArrayList<>();
    private @Nullable Block block;
    private long sharedPart;

    /** The effects of every row of the block; null if they differ. */
    private RunIdentity.@Nullable Effects sharedEffects;

    /** Returns a hash of the parameters that can change a run's grade, payoffs or pass without changing what it learns. */
    public static long scoringOf(Row row) {
        long hash = 0;
        for (Key scoring : RunIdentity.OF_SCORING) {
            hash += RunIdentity.hashOf(scoring, key -> key.of(row));
        }
        return hash;
    }

    /** Returns the identity that a row shares with all others of its game, its phase and its stream. */
    public long identityOf(Row row) {
        return identityButForHistory(row) + PhaseRows.history(row);
    }

    /** Returns the identity of the row's own parameters, whatever the phases before it were. */
    long identityButForHistory(Row row) {
        Function<Key, double[]> values = key -> key.of(row);
        if (row.block() != block) {
            beginBlock(row, values);
        }
        RunIdentity.Effects effects = sharedEffects == null ? effectsOf(row) : sharedEffects;
        long identity = sharedPart;
        for (Key key : varying) {
            identity += effects.partOf(key, values);
        }
        return identity;
    }

    /** Other draws than today's may have been seeded from any parameter of the game. Rows without training have no draws to share. */
    private static RunIdentity.Effects effectsOf(Row row) {
        return RunIdentity.Effects.of(key -> key.of(row), !row.block().holds(OUTCOME) || !Rows.hasTodaysDraws(row));
    }

    private void beginBlock(Row first, Function<Key, double[]> values) {
        Block next = first.block();
        block = next;
        varying.clear();
        sharedPart = 0;
        boolean effectsVary = varies(AUTO_EPISODES.name(), next)
                || varies(STREAM.name(), next)
                || RunIdentity.DECIDE_EFFECTS.stream().anyMatch(key -> varies(key.toString(), next));
        RunIdentity.Effects effects = effectsOf(first);
        sharedEffects = effectsVary ? null : effects;
        for (Key key : RunIdentity.OF_SCENARIO) {
            if (effectsVary || varies(key.toString(), next)) {
                varying.add(key);
            } else {
                sharedPart += effects.partOf(key, values);
            }
        }
    }

    /** A column that the block lacks reads as one default in every row. */
    private static boolean varies(String column, Block block) {
        return block.holds(column) && !block.cells(column).allSame();
    }
}
