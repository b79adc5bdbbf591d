package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.experiment.Key;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.digest.TrendFactors;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.view.MeanNotes;
import teamwork.internal.view.Notice;

/** Figures of quantities against one factor, with a line for each level of a second factor and a panel for each of a third. */
final class TrendFigures {
    /** From this many quantities on, they fill a row by themselves. Fewer have a row each, in which their panels stand side by side. */
    private static final int FULL_ROW = 3;

    private static final int MOST_DODGED = 4;

    /** The versions of a quantity that a figure can draw. */
    private enum Version {
        LEARNED(Style.MARKED),
        PREDICTED(Style.DASHED),
        PLAYED(Style.DOTTED);

        final Style style;

        Version(Style style) {
            this.style = style;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Results results;
    private final TrendFactors factors;
    private final List<Quantity> quantities;
    private final Means means;
    private final List<Condition> conditions;
    private final List<Level> levelsAcross;
    private final String groupNote;

    /** A line has the same colour in every panel, even in one that lacks some of the other lines. */
    private final List<TrendFactors.Group> allLines;

    /** The quantities that are also drawn as they were played, since that differs notably in some condition. */
    private final Set<Quantity> playedOtherwise = new HashSet<>();

    TrendFigures(Results results, ReportDigest.Trend trend, List<Quantity> quantities) {
        this.results = results;
        factors = trend.factors();
        this.quantities = quantities;
        means = trend.means();
        conditions = means.conditions();
        levelsAcross = conditions.stream().map(factors::levelAcross).distinct().toList();
        allLines = List.copyOf(factors.byLine(conditions).keySet());
        for (Quantity quantity : quantities) {
            if (Quantities.played(quantity, results)
                    .filter(played -> means.differ(quantity, played))
                    .isPresent()) {
                playedOtherwise.add(quantity);
            }
        }
        groupNote = note(quantities);
    }

    List<List<Figure>> rows() {
        List<List<Figure>> byPanel = new ArrayList<>();
        factors.byPanel(conditions)
                .forEach((panel, inPanel) -> byPanel.add(quantities.stream()
                        .map(quantity -> figure(quantity, panel, byPanel.size() + 1, inPanel))
                        .toList()));
        if (byPanel.size() == 1 || quantities.size() >= FULL_ROW) {
            return byPanel;
        }
        return IntStream.range(0, quantities.size())
                .mapToObj(quantity ->
                        byPanel.stream().map(row -> row.get(quantity)).toList())
                .toList();
    }

    private Figure figure(Quantity quantity, TrendFactors.Group panel, int panelNumber, List<Condition> inPanel) {
        Map<Version, Quantity> versions = new EnumMap<>(Map.of(Version.LEARNED, quantity));
        Quantities.predicted(quantity, results).ifPresent(predicted -> versions.put(Version.PREDICTED, predicted));
        if (playedOtherwise.contains(quantity)) {
            versions.put(Version.PLAYED, Quantities.played(quantity, results).orElseThrow());
        }
        List<Series> series = new ArrayList<>();
        factors.byLine(inPanel)
                .forEach((line, points) ->
                        versions.forEach((version, drawn) -> series.add(series(line, points, version, drawn))));

        Variation across = factors.across();
        String id = quantity.name() + "-by-" + across.factor() + (panel.isAll() ? "" : "-" + panelNumber);
        List<String> names = across.isNumeric()
                ? List.of()
                : levelsAcross.stream().map(Words::inFiles).toList();
        return new Figure.Plot(
                id, labels(quantity, panel), series, names, across.factor().is(Key.RHO), isDodged());
    }

    /** Lines often coincide, as at a pass rate of 100%, and one would then hide the others. */
    private boolean isDodged() {
        return allLines.size() > 1 && allLines.size() <= MOST_DODGED;
    }

    private Labels labels(Quantity quantity, TrendFactors.Group panel) {
        RowFactor across = factors.across().shown();
        String title =
                StringUtils.capitalize(Words.name(quantity, results)) + (panel.isAll() ? "" : ", " + panel.words());
        String x = across + (across.isBinned() ? " (middle of bin)" : "");
        String y = Display.of(quantity, results).label();
        Labels labels = new Labels(title, x, y, note(List.of(quantity)))
                .withGroupNote(groupNote)
                .shownAs(x, Words.axis(across))
                .shownAs(y, Words.axis(quantity, results))
                .shownAs(Version.LEARNED.toString(), isExact(quantity) ? "exact" : "learned");
        for (TrendFactors.Group line : allLines) {
            labels = labels.shownAs(line.name(), line.words());
        }
        for (Level level : factors.across().isNumeric() ? List.<Level>of() : levelsAcross) {
            labels = labels.shownAs(Words.inFiles(level), Words.value(factors.across(), level));
        }
        return labels;
    }

    private boolean isExact(Quantity quantity) {
        return Display.of(quantity, results).isExact();
    }

    /** Returns the note of the figures of these quantities. */
    private String note(List<Quantity> drawn) {
        List<String> sentences = new ArrayList<>();
        MeanNotes notes = MeanNotes.on(means, drawn);
        sentences.add(
                drawn.stream().allMatch(this::isExact)
                        ? "Values come from solving each game exactly."
                        : whatIsLearned());
        if (notes.hasPartialMean()) {
            sentences.add("Runs without a value are left out.");
        }
        if (notes.hasAnInterval()) {
            boolean lackSome = notes.notices().stream().anyMatch(notice -> notice.kind() == Notice.Kind.TOO_FEW_RUNS);
            sentences.add(
                    "Error bars: 95% intervals for " + notes.chance() + (lackSome ? ", where the runs suffice." : "."));
        }
        if (drawn.stream().anyMatch(playedOtherwise::contains)) {
            sentences.add("Played: the mean over the last tenth of the episodes.");
        }
        if (isDodged()) {
            sentences.add("Lines are shifted a little sideways.");
        }
        String others = notes.averagedOver(factors.varied());
        if (!others.isEmpty()) {
            sentences.add("Averaged over " + others + ".");
        }
        sentences.addAll(notes.forFigure());
        return String.join(" ", sentences);
    }

    private String whatIsLearned() {
        LongSummaryStatistics runs = conditions.stream()
                .filter(condition -> condition.runs() > 0 && !condition.lacksGames())
                .mapToLong(Condition::runs)
                .summaryStatistics();
        return runs.getCount() == 0
                ? "No point has a value."
                : (factors.areNames() ? "Learned: " : "Filled marks: learned, ") + Words.meanOf(runs) + ".";
    }

    private Series series(TrendFactors.Group line, List<Condition> points, Version version, Quantity drawn) {
        List<Interval> heights =
                points.stream().map(point -> means.of(point, drawn).interval()).toList();
        double scale = Display.of(drawn, results).scale();
        String name = line.isAll() ? version.toString() : line.name();
        Series series = factors.areNames()
                ? Series.of(
                        name,
                        Style.BARS,
                        List.of(Version.values()).indexOf(version),
                        placesAcross(points),
                        heights,
                        scale)
                : Series.of(name, version.style, allLines.indexOf(line), placesAcross(points), heights, scale);
        return line.isAll() || version == Version.LEARNED ? series : series.asVariant(version.toString());
    }

    /** A numeric level lies at its value, and any other at its place among the levels. */
    private double[] placesAcross(List<Condition> points) {
        return points.stream()
                .map(factors::levelAcross)
                .mapToDouble(level -> factors.across().isNumeric() ? level.number() : levelsAcross.indexOf(level))
                .toArray();
    }
}
