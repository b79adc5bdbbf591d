package teamwork.learning.internal;

import static teamwork.learning.internal.base.FloatMath.LOG2_E;

import teamwork.game.internal.Elementary;
import teamwork.learning.internal.bandit.QTables;

/** A view of one player's Q table and policy. It holds until the batch plays another episode. */
public final class Readout {
    private final Batch batch;
    private final QTables tables;
    private final int cell;

    Readout(Batch batch, int team, int player) {
        this.batch = batch;
        tables = batch.bandits.tables;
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
        return batch.bandits.logUnit[cell] + batch.rewards.logFactor(cell);
    }

    /** Returns the Q table, in the unit of the game's payoffs. */
    public double[] q() {
        double unit = StrictMath.pow(2, logUnit());
        double[] q = new double[tables.arms[cell]];
        for (int arm = 0; arm < q.length; arm++) {
            q[arm] = value(arm) * unit;
        }
        return q;
    }

    /** Returns the mean effort of the policy, at the last episode's temperature. */
    public double meanEffort() {
        return batch.sampler.meanArm(cell) / (tables.arms[cell] - 1);
    }
}
