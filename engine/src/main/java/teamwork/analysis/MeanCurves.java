package teamwork.analysis;

import java.util.List;
import java.util.function.Consumer;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.means.CurveMeans;
import teamwork.analysis.internal.means.StudyAxes;
import teamwork.analysis.internal.means.TraceEpisodes;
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

    private MeanCurves(Source results, List<Factor> factors) {
        this.results = results;
        this.factors = List.copyOf(factors);
    }

    /**
     * Returns the curves of some results, with a condition for each combination of these factors' levels.
     *
     * @throws IllegalArgumentException if the results have no trace
     */
    public static MeanCurves of(Source results, List<Factor> factors) {
        if (!results.holds(StandardColumns.TRACE_EPISODE)) {
            throw new IllegalArgumentException("the results have no learning curves");
        }
        return new MeanCurves(results, factors);
    }

    /**
     * Hands over each condition's curve, in the order of their levels. The results are read twice: for the episodes of the points,
     * and for their values.
     *
     * @throws IllegalArgumentException if the curves have more than 300,000 points in all
     */
    public void run(Consumer<Curve> sink) {
        Digest plan = new Digest();
        TraceEpisodes episodes = plan.add(new TraceEpisodes());
        results.run(plan);
        plan.flush();
        Digest digest = new Digest();
        CurveMeans curves = digest.add(new CurveMeans(episodes, Factor.inRows(factors), StudyAxes.NONE));
        results.run(digest);
        digest.flush();
        curves.forEach(curve -> sink.accept(shown(curve)));
    }

    private static Curve shown(CurveMeans.Curve curve) {
        List<Point> points = curve.points().stream()
                .map(point -> new Point(
                        point.episode(),
                        point.runs(),
                        point.outcome().interval(),
                        point.teamEffort().interval()))
                .toList();
        return new Curve(
                curve.condition().levels(),
                curve.condition().games(),
                curve.predictedOutcome(),
                curve.predictedTeamEffort(),
                points);
    }
}
