package teamwork.learning;

import teamwork.learning.internal.Batch;
import teamwork.learning.internal.GreedyArms;
import teamwork.learning.internal.Readout;
import teamwork.learning.internal.Tally;

/** What is recorded of one run at one length. It starts empty, and is filled in as its batch plays. */
final class Result {
    private static final double[] NONE = {};

    final Run run;
    final int episodes;

    /** The episodes between two points of the learning curve, or 0 if none is kept. */
    final int traceEvery;

    /** Each player's final Q table, or no tables if they are not kept. */
    final double[][] q;

    double[] efforts = NONE;
    double[] meanEfforts = NONE;

    // These cover the last tenth of the episodes.
    double[] playedEfforts = NONE;
    double playedOutcome;
    double playedPassRate;

    /** The greatest {@link Settling#staleness} of any player. */
    double staleness;

    /** See {@link Settling#missedItsPay}. */
    boolean missedItsPay;

    private final int players;

    /** The greedy arms of the learning curve, at {@code point · players + player}. */
    private final short[] traceArms;

    Result(Run run, boolean keepsQ, int traceEvery) {
        this.run = run;
        this.traceEvery = traceEvery;
        episodes = run.learner().episodes();
        players = run.game().size();
        q = new double[keepsQ ? players : 0][];
        traceArms =
                new short[traceEvery > 0 ? Math.multiplyExact(Learned.tracePoints(episodes, traceEvery), players) : 0];
    }

    /** Returns the episodes before the last tenth. That tenth is rounded up, so it is never empty. */
    int beforeLastTenth() {
        int lastTenth = (episodes - 1) / 10 + 1;
        return episodes - lastTenth;
    }

    /** Returns the next number of episodes, after {@code played}, at which {@link #record} must be called. */
    long nextRecording(int played) {
        if (played >= episodes) {
            return Long.MAX_VALUE;
        }
        return played < beforeLastTenth() ? beforeLastTenth() : episodes;
    }

    /** Records whatever is due after the episodes that the batch has played. This run is the batch's team of that number. */
    void record(Batch batch, GreedyArms greedy, int team) {
        if (batch.episode() == beforeLastTenth()) {
            batch.tally().restart(team);
        }
        if (batch.episode() == episodes) {
            recordEnd(batch, greedy, team);
        }
    }

    /** Records a point of the learning curve, which is counted from 0. */
    void recordTrace(GreedyArms greedy, int team, int point) {
        for (int player = 0; player < players; player++) {
            traceArms[point * players + player] = (short) greedy.of(team, player);
        }
    }

    double[] traceEfforts(int point) {
        double[] atPoint = new double[players];
        for (int player = 0; player < players; player++) {
            atPoint[player] = effort(traceArms[point * players + player]);
        }
        return atPoint;
    }

    private double effort(int arm) {
        return (double) arm / (run.learner().arms() - 1);
    }

    private void recordEnd(Batch batch, GreedyArms greedy, int team) {
        Tally tally = batch.tally();
        double logBestGrade = run.game().evaluation().logGrade(tally.highestOutcome(team));
        efforts = new double[players];
        meanEfforts = new double[players];
        playedEfforts = new double[players];
        for (int player = 0; player < players; player++) {
            Readout table = batch.readout(team, player);
            int arm = greedy.of(team, player);
            efforts[player] = effort(arm);
            meanEfforts[player] = table.meanEffort();
            playedEfforts[player] = tally.meanEffort(team, player);
            staleness = Math.max(staleness, Settling.staleness(run, player, arm, table, logBestGrade));
            if (q.length > 0) {
                q[player] = table.q();
            }
        }
        if (traceEvery > 0) {
            recordTrace(greedy, team, Learned.tracePoints(episodes, traceEvery) - 1);
        }
        playedOutcome = tally.meanOutcome(team);
        playedPassRate = tally.passRate(team);
        missedItsPay = Settling.missedItsPay(run, efforts, playedPassRate, tally.highestOutcome(team));
    }
}
