package teamwork.learning;

import java.util.Arrays;
import java.util.List;
import teamwork.learning.internal.Batch;

/** What a list of runs learned. Runs are numbered by their place in that list, and every array returned is a copy. */
public final class Learned {
    private final List<Run> runs;
    private final int width;
    private final int traceEvery;
    private final double[] efforts;
    private final double[] meanEfforts;
    private final double[][][] q;
    private final double[][][] traces;

    Learned(List<Run> runs, boolean keepsQ, int traceEvery) {
        this.runs = runs;
        this.traceEvery = traceEvery;
        width = runs.stream().mapToInt(run -> run.game().size()).max().orElse(0);
        efforts = new double[Math.multiplyExact(runs.size(), width)];
        Arrays.fill(efforts, Double.NaN);
        meanEfforts = efforts.clone();
        q = new double[keepsQ ? runs.size() : 0][][];
        traces = new double[traceEvery > 0 ? runs.size() : 0][][];
        Arrays.setAll(traces, run -> new double[tracePoints(episodes(run), traceEvery)][]);
    }

    /** Returns the points of a learning curve: one after every {@code every} episodes, and one after the last. */
    public static int tracePoints(int episodes, int every) {
        return (episodes - 1) / every + 1;
    }

    /** Returns the number of runs. */
    public int size() {
        return runs.size();
    }

    /** Returns the size of the largest team. */
    public int width() {
        return width;
    }

    /** Returns all greedy efforts, at {@code run · width() + player}, padded with NaN. */
    public double[] efforts() {
        return efforts.clone();
    }

    /** Returns each player's effort of highest Q. */
    public double[] efforts(int run) {
        return row(efforts, run);
    }

    /** Returns the mean effort of each player's final policy. */
    public double[] meanEfforts(int run) {
        return row(meanEfforts, run);
    }

    /** Returns each run's outcome at its greedy efforts. */
    public double[] outcomes() {
        double[] outcomes = new double[size()];
        Arrays.setAll(outcomes, run -> runs.get(run).game().outcome(efforts(run)));
        return outcomes;
    }

    /** Returns a player's final Q table, in units of payoff. Needs {@link Trainer#withQ()}. */
    public double[] q(int run, int player) {
        if (q.length == 0) {
            throw new IllegalStateException("Q tables are kept only by Trainer.withQ()");
        }
        return q[run][player].clone();
    }

    /** Returns the episodes played at each point of a run's learning curve. Needs {@link Trainer#withTrace}. */
    public int[] traceEpisodes(int run) {
        int[] played = new int[trace(run).length];
        Arrays.setAll(played, point -> (int) Math.min((point + 1L) * traceEvery, episodes(run)));
        return played;
    }

    /** Returns the greedy efforts at one point of a run's learning curve. Needs {@link Trainer#withTrace}. */
    public double[] traceEfforts(int run, int point) {
        return trace(run)[point].clone();
    }

    private double[][] trace(int run) {
        if (traceEvery == 0) {
            throw new IllegalStateException("learning curves are kept only by Trainer.withTrace(every)");
        }
        return traces[run];
    }

    private double[] row(double[] table, int run) {
        return Arrays.copyOfRange(
                table, run * width, run * width + runs.get(run).game().size());
    }

    private int episodes(int run) {
        return runs.get(run).learner().episodes();
    }

    /** The next number of episodes, after {@code played}, at which {@link #record} has something to do. */
    long nextLook(int run, int played) {
        if (played >= episodes(run)) {
            return Long.MAX_VALUE;
        }
        return traceEvery == 0 ? episodes(run) : Math.min(episodes(run), (played / traceEvery + 1L) * traceEvery);
    }

    void record(int run, Batch batch, int lane) {
        int played = batch.episode();
        if (nextLook(run, played - 1) != played) {
            return;
        }
        double[] greedy = new double[runs.get(run).game().size()];
        Arrays.setAll(greedy, player -> batch.greedyEffort(lane, player));
        if (traceEvery > 0) {
            traces[run][tracePoints(played, traceEvery) - 1] = greedy;
        }
        if (played == episodes(run)) {
            for (int player = 0; player < greedy.length; player++) {
                efforts[run * width + player] = greedy[player];
                meanEfforts[run * width + player] = batch.meanEffort(lane, player);
            }
            if (q.length > 0) {
                q[run] = new double[greedy.length][];
                Arrays.setAll(q[run], player -> batch.q(lane, player));
            }
        }
    }
}
