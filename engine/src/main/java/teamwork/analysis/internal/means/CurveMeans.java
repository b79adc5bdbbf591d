package teamwork.analysis.internal.means;

import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_TEAM_EFFORT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.analysis.internal.statistics.Estimate;

/** Mean learning curves, one for each condition. A point is the mean of what the runs had learned by then. */
public final class CurveMeans implements Statistic {
    /** The most points that are held at once, over all the conditions. Each takes up to about 600 bytes. */
    static final int MOST_POINTS = 300_000;

    /** One point of a mean curve, over the runs that have a point at its episode. */
    public record Point(long episode, Estimate outcome, Estimate teamEffort) {
        public long runs() {
            return outcome.runs();
        }
    }

    /** The mean curve of a condition, and the means at its predicted equilibria. A condition without means has no points. */
    public record Curve(Condition condition, double predictedOutcome, double predictedTeamEffort, List<Point> points) {}

    private final double[] episodes;
    private final boolean runsChooseLength;
    private final Means means;

    public CurveMeans(TraceEpisodes planned, List<RowFactor> factors, StudyAxes axes) {
        episodes = planned.episodes();
        runsChooseLength = planned.runsChooseLength();
        means = new Means(factors, quantities(episodes.length), axes).holdingAtMost(planned.mostConditions());
    }

    /** The quantities are each point's outcome, then each point's team effort, and then the two predictions. */
    private static List<Quantity> quantities(int points) {
        List<Quantity> quantities = new ArrayList<>();
        for (String column : List.of(AlignedTraces.OUTCOME, AlignedTraces.TEAM_EFFORT)) {
            for (int point = 0; point < points; point++) {
                quantities.add(new Quantity(column, column, point));
            }
        }
        quantities.add(Quantity.of(PREDICTED_OUTCOME));
        quantities.add(Quantity.of(PREDICTED_TEAM_EFFORT));
        return quantities;
    }

    /** Hands each curve over as soon as the next begins, as {@link Means#streamingTo} does. */
    public CurveMeans streamingTo(Consumer<Curve> sink) {
        means.streamingTo(condition -> sink.accept(curve(condition)));
        return this;
    }

    @Override
    public Part gather(BlockReader rows) {
        rows.add(new AlignedTraces(episodes, runsChooseLength).of(rows.block()));
        return means.gather(rows);
    }

    /** Hands over the curves that are held, in the order of their levels. */
    public void forEach(Consumer<Curve> sink) {
        means.forEachCondition(condition -> sink.accept(curve(condition)));
    }

    /** Returns the means behind the curves, which say what they average over. */
    public Means means() {
        return means;
    }

    private Curve curve(Condition condition) {
        int count = episodes.length;
        List<Estimate> estimates = condition.estimates();
        List<Point> points = new ArrayList<>();
        for (int point = 0; point < count; point++) {
            if (estimates.get(point).runs() > 0) {
                points.add(new Point((long) episodes[point], estimates.get(point), estimates.get(count + point)));
            }
        }
        return new Curve(
                condition,
                estimates.get(2 * count).mean(),
                estimates.get(2 * count + 1).mean(),
                points);
    }
}
