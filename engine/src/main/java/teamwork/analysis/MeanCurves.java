package teamwork.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import teamwork.experiment.Measure;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;

/**
 * Mean learning curves, one for each condition, from results with a {@linkplain Measure#trace trace}. A point is the {@link Summary}
 * of what the runs had learned by then, so its intervals and weights are a summary's.
 *
 * <p>Runs may differ in length. A point then averages only the runs that have a point at its episode.
 *
 * @since 1.2.0
 */
public final class MeanCurves {
    /** The most points that are held at once, over all the conditions. Each takes up to about 600 bytes. */
    public static final int MOST_POINTS = 300_000;

    /**
     * One point of a mean curve.
     *
     * @param episode the number of episodes played
     * @param runs the number of distinct runs that have a point there
     * @param outcome the outcome at the efforts learned so far
     * @param teamEffort the mean of those efforts over the players
     */
    public record Point(long episode, long runs, Interval outcome, Interval teamEffort) {}

    /**
     * The mean curve of one condition.
     *
     * @param levels the level of each factor
     * @param games the number of distinct games in the condition
     * @param predictedOutcome the mean outcome at their predicted equilibria
     * @param predictedTeamEffort the mean effort there
     * @param points in the order of their episodes
     */
    public record Curve(
            List<Level> levels, long games, double predictedOutcome, double predictedTeamEffort, List<Point> points) {
        /** Copies the lists. */
        public Curve {
            levels = List.copyOf(levels);
            points = List.copyOf(points);
        }
    }

    private final Source results;
    private final List<Factor> factors;
    private final AlignedTraces traces;
    private final boolean streams;

    private MeanCurves(Source results, List<Factor> factors, AlignedTraces traces, boolean streams) {
        this.results = results;
        this.factors = List.copyOf(factors);
        this.traces = traces;
        this.streams = streams;
    }

    /**
     * Returns the curves of some results, with a condition for each combination of these factors' levels. The results are read
     * once here, for the episodes of their points, and once more by {@link #run}.
     *
     * @throws IllegalArgumentException if the results have no trace
     */
    public static MeanCurves of(Source results, List<Factor> factors) {
        if (!results.holds(StandardColumns.TRACE_EPISODE)) {
            throw new IllegalArgumentException("the results have no learning curves");
        }
        return new MeanCurves(results, factors, new AlignedTraces(results), false);
    }

    /** Returns curves that are each handed over as soon as the next begins. That suits factors that tell all games apart. */
    public MeanCurves streaming() {
        return new MeanCurves(results, factors, traces, true);
    }

    /** Returns the most conditions whose curves can be held at once. */
    public int mostConditions() {
        return Math.max(1, Math.min(MOST_POINTS / Math.max(traces.points(), 1), Summary.MOST_CONDITIONS));
    }

    /**
     * Hands over each condition's curve, in the order of their levels, and returns the summary behind them.
     *
     * @throws IllegalArgumentException if there are more than {@link #mostConditions}, unless they are {@link #streaming}
     */
    public Summary run(Consumer<Curve> sink) {
        Consumer<Summary.Condition> asCurve = condition -> sink.accept(curve(condition));
        Summary empty = Summary.by(factors).of(quantities()).holdingAtMost(mostConditions());
        Summary summary = streams ? empty.streamingTo(asCurve) : empty;
        results.run(block -> summary.accept(traces.addedTo(block)));
        summary.forEachCondition(asCurve);
        return summary;
    }

    /** The quantities are each point's outcome, then each point's team effort, and then the two predictions. */
    private List<Quantity> quantities() {
        List<Quantity> quantities = new ArrayList<>();
        for (String column : List.of(AlignedTraces.OUTCOME, AlignedTraces.TEAM_EFFORT)) {
            for (int point = 0; point < traces.points(); point++) {
                quantities.add(new Quantity(column, column, point));
            }
        }
        quantities.add(Quantity.of(StandardColumns.PREDICTED_OUTCOME));
        quantities.add(Quantity.of(StandardColumns.PREDICTED_TEAM_EFFORT));
        return quantities;
    }

    private Curve curve(Summary.Condition condition) {
        int count = traces.points();
        List<Interval> means = condition.intervals();
        List<Point> points = new ArrayList<>();
        for (int point = 0; point < count; point++) {
            long runs = condition.counts().get(point);
            if (runs > 0) {
                points.add(new Point(traces.episode(point), runs, means.get(point), means.get(count + point)));
            }
        }
        double predictedOutcome = means.get(2 * count).mean();
        double predictedTeamEffort = means.get(2 * count + 1).mean();
        return new Curve(condition.levels(), condition.games(), predictedOutcome, predictedTeamEffort, points);
    }
}
