package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import teamwork.analysis.Factor;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.MeanCurves;
import teamwork.analysis.Variation;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;

/** The part of a page that shows the mean learning curve of each condition, against the level that the equilibrium predicts. */
final class LearningCurves {
    /** A longer curve is drawn through this many of its points. */
    private static final int MOST_POINTS = 250;

    /** What a curve follows. */
    private enum Measure {
        OUTCOME("Team outcome", Words.OUTCOME_AXIS, 1),
        TEAM_EFFORT("Effort per player", "effort per player (% of the turn)", 100);

        final String title;
        final String axis;
        final double scale;

        Measure(String title, String axis, double scale) {
            this.title = title;
            this.axis = axis;
            this.scale = scale;
        }

        Interval at(MeanCurves.Point point) {
            return this == OUTCOME ? point.outcome() : point.teamEffort();
        }

        double predicted(MeanCurves.Curve curve) {
            return this == OUTCOME ? curve.predictedOutcome() : curve.predictedTeamEffort();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The factor of the lines, and then that of the panels. There may be fewer. */
    private final List<Variation> shown = new ArrayList<>();

    private final List<MeanCurves.Curve> curves = new ArrayList<>();
    private final int traceEvery;
    private final String note;

    private LearningCurves(Results results, List<Variation> varied, List<Variation> wanted) {
        traceEvery = results.plan().extras().traceEvery();
        int most = MeanCurves.of(results.withTraces(), List.of()).mostConditions();
        int conditions = 1;
        for (Variation variation : wanted) {
            if (shown.size() < 2 && conditions * variation.size() <= most) {
                shown.add(variation);
                conditions *= variation.size();
            }
        }
        List<Factor> factors = shown.stream().map(Variation::factor).toList();
        MeanCurves.of(results.withTraces(), factors).run(curves::add);
        note = note(Words.others(factors, varied));
    }

    static void write(Results results, List<Variation> varied, Trends.Request request, Page page) {
        LearningCurves curves = new LearningCurves(results, varied, TrendFactors.forCurves(results, varied, request));
        page.text(
                        "Each curve is a mean over runs of what the players would do if they stopped learning at that episode."
                                + " Where it meets its dashed line, the learners have on average reached the predicted level.")
                .figureRows(curves.rows());
    }

    private String note(String others) {
        List<MeanCurves.Point> points =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        boolean hasBands =
                points.stream().anyMatch(point -> !Double.isNaN(point.outcome().low()));
        LongSummaryStatistics runs = curves.stream()
                .mapToLong(curve -> pointsToDraw(curve).get(0).runs())
                .summaryStatistics();
        String note = "Solid lines: learned so far, " + Words.meanOf(runs) + "."
                + (hasBands ? " Bands: 95% intervals for the randomness of learning." : "");
        if (!others.isEmpty() && curves.stream().anyMatch(curve -> curve.games() > 1)) {
            note += " Averaged over " + others + ".";
        }
        boolean runsDiffer = curves.stream()
                .anyMatch(curve -> curve.points().stream()
                                .map(MeanCurves.Point::runs)
                                .distinct()
                                .count()
                        > 1);
        return runsDiffer ? note + " Runs differ in length, so late points average only the longer runs." : note;
    }

    /** Returns the levels of the lines or of the panels, each in a list that is empty if there is no such factor. */
    private List<List<Level>> levelsOf(int factor) {
        return curves.stream()
                .map(curve -> levelOf(curve, factor))
                .distinct()
                .sorted(Level::compareInTurn)
                .toList();
    }

    private static List<Level> levelOf(MeanCurves.Curve curve, int factor) {
        return curve.levels().stream().skip(factor).limit(1).toList();
    }

    private List<List<Figure>> rows() {
        List<List<Level>> panels = levelsOf(1);
        List<List<Figure>> rows = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            rows.add(panels.stream()
                    .map(panel -> figure(measure, panel, panels.indexOf(panel) + 1))
                    .toList());
        }
        return panels.size() > 1
                ? rows
                : List.of(rows.stream().flatMap(List::stream).toList());
    }

    private Figure figure(Measure measure, List<Level> panel, int panelNumber) {
        String title = measure.title + " while learning"
                + (panel.isEmpty() ? "" : ", " + Words.level(shown.get(1), panel.get(0)));
        String y = measure == Measure.OUTCOME ? "outcome" : "team effort (%)";
        Labels labels = new Labels(title, "episode", y, note)
                .shownAs("episode", Words.EPISODE_AXIS)
                .shownAs(y, measure.axis);
        List<Series> series = new ArrayList<>();
        for (MeanCurves.Curve curve : curves) {
            if (levelOf(curve, 1).equals(panel)) {
                List<Level> line = levelOf(curve, 0);
                String name = "learned";
                if (!line.isEmpty()) {
                    TrendFactors.Group group = TrendFactors.Group.of(shown.get(0), line.get(0));
                    name = group.name();
                    labels = labels.shownAs(name, group.words());
                }
                series.addAll(series(measure, curve, name, levelsOf(0).indexOf(line)));
            }
        }
        return new Figure.Plot("curves-" + measure + (panel.isEmpty() ? "" : "-" + panelNumber), labels, series);
    }

    /**
     * A run has a point after every so many episodes, and one at its end. The end of a short run is no point of the longer runs, and
     * would make the curve jump, so it is left out. The other points are thinned out evenly.
     */
    private List<MeanCurves.Point> pointsToDraw(MeanCurves.Curve curve) {
        long end = curve.points().get(curve.points().size() - 1).episode();
        List<MeanCurves.Point> points = curve.points().stream()
                .filter(point -> point.episode() % traceEvery == 0 || point.episode() == end)
                .toList();
        return IntStream.range(0, MOST_POINTS)
                .map(i -> (int) ((long) i * (points.size() - 1) / (MOST_POINTS - 1)))
                .distinct()
                .mapToObj(points::get)
                .toList();
    }

    private List<Series> series(Measure measure, MeanCurves.Curve curve, String name, int colour) {
        List<MeanCurves.Point> points = pointsToDraw(curve);
        double[] episodes =
                points.stream().mapToDouble(point -> (double) point.episode()).toArray();
        double[] ends = {0, episodes[episodes.length - 1]};
        return List.of(
                Series.of(
                        name,
                        Style.BAND,
                        colour,
                        episodes,
                        points.stream().map(measure::at).toList(),
                        measure.scale),
                Series.curve(name, Style.DASHED, colour, ends, any -> measure.scale * measure.predicted(curve))
                        .asVariant("predicted"));
    }
}
