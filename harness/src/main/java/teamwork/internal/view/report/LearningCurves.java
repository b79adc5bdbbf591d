package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private final String note;

    private LearningCurves(ReportDigest.Curves gathered, ReportDigest digest) {
        traceEvery = digest.results().plan().extras().traceEvery();
        shown = gathered.shown();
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

    private static List<Level> levelOf(CurveMeans.Curve curve, int factor) {
        return curve.condition().levels().stream().skip(factor).limit(1).toList();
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
        for (CurveMeans.Curve curve : curves) {
            if (levelOf(curve, 1).equals(panel)) {
                List<Level> line = levelOf(curve, 0);
                String name = "learned";
                if (!line.isEmpty()) {
                    TrendFactors.Group group = TrendFactors.Group.of(shown.get(0), line.get(0));
                    name = group.name();
                    labels = labels.shownAs(name, group.words());
                }
                series.addAll(series(followed, curve, name, levelsOf(0).indexOf(line)));
            }
        }
        return new Figure.Plot("curves-" + followed + (panel.isEmpty() ? "" : "-" + panelNumber), labels, series);
    }

    /**
     * A run has a point after every so many episodes, and one at its end. The end of a short run is no point of the longer runs, and
     * would make the curve jump, so it is left out. The other points are thinned out evenly.
     */
    private List<CurveMeans.Point> pointsToDraw(CurveMeans.Curve curve) {
        long end = curve.points().get(curve.points().size() - 1).episode();
        List<CurveMeans.Point> points = curve.points().stream()
                .filter(point -> point.episode() % traceEvery == 0 || point.episode() == end)
                .toList();
        return IntStream.range(0, MOST_POINTS)
                .map(i -> (int) ((long) i * (points.size() - 1) / (MOST_POINTS - 1)))
                .distinct()
                .mapToObj(points::get)
                .toList();
    }

    private List<Series> series(Followed followed, CurveMeans.Curve curve, String name, int colour) {
        List<CurveMeans.Point> points = pointsToDraw(curve);
        double[] episodes =
                points.stream().mapToDouble(point -> (double) point.episode()).toArray();
        double[] ends = {0, episodes[episodes.length - 1]};
        return List.of(
                Series.of(
                        name,
                        Style.BAND,
                        colour,
                        episodes,
                        points.stream().map(followed::at).toList(),
                        followed.scale),
                Series.curve(name, Style.DASHED, colour, ends, any -> followed.scale * followed.predicted(curve))
                        .asVariant("predicted"));
    }
}
