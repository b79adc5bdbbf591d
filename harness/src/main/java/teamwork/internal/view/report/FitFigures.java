package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.List;
import teamwork.analysis.internal.runs.FitTally;
import teamwork.analysis.internal.runs.OutcomeSample;
import teamwork.analysis.internal.runs.OutcomeSample.Point;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.text.Numbers;

/** Learned against predicted outcome, for the runs of a fit: as points, of which there may be only a sample, and as a density. */
public final class FitFigures {
    private static final int MOST_POINTS = OutcomeSample.MOST_POINTS;
    private static final int REGRESSION_COLOUR = 4;
    private static final String PREDICTED_AXIS = "predicted outcome (units of work)";
    private static final String LEARNED_AXIS = "learned outcome (units of work)";

    private final FitTally fit;
    private final OutcomeSample sample;

    /** The sample must be of the runs of the fit. */
    public FitFigures(FitTally fit, OutcomeSample sample) {
        this.fit = fit;
        this.sample = sample;
    }

    /** Returns whether the scatter has a dot for every run, so that the density would add nothing. */
    public boolean showsEveryRun() {
        return fit.runs() <= MOST_POINTS;
    }

    public Figure scatter(String id, String title) {

        List<Point> points = sample.points();
        double[] ends = {0, fit.highestOutcome()};
        String rSquared = Double.isNaN(fit.rSquared()) ? "" : " (R² " + Numbers.fixed(fit.rSquared(), 4) + ")";
        Series runs = Series.of(
                showsEveryRun() ? "runs" : Numbers.count(MOST_POINTS) + " of the runs",
                Style.POINTS,
                0,
                points.stream().mapToDouble(Point::predicted).toArray(),
                points.stream().mapToDouble(Point::learned).toArray());
        String note = showsEveryRun()
                ? "A dot for "
                        + (fit.runs() == 1 ? "the one run." : "each of " + Numbers.count(fit.runs(), "run") + ".")
                : "The dots are a random sample. The regression is over all " + Numbers.count(fit.runs(), "run") + ".";
        Labels labels = new Labels(title, "predicted outcome", "learned outcome", note)
                .shownAs("predicted outcome", PREDICTED_AXIS)
                .shownAs("learned outcome", LEARNED_AXIS)
                .shownAs("identity", "learned = predicted")
                .shownAs("regression", "regression" + rSquared);
        return new Figure.Plot(
                id,
                labels,
                List.of(
                        runs,
                        Series.of("identity", Style.GUIDE, 0, ends, ends),
                        Series.curve(
                                "regression",
                                Style.DASHED,
                                REGRESSION_COLOUR,
                                ends,
                                x -> fit.intercept() + fit.slope() * x)));
    }

    public Figure density(String id, String title) {
        int bins = OutcomeSample.BINS;
        List<String> starts = new ArrayList<>();
        double[][] logCounts = new double[bins][bins];
        for (int predicted = 0; predicted < bins; predicted++) {
            starts.add(Numbers.brief(sample.startOf(predicted)));
            for (int learned = 0; learned < bins; learned++) {
                logCounts[predicted][learned] = Math.log10((double) sample.count(predicted, learned));
            }
        }
        String note = "All " + Numbers.count(fit.runs(), "run")
                + ", counted in squares. Each square is labelled by its least outcome.";
        Labels labels = new Labels(title, "predicted outcome, from", "learned outcome, from", note)
                .shownAs("predicted outcome, from", PREDICTED_AXIS)
                .shownAs("learned outcome, from", LEARNED_AXIS)
                .shownAs(Figure.HeatMap.VALUE, "runs in a square (log10, so 2 is 100)");
        return new Figure.HeatMap(id, labels, starts, starts, logCounts, Double.NaN);
    }
}
