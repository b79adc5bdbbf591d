package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.CurveMeans;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.digest.TrendFactors;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;
import teamwork.internal.view.MeanNotes;

/** The part of a page that shows the mean learning curve of each condition, against the level that the equilibrium predicts. */
final class LearningCurves {
    /** A longer curve is drawn through this many of its points. */
    private static final int MOST_POINTS = 250;

    /** What a curve follows. */
    private enum Followed {
        OUTCOME("Team outcome", Words.OUTCOME_AXIS, 1),
        TEAM_EFFORT("Effort per player", "effort per player (% of the turn)", 100);

        final String title;
        final String axis;
        final double scale;

        Followed(String title, String axis, double scale) {
            this.title = title;
            this.axis = axis;
            this.scale = scale;
        }

        Interval at(CurveMeans.Point point) {
            return this == OUTCOME
                    ? point.outcome().interval()
                    : point.teamEffort().interval();
        }

        double predicted(CurveMeans.Curve curve) {
            return this == OUTCOME ? curve.predictedOutcome() : curve.predictedTeamEffort();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The factor of the lines, and then that of the panels. There may be fewer. */
    private final List<Variation> shown;

    private final List<CurveMeans.Curve> curves = new ArrayList<>();
    private final int traceEvery;
    private final boolean hasPhases;
    private final String note;

    private LearningCurves(ReportDigest.Curves gathered, ReportDigest digest) {
        traceEvery = digest.results().plan().extras().traceEvery();
        shown = gathered.shown();
        hasPhases = digest.results().plan().phases() > 1;
        MeanNotes notes = new MeanNotes(gathered.means().means());
        gathered.means().forEach(curve -> {
            notes.see(curve.condition(), List.of());
            curve.points().forEach(point -> notes.see(point.outcome()));
            if (!curve.points().isEmpty()) {
                curves.add(curve);
            }
        });
        note = note(notes, digest.varied());
    }

    static void write(ReportDigest.Curves gathered, ReportDigest digest, Page page) {
        LearningCurves curves = new LearningCurves(gathered, digest);
        if (curves.curves.isEmpty()) {
            return;
        }
        page.heading("How fast teams learn")
                .text(
                        "Each curve is a mean over runs of what the players would do if they stopped learning at that episode."
                                + " Where it meets its dashed line, the learners have on average reached the predicted level.")
                .figureRows(curves.rows());
    }

    private String note(MeanNotes notes, List<Variation> varied) {
        String others = notes.averagedOver(varied);
        LongSummaryStatistics runs = curves.stream()
                .mapToLong(curve -> pointsToDraw(curve).get(0).runs())
                .summaryStatistics();
        String note = "Solid lines: learned so far, " + Words.meanOf(runs) + "."
                + (notes.hasAnInterval() ? " Bands: 95% intervals for " + notes.chance() + "." : "")
                + notes.forFigure().stream().map(sentence -> " " + sentence).collect(Collectors.joining());
        if (!others.isEmpty()) {
            note += " Averaged over " + others + ".";
        }
        if (hasPhases) {
            note += " An upright line marks the end of a phase.";
        }
        boolean runsDiffer = curves.stream()
                .anyMatch(curve -> curve.points().stream()
                                .map(CurveMeans.Point::runs)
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
                .sorted(Levels::compareInTurn)
                .toList();
    }

    private List<Level> levelOf(CurveMeans.Curve curve, int factor) {
        return curve.condition().levels().stream()
                .limit(shown.size())
                .skip(factor)
                .limit(1)
                .toList();
    }

    private List<List<Figure>> rows() {
        List<List<Level>> panels = levelsOf(1);
        List<List<Figure>> rows = new ArrayList<>();
        for (Followed followed : Followed.values()) {
            rows.add(panels.stream()
                    .map(panel -> figure(followed, panel, panels.indexOf(panel) + 1))
                    .toList());
        }
        return panels.size() > 1
                ? rows
                : List.of(rows.stream().flatMap(List::stream).toList());
    }

    private Figure figure(Followed followed, List<Level> panel, int panelNumber) {
        String title = followed.title + " while learning"
                + (panel.isEmpty() ? "" : ", " + Words.level(shown.get(1), panel.get(0)));
        String y = followed == Followed.OUTCOME ? "outcome" : "team effort (%)";
        Labels labels = new Labels(title, "episode", y, note)
                .shownAs("episode", Words.EPISODE_AXIS)
                .shownAs(y, followed.axis);
        List<Series> series = new ArrayList<>();
        Set<Long> borders = new TreeSet<>();
        for (List<Level> line : levelsOf(0)) {
            List<CurveMeans.Curve> phases = curves.stream()
                    .filter(curve ->
                            levelOf(curve, 1).equals(panel) && levelOf(curve, 0).equals(line))
                    .toList();
            if (!phases.isEmpty()) {
                phases.subList(0, phases.size() - 1).forEach(phase -> borders.add(end(phase)));
                String name = "learned";
                if (!line.isEmpty()) {
                    TrendFactors.Group group = TrendFactors.Group.of(shown.get(0), line.get(0));
                    name = group.name();
                    labels = labels.shownAs(name, group.words());
                }
                series.addAll(series(followed, phases, name, levelsOf(0).indexOf(line)));
            }
        }
        if (!borders.isEmpty()) {
            series.add(uprights(borders, series));
        }
        return new Figure.Plot("curves-" + followed + (panel.isEmpty() ? "" : "-" + panelNumber), labels, series);
    }

    /**
     * A run has a point after every so many episodes, and one at its end. The end of a short run is no point of the longer runs, and
     * would make the curve jump, so it is left out. The other points are thinned out evenly.
     */
    private List<CurveMeans.Point> pointsToDraw(CurveMeans.Curve curve) {
        long end = end(curve);
        // A later phase counts its points from its own start.
        long offset = hasPhases ? curve.points().get(0).episode() % traceEvery : 0;
        List<CurveMeans.Point> points = curve.points().stream()
                .filter(point -> point.episode() % traceEvery == offset || point.episode() == end)
                .toList();
        return IntStream.range(0, MOST_POINTS)
                .map(i -> (int) ((long) i * (points.size() - 1) / (MOST_POINTS - 1)))
                .distinct()
                .mapToObj(points::get)
                .toList();
    }

    private static long end(CurveMeans.Curve curve) {
        return curve.points().get(curve.points().size() - 1).episode();
    }

    /** Returns one line through all the phases of a condition, and the level that each phase's own game predicts. */
    private List<Series> series(Followed followed, List<CurveMeans.Curve> phases, String name, int colour) {
        List<CurveMeans.Point> points =
                phases.stream().flatMap(phase -> pointsToDraw(phase).stream()).toList();
        double[] episodes =
                points.stream().mapToDouble(point -> (double) point.episode()).toArray();
        DoubleStream.Builder ends = DoubleStream.builder();
        DoubleStream.Builder levels = DoubleStream.builder();
        long start = Math.max(points.get(0).episode() - traceEvery, 0);
        for (CurveMeans.Curve phase : phases) {
            double level = followed.scale * followed.predicted(phase);
            ends.add((double) start).add((double) end(phase));
            levels.add(level).add(level);
            start = end(phase);
        }
        return List.of(
                Series.of(
                        name,
                        Style.BAND,
                        colour,
                        episodes,
                        points.stream().map(followed::at).toList(),
                        followed.scale),
                Series.of(
                                name,
                                Style.DASHED,
                                colour,
                                ends.build().toArray(),
                                levels.build().toArray())
                        .asVariant("predicted"));
    }

    /** Returns an upright line at each border, as high as the curves reach. A NaN parts one line from the next. */
    private static Series uprights(Set<Long> borders, List<Series> curves) {
        DoubleSummaryStatistics heights = curves.stream()
                .flatMapToDouble(
                        curve -> Stream.of(curve.y(), curve.low(), curve.high()).flatMapToDouble(Arrays::stream))
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] x = borders.stream()
                .flatMapToDouble(border -> DoubleStream.of((double) border, (double) border, (double) border))
                .toArray();
        double[] y = borders.stream()
                .flatMapToDouble(border -> DoubleStream.of(heights.getMin(), heights.getMax(), Double.NaN))
                .toArray();
        return Series.of("end of a phase", Style.GUIDE, 0, x, y);
    }
}
