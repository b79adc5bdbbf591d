package teamwork.learning.internal;

import static teamwork.learning.internal.base.FloatMath.LOG2_E;

import java.util.OptionalDouble;
import teamwork.game.internal.Elementary;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.bandit.QTables;

/** A view of one player's Q table and policy. It holds until the batch plays another episode. */
public final class Readout {
    private final Batch batch;
    private final QTables tables;
    private final Bandit bandit;
    private final int cell;

    Readout(Batch batch, int team, int player) {
        this.batch = batch;
        tables = batch.bandits.tables;
        bandit = batch.teams.get(team).bandits().get(player);
        cell = batch.shape.cell(team, player);
    }

    /** Returns an arm's value, in a unit of the player's own. */
    public float value(int arm) {
        return tables.value(cell, arm);
    }

    /** Returns the natural log of an arm's value, in the unit of the game's payoffs. */
    public double logValue(int arm) {
        return Elementary.log(value(arm)) + logUnit() / LOG2_E;
    }

    private double logUnit() {
        return batch.bandits.exactLogUnit(cell) + batch.rewards.logFactor(cell);
    }

    /** Returns the table of values. Those that are payoffs are in the game's own unit. */
    public double[] q() {
        double unit = batch.bandits.valuesArePayoffs() ? StrictMath.pow(2, logUnit()) : 1;
        double[] q = new double[tables.arms[cell]];
        for (int arm = 0; arm < q.length; arm++) {
            q[arm] = value(arm) * unit;
        }
        return q;
    }

    /** Returns the mean effort of the policy as it now stands, or nothing if that has no formula. */
    public OptionalDouble meanEffort() {
        OptionalDouble arm = batch.sampler.meanArm(cell);
        return arm.isPresent() ? OptionalDouble.of(arm.getAsDouble() / (tables.arms[cell] - 1)) : arm;
    }

    /** Returns all that the player would carry into another batch. */
    public Memory memory() {
        float[] values = new float[tables.arms[cell]];
        for (int arm = 0; arm < values.length; arm++) {
            values[arm] = value(arm);
        }
        long episodes = bandit.memory().episodes() + batch.episode();
        return new Memory(values, logUnit(), batch.sampler.counts(cell), batch.bandits.largestReward[cell], episodes);
    }
}
