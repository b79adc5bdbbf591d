package teamwork.learning.internal;

import static teamwork.learning.internal.base.Shape.FIRST;

/**
 * Sums of what a batch's teams play; the teams are counted from 0. The trainer tallies only the last tenth of the
 * episodes, so both engines do it in plain Java.
 */
public final class Tally {
    private final Batch batch;

    /** For each cell, the sum of the numbers of the arms that it has drawn. */
    private final long[] armSum;

    // These hold an item for each team.
    private final double[] outcomeSum;
    private final double[] highestOutcome;
    private final long[] timesPassed;
    private final double[] lowestPass;
    private final int[] firstEpisode;

    Tally(Batch batch) {
        this.batch = batch;
        int teams = batch.teams.size();
        armSum = new long[batch.shape.cellEnd()];
        outcomeSum = new double[teams];
        highestOutcome = new double[teams];
        timesPassed = new long[teams];
        firstEpisode = new int[teams];
        lowestPass = new double[teams];
        for (int team = 0; team < teams; team++) {
            lowestPass[team] = batch.teams.get(team).game().evaluation().lowestPass();
        }
    }

    /** Forgets what a team has played so far. */
    public void restart(int team) {
        for (int player = 0; player < batch.shape.players(); player++) {
            armSum[batch.shape.cell(team, player)] = 0;
        }
        outcomeSum[team] = 0;
        highestOutcome[team] = 0;
        timesPassed[team] = 0;
        firstEpisode[team] = batch.episode();
    }

    /** Adds the episode that has just been played. */
    public void add() {
        for (int cell = FIRST; cell < armSum.length; cell++) {
            armSum[cell] += batch.bandits.arm[cell];
        }
        for (int team = 0; team < outcomeSum.length; team++) {
            double outcome = batch.rewards.outcomes.unclamped(FIRST + team);
            outcomeSum[team] += outcome;
            if (outcome > highestOutcome[team]) {
                highestOutcome[team] = outcome;
            }
            // The difference has its sign bit set if the team fails, which a branch would often mispredict.
            timesPassed[team] += 1 - (Double.doubleToRawLongBits(outcome - lowestPass[team]) >>> (Long.SIZE - 1));
        }
    }

    public double meanEffort(int team, int player) {
        return (double) armSum[batch.shape.cell(team, player)]
                / episodes(team)
                / (batch.teams.get(team).arms() - 1);
    }

    public double meanOutcome(int team) {
        return outcomeSum[team] / episodes(team);
    }

    public double highestOutcome(int team) {
        return highestOutcome[team];
    }

    public double passRate(int team) {
        return (double) timesPassed[team] / episodes(team);
    }

    private int episodes(int team) {
        return batch.episode() - firstEpisode[team];
    }
}
