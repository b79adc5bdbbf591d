package teamwork.internal.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.learning.Learned;

/** What one run learned, beside its game's equilibria. */
final class Comparison {
    final Trial trial;
    final Learned learned;
    final int index;
    final Profile greedy;
    final Solution solution;

    /** Both are empty only where the solver found nothing. */
    final Optional<Profile> predicted;

    final Optional<Profile> nearest;

    Comparison(Trial trial, Learned learned, int index) {
        this.trial = trial;
        this.learned = learned;
        this.index = index;
        greedy = Profile.of(trial.run().game(), learned.efforts(index));
        solution = trial.solved().get();
        predicted = solution.equilibria().stream().findFirst();
        nearest = predicted.map(any -> solution.nearest(greedy.efforts()));
    }

    /** Player by arm, padded with NaN. */
    double[] q(int arms) {
        return padded(trial.run().game().size(), arms, player -> learned.q(index, player));
    }

    double[] traceEpisodes() {
        return Arrays.stream(learned.traceEpisodes(index)).asDoubleStream().toArray();
    }

    /** Point by player, padded with NaN. */
    double[] traceEfforts(int players) {
        return padded(traceEpisodes().length, players, point -> learned.traceEfforts(index, point));
    }

    double[] traceOutcomes() {
        return padded(traceEpisodes().length, 1, point ->
                new double[] {trial.run().game().outcome(learned.traceEfforts(index, point))});
    }

    private static double[] padded(int lines, int width, IntFunction<double[]> line) {
        double[] table = new double[lines * width];
        Arrays.fill(table, Double.NaN);
        for (int i = 0; i < lines; i++) {
            double[] values = line.apply(i);
            System.arraycopy(values, 0, table, i * width, values.length);
        }
        return table;
    }
}
