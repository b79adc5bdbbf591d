package teamwork.learning.internal;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.atMost;

import java.util.Arrays;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.base.Generators;

/**
 * Finds each player's <em>greedy</em> arm, the one of highest value. Tied arms draw lots from a hash of the run's key, which
 * uses up no random bits. Asked after every episode, it reads a table only when the update may have changed the answer.
 */
public final class GreedyArms {
    /** Stands in a player's place when the key of the lots is mixed, so that it is no player's seed. */
    private static final long LOTS = -1;

    private final Batch batch;
    private final Bandits bandits;

    // For each cell: the last answer, the episodes that had then been played, and the cell's unit at that time.
    private final int[] greedy;
    private final int[] foundAfter;
    private final float[] logUnitThen;

    /** A bound that none of each cell's other arms exceeds. */
    private final float[] runnerUp;

    public GreedyArms(Batch batch) {
        this.batch = batch;
        bandits = batch.bandits;
        greedy = batch.shape.newCellInts();
        foundAfter = batch.shape.newCellInts();
        logUnitThen = batch.shape.newCellFloats();
        runnerUp = batch.shape.newCellFloats();
        Arrays.fill(foundAfter, -1);
    }

    /** Returns the greedy arm of a team's player, both counted from 0, once an episode has been played. */
    public int of(int team, int player) {
        int cell = batch.shape.cell(team, player);
        boolean wasJustKnown = foundAfter[cell] == batch.episode() - 1 && logUnitThen[cell] == bandits.logUnit[cell];
        if (!(wasJustKnown && followUpdate(cell))) {
            greedy[cell] = search(team, player, cell);
        }
        foundAfter[cell] = batch.episode();
        logUnitThen[cell] = bandits.logUnit[cell];
        return greedy[cell];
    }

    /** Brings a cell's answer up to date with the last update, and returns false if that takes a search. */
    private boolean followUpdate(int cell) {
        float updated = bandits.newValue[cell];
        if (updated == bandits.value[cell]) {
            return true;
        }
        if (bandits.arm[cell] == greedy[cell]) {
            return updated > runnerUp[cell];
        }
        float best = bandits.tables.value(cell, greedy[cell]);
        runnerUp[cell] = atLeast(runnerUp[cell], atMost(updated, best));
        if (updated > best) {
            greedy[cell] = bandits.arm[cell];
        }
        return updated != best;
    }

    private int search(int team, int player, int cell) {
        QTables tables = bandits.tables;
        long key = Generators.mix(Generators.mix(batch.teams.get(team).key(), LOTS), player);
        int qMax = bits(batch.sampler.qMax(cell));
        int best = 0;
        int second = 0;
        long highestLot = -1;
        int arms = tables.arms[cell];
        for (int arm = 0, slot = tables.firstSlot[cell]; arm < arms; arm++, slot += tables.armStride) {
            int value = bits(tables.q[slot]);
            if (value != qMax) {
                // Few arms beat all those before them, so a branch is quicker here than a maximum.
                if (value > second) {
                    second = value;
                }
                continue;
            }
            second = highestLot < 0 ? second : qMax;
            // The shift clears the sign, so that every lot beats the first value of highestLot.
            long lot = Generators.mix(key, arm) >>> 1;
            if (lot > highestLot) {
                highestLot = lot;
                best = arm;
            }
        }
        runnerUp[cell] = Float.intBitsToFloat(second);
        return best;
    }
}
