package teamwork.learning;

import java.util.ArrayList;
import java.util.List;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.GreedyArms;
import teamwork.learning.internal.Readout;
import teamwork.learning.internal.Tally;
import teamwork.learning.internal.bandit.Memory;

/** What is recorded of one phase of a run, at one length. It starts empty, and is filled in as its batch plays. */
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

    /** The farthest that any player's effort moved over the last tenth, by {@link Settling}'s measure for the policy. */
    double drift;

    /** The arms drawn, at {@code episode · players + player}, or none if they are not kept. */
    final short[] play;

    /** What each player takes into the next phase. It is empty if there is none, and again once that phase has begun. */
    final List<Memory> memories = new ArrayList<>(0);

    /** The key of the players' generators. */
    long key;

    private final boolean keepsMemories;
    private final int players;

    /** The greedy arms of the learning curve, at {@code point · players + player}. */
    private final short[] traceArms;

    /** The greedy arms when the last tenth of the episodes began. Only a policy without a learning rate is judged by them. */
    private final int[] earlierArms;

    /** The next phase needs {@code keepsMemories}. */
    Result(Run run, Keeping keeping, boolean keepsMemories) {
        this.run = run;
        this.keepsMemories = keepsMemories;
        traceEvery = keeping.traceEvery();
        episodes = run.learner().episodes();
        players = run.game().size();
        q = new double[keeping.q() ? players : 0][];
        traceArms =
                new short[traceEvery > 0 ? Math.multiplyExact(Learned.tracePoints(episodes, traceEvery), players) : 0];
        play = new short[keeping.play() ? Math.multiplyExact(episodes, players) : 0];
        earlierArms = new int[run.learner().policy().uses(Learner.RATE_K) ? 0 : players];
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
            for (int player = 0; player < earlierArms.length; player++) {
                earlierArms[player] = greedy.of(team, player);
            }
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

    /** Records the arms of the episode that the batch has just played. */
    void recordPlay(Batch batch, int team) {
        for (int player = 0; player < players; player++) {
            play[(batch.episode() - 1) * players + player] = (short) batch.drawnArm(team, player);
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
            playedEfforts[player] = tally.meanEffort(team, player);
            meanEfforts[player] = table.meanEffort().orElse(playedEfforts[player]);
            if (earlierArms.length == 0) {
                staleness = Math.max(staleness, Settling.staleness(run, player, arm, table, logBestGrade));
                drift = Math.max(drift, Math.abs(meanEfforts[player] - playedEfforts[player]));
            } else {
                drift = Math.max(drift, effort(Math.abs(arm - earlierArms[player])));
            }
            if (keepsMemories) {
                memories.add(table.memory());
            }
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
