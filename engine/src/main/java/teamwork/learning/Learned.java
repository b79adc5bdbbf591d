package teamwork.learning;

import java.util.Arrays;

/**
 * What a list of runs learned. Runs are numbered by their place in that list, and every array returned is a copy. A run with
 * several phases shows its last, and {@link #phase} gives the others.
 */
public final class Learned {
    private final Result[] results;
    private final int width;

    /** The result of each phase of each run. */
    private final Result[][] phases;

    Learned(Result[][] phases) {
        this(phases, Run.MOST_PHASES);
    }

    private Learned(Result[][] phases, int phase) {
        this.phases = phases;
        results = new Result[phases.length];
        Arrays.setAll(results, run -> phases[run][Math.min(phase, phases[run].length - 1)]);
        width = Arrays.stream(results)
                .mapToInt(result -> result.efforts.length)
                .max()
                .orElse(0);
    }

    /** Returns the number of points of a learning curve: one after every {@code every} episodes, and one after the last. */
    public static int tracePoints(int episodes, int every) {
        return (episodes - 1) / every + 1;
    }

    /** Returns what the runs had learned at the end of a phase, counted from 0. A run with fewer phases shows its last. */
    public Learned phase(int phase) {
        if (phase < 0) {
            throw new IllegalArgumentException("phase is " + phase + ", but must be 0 or more");
        }
        return new Learned(phases, phase);
    }

    /** Returns the number of runs. */
    public int size() {
        return results.length;
    }

    /** Returns the size of the largest team. */
    public int width() {
        return width;
    }

    /** Returns all greedy efforts, at {@code run · width() + player}, padded with NaN. */
    public double[] efforts() {
        double[] efforts = new double[Math.multiplyExact(size(), width)];
        Arrays.fill(efforts, Double.NaN);
        for (int run = 0; run < size(); run++) {
            System.arraycopy(results[run].efforts, 0, efforts, run * width, results[run].efforts.length);
        }
        return efforts;
    }

    /** Returns each player's effort of highest Q. */
    public double[] efforts(int run) {
        return results[run].efforts.clone();
    }

    /**
     * Returns the mean effort of each player's final policy. Under {@link Policy#UCB1} and {@link Policy#THOMPSON} that has no
     * formula, and is the effort {@linkplain #playedEfforts played}.
     */
    public double[] meanEfforts(int run) {
        return results[run].meanEfforts.clone();
    }

    /** Returns each run's outcome at its greedy efforts. */
    public double[] outcomes() {
        return Arrays.stream(results)
                .mapToDouble(result -> result.run.game().outcome(result.efforts))
                .toArray();
    }

    /** Returns each player's mean effort over the last tenth of the episodes. */
    public double[] playedEfforts(int run) {
        return results[run].playedEfforts.clone();
    }

    /** Returns the mean outcome over the last tenth of the episodes. */
    public double playedOutcome(int run) {
        return results[run].playedOutcome;
    }

    /** Returns the share of the last tenth of the episodes in which the team passed. */
    public double playedPassRate(int run) {
        return results[run].playedPassRate;
    }

    /**
     * Returns whether learning came to rest, as far as the learners alone can show. A team that earned nothing in the last
     * tenth of its episodes, or whose greedy efforts get a grade of 0, has not settled while some profile of arms would pay.
     */
    public boolean settled(int run) {
        return Settling.isSettled(results[run]);
    }

    /** Returns the episodes that the run was trained for, which under {@link Learner#withAutoEpisodes} it chose itself. */
    public int episodes(int run) {
        return results[run].episodes;
    }

    /** Returns the arms drawn, at {@code episode · players + player}. Needs {@link Trainer#withPlay()}. */
    public short[] play(int run) {
        if (results[run].play.length == 0) {
            throw new IllegalStateException("the arms drawn are kept only by Trainer.withPlay()");
        }
        return results[run].play.clone();
    }

    /**
     * Returns a player's final Q table, in units of payoff. Under {@link Policy#UCB1} and {@link Policy#THOMPSON} it holds the
     * means m, and under {@link Policy#EXP3} the totals S, which have no unit. Needs {@link Trainer#withQ()}.
     */
    public double[] q(int run, int player) {
        if (results[run].q.length == 0) {
            throw new IllegalStateException("Q tables are kept only by Trainer.withQ()");
        }
        return results[run].q[player].clone();
    }

    /** Returns the episodes played at each point of a run's learning curve. Needs {@link Trainer#withTrace}. */
    public int[] traceEpisodes(int run) {
        int[] played = new int[tracePoints(episodes(run), traced(run).traceEvery)];
        Arrays.setAll(played, point -> (int) Math.min((point + 1L) * results[run].traceEvery, episodes(run)));
        return played;
    }

    /** Returns the greedy efforts at one point of a run's learning curve. Needs {@link Trainer#withTrace}. */
    public double[] traceEfforts(int run, int point) {
        return traced(run).traceEfforts(point);
    }

    private Result traced(int run) {
        if (results[run].traceEvery == 0) {
            throw new IllegalStateException("learning curves are kept only by Trainer.withTrace(every)");
        }
        return results[run];
    }
}
