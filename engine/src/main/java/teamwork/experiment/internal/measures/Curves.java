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
        columns.numbers(TRACE_OUTCOME, this::outcomes, mostPoints);
    }

    private static double[] episodes(Trial trial) {
        int[] episodes = trial.learned().traceEpisodes(trial.index());
        double earlier = 0;
        for (int phase = 0; phase < trial.phase(); phase++) {
            earlier += trial.whole().phase(phase).learner().episodes();
        }
        double[] numbers = new double[episodes.length];
        for (int point = 0; point < numbers.length; point++) {
            numbers[point] = earlier + episodes[point];
        }
        return numbers;
    }

    private double[] efforts(Trial trial, int mostPlayers) {
        Learned learned = trial.learned();
        return PaddedRows.flattened(points(trial), mostPlayers, point -> learned.traceEfforts(trial.index(), point));
    }

    /** The greedy efforts seldom move between two points of a fine curve, and then neither does their outcome. */
    private double[] outcomes(Trial trial) {
        Learned learned = trial.learned();
        double[] outcomes = new double[points(trial)];
        double[] before = {};
        for (int point = 0; point < outcomes.length; point++) {
            double[] efforts = learned.traceEfforts(trial.index(), point);
            outcomes[point] = Arrays.equals(efforts, before)
                    ? outcomes[point - 1]
                    : trial.run().game().outcome(efforts);
            before = efforts;
        }
        return outcomes;
    }

    private int points(Trial trial) {
        return Learned.tracePoints(trial.learned().episodes(trial.index()), every);
    }

    @Override
    public Trainer prepare(Trainer trainer) {
        return trainer.withTrace(every);
    }
}
