package teamwork.experiment;

import static teamwork.experiment.Column.Scope.DUMP;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import teamwork.learning.Learned;
import teamwork.learning.Trainer;

/** The greedy efforts and their outcome during training. */
record Curves(int every) implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        int points = Learned.tracePoints(bounds.episodes(), every);
        columns.numbers(
                "trace_episode",
                DUMP,
                trial -> Arrays.stream(trial.learned().traceEpisodes(trial.index()))
                        .asDoubleStream()
                        .toArray(),
                points);
        columns.numbers(
                "trace_effort",
                DUMP,
                trial -> curve(trial, bounds.players(), efforts -> efforts),
                points,
                bounds.players());
        columns.numbers(
                "trace_outcome",
                DUMP,
                trial -> curve(
                        trial, 1, efforts -> new double[] {trial.run().game().outcome(efforts)}),
                points);
    }

    private static double[] curve(Trial trial, int width, UnaryOperator<double[]> ofEfforts) {
        int points = trial.learned().traceEpisodes(trial.index()).length;
        return Columns.padded(
                points, width, point -> ofEfforts.apply(trial.learned().traceEfforts(trial.index(), point)));
    }

    @Override
    public Trainer prepare(Trainer trainer) {
        return trainer.withTrace(every);
    }
}
