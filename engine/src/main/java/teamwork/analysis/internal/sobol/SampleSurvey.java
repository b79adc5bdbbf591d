package teamwork.analysis.internal.sobol;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import teamwork.analysis.Quantity;
import teamwork.analysis.Sensitivity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.experiment.Axis;
import teamwork.experiment.Experiment;
import teamwork.experiment.Range;
import teamwork.experiment.Row;
import teamwork.experiment.Setting;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.axes.Points;

/**
 * The indices of a quantity, with what the sampled games were like. Indices say what matters among those games only, so a
 * sample in which nearly every team fails says little about teams that pass.
 *
 * @param indices the Sobol indices
 * @param passes how many of the indices' {@link Sensitivity#runs} passed: at the predicted equilibrium if the quantity is exact, and otherwise at the learned efforts
 * @param mean the quantity's mean over those runs
 * @param least its least value in any of them
 * @param greatest its greatest value in any of them
 */
public record SampleSurvey(Sensitivity indices, long passes, double mean, double least, double greatest) {
    /** The most points at which a quantity may be evaluated. A sample takes {@code count · (parameters + 2)} of them. */
    static final int MOST_POINTS = 1 << 22;

    /** Each point has replicates of its own, and their numbers must all fit an int. */
    private static final int MOST_REPLICATES = Integer.MAX_VALUE / MOST_POINTS;

    /** Teams are nearly all on one side of the pass mark if less than this share is on the other. */
    private static final double FEW = 0.05;

    /** Returns the share of the runs that passed. */
    public double passRate() {
        return (double) passes / (double) indices.runs();
    }

    /** Returns whether more than 95% of the runs passed, or more than 95% failed. */
    public boolean isOneSided() {
        return Math.min(passes, indices.runs() - passes) < FEW * (double) indices.runs();
    }

    /** Evaluates a quantity over the ranges of a study whose one axis is a sample. */
    public static SampleSurvey of(
            Study study, Quantity quantity, UnaryOperator<Experiment> setUp, DoubleConsumer progress) {
        Map<Variable, Range> ranges = ranges(study);
        SobolPoints points = new SobolPoints(study.games(), ranges.size());
        boolean isExact = Quantities.isExact(quantity, setUp.apply(Experiment.of(study)));
        int replicates = isExact ? 1 : Math.max(2, Math.min(study.scenario(0).replicates(), MOST_REPLICATES));
        // Each point has replicates of its own, so that no two points share their noise.
        Study atPoints = Study.of(points.count(), index -> study.scenario(settings(ranges, points.point(index)))
                .withReplicates(index * replicates, replicates));
        Experiment experiment = setUp.apply(Experiment.of(atPoints));
        if (isExact) {
            experiment = experiment.withoutTraining();
        }
        PointMeans means = new PointMeans(points.count(), replicates);
        Quantity passed = Quantity.of(isExact ? StandardColumns.PREDICTED_PASSED : StandardColumns.PASSED);
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        DoubleSummaryStatistics passes = new DoubleSummaryStatistics();
        experiment.run(
                block -> block.forEachRow(row -> {
                    double value = valueOf(quantity, row);
                    means.add(value);
                    values.accept(value);
                    passes.accept(valueOf(passed, row));
                }),
                done -> progress.accept(done / (double) atPoints.runs()));
        Sensitivity indices =
                SobolEstimator.estimate(quantity.name(), points, means.means(), means.noises(), replicates);
        return new SampleSurvey(
                indices, Math.round(passes.getSum()), values.getAverage(), values.getMin(), values.getMax());
    }

    /** Returns NaN for a player that the team lacks. */
    private static double valueOf(Quantity quantity, Row row) {
        return quantity.item() < row.width(quantity.column())
                ? row.number(quantity.column(), quantity.item())
                : Double.NaN;
    }

    private static List<Setting> settings(Map<Variable, Range> ranges, double[] point) {
        List<Setting> settings = new ArrayList<>();
        int dimension = 0;
        for (Map.Entry<Variable, Range> entry : ranges.entrySet()) {
            settings.add(Points.along(entry.getKey(), entry.getValue(), point[dimension++]));
        }
        return settings;
    }

    /** Returns the parameters that a study's sample varies, in its order. */
    public static Map<Variable, Range> ranges(Study study) {
        study.requireOnePhase("a sensitivity analysis");
        if (study.axes().size() != 1 || study.axes().get(0).ranges().isEmpty()) {
            throw new IllegalArgumentException(
                    "sensitivity needs a [sample] table of ranges, and nothing else may vary: no [sweep], list of games or flag with several values");
        }
        Axis sample = study.axes().get(0);
        for (Variable variable : sample.ranges().keySet()) {
            if (sample.eachPlayer().contains(variable)) {
                throw new IllegalArgumentException(
                        variable + " has each_player, but sensitivity needs one number for each index; give "
                                + variable.ofPlayer(1) + ", " + variable.ofPlayer(2) + " and so on a range each");
            }
        }
        return study.axes().get(0).ranges();
    }
}
