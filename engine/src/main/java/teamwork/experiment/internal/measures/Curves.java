package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.TRACE_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;
import static teamwork.experiment.StandardColumns.TRACE_OUTCOME;

import java.util.Arrays;
import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;
import teamwork.learning.Learned;
import teamwork.learning.Trainer;

/** The greedy efforts and their outcome during training, with a point after every so many episodes and after the last. */
public record Curves(int every) implements Measure {
    public Curves {
        if (every < 1) {
            throw new IllegalArgumentException("every is " + every + ", but must be 1 or more");
        }
    }

    @Override
    public void declare(Columns columns, Bounds bounds) {
        int mostPoints = Learned.tracePoints(bounds.episodes(), every);
        columns.numbers(TRACE_EPISODE, Curves::episodes, mostPoints);
        columns.numbers(TRACE_EFFORT, trial -> efforts(trial, bounds.players()), mostPoints, bounds.players());
        columns.numbers(TRACE_OUTCOME, Curves::outcomes, mostPoints);
    }

    private static double[] episodes(Trial trial) {
        return Arrays.stream(trial.learned().traceEpisodes(trial.index()))
                .asDoubleStream()
                .toArray();
    }

    private static double[] efforts(Trial trial, int mostPlayers) {
        return PaddedRows.flattened(episodes(trial).length, mostPlayers, point -> effortsAt(trial, point));
    }

    private static double[] outcomes(Trial trial) {
        double[] outcomes = new double[episodes(trial).length];
        Arrays.setAll(outcomes, point -> trial.run().game().outcome(effortsAt(trial, point)));
        return outcomes;
    }

    private static double[] effortsAt(Trial trial, int point) {
        return trial.learned().traceEfforts(trial.index(), point);
    }

    @Override
    public Trainer prepare(Trainer trainer) {
        return trainer.withTrace(every);
    }
}
