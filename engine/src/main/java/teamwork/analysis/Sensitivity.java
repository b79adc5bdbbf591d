package teamwork.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import teamwork.analysis.internal.sobol.SampleSurvey;
import teamwork.analysis.internal.sobol.SobolEstimator;
import teamwork.analysis.internal.sobol.SobolPoints;
import teamwork.experiment.Experiment;
import teamwork.experiment.Study;

/**
 * Sobol indices: the share of a quantity's variance that is due to each parameter alone, and with all its interactions.
 * The estimators are Saltelli's (2010) and Jansen's (1999), and the 95% intervals come from a bootstrap.
 * An estimate of a share can fall outside 0 to 1 by chance, so estimates and intervals are cut to that range.
 * Interrupting the caller cancels the work.
 *
 * @param first each parameter's first-order index
 * @param total each parameter's total index
 * @param noise the share of the variance between single runs that is the learners' noise. The indices leave it out
 * @param runs the evaluations that all this took
 */
public record Sensitivity(List<Interval> first, List<Interval> total, double noise, long runs) {
    /** Copies the lists. */
    public Sensitivity {
        first = List.copyOf(first);
        total = List.copyOf(total);
    }

    /** Returns the indices of a function on the unit cube. */
    public static Sensitivity of(int count, int dimensions, ToDoubleFunction<double[]> function) {
        SobolPoints points = new SobolPoints(count, dimensions);
        double[] values = new double[points.count()];
        Arrays.setAll(values, index -> function.applyAsDouble(points.point(index)));
        return SobolEstimator.estimate("the function", points, values, new double[values.length], 1);
    }

    /**
     * Returns the indices of a quantity over the ranges of a study whose one axis is a sample. A learned quantity takes two
     * replicates or more of each point, to tell the noise.
     *
     * @param setUp chooses how the experiment runs, such as its threads and engine
     * @param progress gets the share done
     * @throws IllegalArgumentException if the study has other axes, or the quantity does not vary
     */
    public static Sensitivity of(
            Study study, Quantity quantity, UnaryOperator<Experiment> setUp, DoubleConsumer progress) {
        return SampleSurvey.of(study, quantity, setUp, progress).indices();
    }
}
