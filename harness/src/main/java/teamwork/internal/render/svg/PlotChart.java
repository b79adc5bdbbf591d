package teamwork.internal.render.svg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.internal.render.svg.Figure.Plot;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;

/** Draws a plot: chooses its axes and pens, together with the other plots of its group, and has each series drawn. */
final class PlotChart implements Chart {
    private final Plot plot;
    private final Figure.Labels labels;

    /** The series of this plot, and of those that share its x axis. */
    private final List<Series> related;

    /** The series of this plot, and of those that share its y axis. */
    private final List<Series> alike;

    private final Ticks xAxis;
    private final Ticks yAxis;

    /** Plots share an axis if they give it the same name. */
    PlotChart(Plot plot, List<Plot> group) {
        this.plot = plot;
        labels = plot.labels();
        related = seriesOf(
                group,
                other -> other.labels().x().equals(labels.x()) && other.levels().equals(plot.levels()));
        xAxis = xAxis();
        alike = seriesOf(group, other -> other.labels().y().equals(labels.y()));
        yAxis = yAxis(alike);
    }

    private static List<Series> seriesOf(List<Plot> group, Predicate<Plot> isChosen) {
        return group.stream()
                .filter(isChosen)
                .flatMap(one -> one.series().stream())
                .toList();
    }

    private Ticks xAxis() {
        if (!plot.levels().isEmpty()) {
            return Ticks.named(plot.levels().stream().map(labels::shown).toList());
        }
        double[] places = related.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        return plot.hasRhoAxis() ? Ticks.acrossRho(places) : Ticks.across(places);
    }

    /** The axis takes in 0 if there are bars, or if the values reach halfway down to it. */
    private static Ticks yAxis(List<Series> all) {
        DoubleSummaryStatistics range = all.stream()
                .flatMap(series -> Stream.of(series.y(), series.low(), series.high()))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean hasBars = all.stream().anyMatch(series -> series.style() == Style.BARS);
        boolean fromZero = hasBars || range.getMin() <= range.getMax() / 2;
        return Ticks.covering(fromZero ? Math.min(range.getMin(), 0) : range.getMin(), range.getMax());
    }

    private Pen pen(Series series) {
        boolean hasLookalike = series.style() != Style.GUIDE
                && alike.stream()
                        .anyMatch(other -> other.style() == series.style() && other.colour() != series.colour());
        return new Pen(series.style(), series.colour(), series.style().hasMarks() || hasLookalike);
    }

    /** Variants lie beneath the series that they go with, and what can be pointed at lies on top. */
    @Override
    public double draw(Svg svg, double top) {
        Frame frame = Frame.ofPlot(svg, top, labels, xAxis, yAxis);
        List<SeriesDrawing> drawings = plot.series().stream()
                .sorted(Comparator.comparing(PlotChart::isInFront))
                .map(series -> new SeriesDrawing(plot, series, pen(series), frame))
                .toList();
        drawings.forEach(drawing -> drawing.draw(svg));
        Svg.Element tips = svg.tips();
        drawings.forEach(drawing -> drawing.addTips(tips));
        return frame.end;
    }

    private static boolean isInFront(Series series) {
        return series.variant().isEmpty() && series.style() != Style.DASHED && series.style() != Style.DOTTED;
    }

    /** Each series has an entry, except that all series of one variant share a grey one. A single series needs none. */
    @Override
    public Legend legend() {
        if (related.stream().map(Series::fullName).distinct().count() < 2) {
            return new Entries(List.of());
        }
        Map<String, Pen> pens = new LinkedHashMap<>();
        Map<String, Pen> variants = new LinkedHashMap<>();
        for (Series series : plot.series()) {
            if (IntStream.range(0, series.size()).noneMatch(series::hasPoint) && series.style() == Style.DASHED) {
                // A line to compare with, such as a regression, is not named where there is none.
                continue;
            }
            if (series.variant().isEmpty()) {
                pens.put(series.name(), pen(series));
            } else {
                variants.put(
                        series.variant(),
                        new Pen(series.style(), Series.GREY, pen(series).hasMarks()));
            }
        }
        pens.putAll(variants);
        return new Entries(pens.entrySet().stream()
                .map(entry -> new Entries.Entry(labels.shown(entry.getKey()), entry.getValue()))
                .toList());
    }
}
