package teamwork.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.CategorySeries.CategorySeriesRenderStyle;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.series.MarkerSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;
import teamwork.internal.text.Numbers;

/** Turns a figure into an XChart chart, in colours that the colour-blind can tell apart. */
final class Charts {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 400;
    private static final int SMALL_WIDTH = 410;
    private static final int SMALL_HEIGHT = 320;

    /** Past this many columns or rows, a heat map's cells are too small for numbers. */
    private static final int MOST_NUMBERED = 6;

    /** Labels are turned unless the chart has this many pixels for each of their characters. */
    private static final int PIXELS_PER_CHARACTER = 12;

    /** Okabe and Ito's palette. */
    private static final int[] PALETTE = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

    private static final List<Marker> MARKERS =
            List.of(SeriesMarkers.CIRCLE, SeriesMarkers.SQUARE, SeriesMarkers.TRIANGLE_UP, SeriesMarkers.DIAMOND);

    /** Orange to blue. It changes fastest in the middle, since teams end up close to the pass mark. */
    private static final Color[] TURNING =
            colours(0xe08214, 0xe8922a, 0xf1a340, 0xfdc98a, 0xf7f7f7, 0xa6cee8, 0x7ab3d8, 0x5ca3ce, 0x4393c3);

    private static final Color[] DEEPENING = colours(0xdeebf7, 0x6baed6, 0x08306b);

    private Charts() {}

    private static Color[] colours(int... codes) {
        return Arrays.stream(codes).mapToObj(Color::new).toArray(Color[]::new);
    }

    static Chart<?, ?> of(Figure figure) {
        Chart<? extends AxesChartStyler, ?> chart = figure instanceof Figure.Plot plot
                ? plot(plot)
                : figure instanceof Figure.Levels levels ? levels(levels) : heatMap((Figure.HeatMap) figure);
        chart.setTitle(figure.labels().title());
        chart.setXAxisTitle(figure.labels().x());
        chart.setYAxisTitle(figure.labels().y());
        AxesChartStyler style = chart.getStyler();
        Font text = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
        style.setChartBackgroundColor(Color.WHITE)
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(text)
                .setChartTitleFont(text.deriveFont(Font.BOLD, 12));
        style.setAxisTitleFont(text.deriveFont(12f))
                .setAxisTickLabelsFont(text)
                .setPlotGridLinesColor(new Color(0xe8e8e8))
                .setErrorBarsColorSeriesColor(true);
        style.setMarkerSize(6);
        style.setLocale(Locale.ROOT);
        return chart;
    }

    private static XYChart plot(Figure.Plot figure) {
        XYChart chart = new XYChart(WIDTH, HEIGHT);
        for (Series series : figure.series()) {
            int[] kept = IntStream.range(0, series.x().length)
                    .filter(i -> Double.isFinite(series.x()[i] + series.y()[i]))
                    .toArray();
            double[] x = Arrays.stream(kept).mapToDouble(i -> series.x()[i]).toArray();
            double[] y = Arrays.stream(kept).mapToDouble(i -> series.y()[i]).toArray();
            boolean marked = series.style() == Style.POINTS || kept.length == 1;
            if (kept.length > 0) {
                paint(chart.addSeries(series.name(), marked ? x : uneven(x), marked ? y : uneven(y)), series, marked);
            }
        }
        return chart;
    }

    private static CategoryChart levels(Figure.Levels figure) {
        CategoryChart chart = new CategoryChart(WIDTH, HEIGHT);
        boolean bars = figure.series().get(0).style() == Style.BARS;
        chart.getStyler()
                .setDefaultSeriesRenderStyle(bars ? CategorySeriesRenderStyle.Bar : CategorySeriesRenderStyle.Line)
                .setOverlapped(!bars)
                .setLegendVisible(!bars);
        chart.getStyler().setYAxisMin(0.0).setXAxisLabelRotation(rotation(figure.levels(), chart));
        for (Series series : figure.series()) {
            List<@Nullable Double> values = new ArrayList<>();
            Arrays.stream(series.y()).forEach(y -> values.add(Double.isNaN(y) ? null : y));
            List<Double> spread = Arrays.stream(series.spread())
                    .map(x -> Double.isNaN(x) ? 0 : x)
                    .boxed()
                    .toList();
            // XChart cannot put error bars on a series with gaps.
            boolean barred = spread.stream().anyMatch(x -> x > 0) && !values.contains(null);
            CategorySeries drawn = chart.addSeries(series.name(), figure.levels(), values, barred ? spread : null);
            paint(drawn, series, series.style() == Style.LINE);
        }
        return chart;
    }

    private static void paint(MarkerSeries drawn, Series series, boolean marked) {
        Color colour =
                series.style() == Style.GUIDE ? Color.GRAY : new Color(PALETTE[series.colour() % PALETTE.length]);
        drawn.setMarker(marked ? MARKERS.get(series.colour() % MARKERS.size()) : SeriesMarkers.NONE)
                .setMarkerColor(colour)
                .setLineColor(colour)
                .setFillColor(colour);
        drawn.setLineStyle(
                switch (series.style()) {
                    case POINTS -> SeriesLines.NONE;
                    case DASHED ->
                        new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
                    case GUIDE -> new BasicStroke(1);
                    case LINE, BARS -> new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
                });
    }

    private static HeatMapChart heatMap(Figure.HeatMap figure) {
        boolean small = Math.max(figure.xs().size(), figure.ys().size()) <= MOST_NUMBERED;
        HeatMapChart chart = new HeatMapChart(
                small ? SMALL_WIDTH : WIDTH, small ? SMALL_HEIGHT : HEIGHT + 80, Styler.ChartTheme.XChart);
        List<Number[]> cells = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int x = 0; x < figure.xs().size(); x++) {
            for (int y = 0; y < figure.ys().size(); y++) {
                if (Double.isFinite(figure.values()[x][y])) {
                    cells.add(new Number[] {x, y, figure.values()[x][y]});
                    range.accept(figure.values()[x][y]);
                }
            }
        }
        chart.addSeries("values", figure.xs(), figure.ys(), cells);
        boolean turns = !Double.isNaN(figure.centre());
        double centre = turns ? figure.centre() : 0;
        BigDecimal reach = roundUp(Math.max(range.getMax() - centre, centre - range.getMin()));
        chart.getStyler()
                .setRangeColors(turns ? TURNING : DEEPENING)
                .setShowValue(small && turns)
                .setValueFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11))
                .setMin(turns ? Numbers.decimal(centre).subtract(reach).doubleValue() : 0)
                .setMax(Numbers.decimal(centre).add(reach).doubleValue())
                .setHeatMapValueDecimalPattern(range.getMax() < 1000 && range.getMin() > -1000 ? "0.00" : "0.0E0")
                .setGradientColorColumnWeight(14)
                .setGradientColorColumnHeight(150)
                .setLegendPosition(Styler.LegendPosition.OutsideE);
        chart.getStyler()
                .setPlotGridLinesVisible(false)
                .setXAxisLabelRotation(rotation(figure.xs(), chart))
                .setPlotContentSize(1);
        return chart;
    }

    private static int rotation(List<String> labels, Chart<?, ?> chart) {
        int characters =
                labels.size() * (labels.stream().mapToInt(String::length).max().orElse(0) + 1);
        return characters * PIXELS_PER_CHARACTER > chart.getWidth() ? 90 : 0;
    }

    /** Up to two digits, for the ends of a colour bar. */
    private static BigDecimal roundUp(double value) {
        return Numbers.decimal(Math.max(value, 1e-9)).round(new MathContext(2, RoundingMode.UP));
    }

    /** XChart puts ticks on evenly spaced data however badly they fit. A point within the first segment prevents that. */
    private static double[] uneven(double[] values) {
        return DoubleStream.concat(
                        DoubleStream.of(values[0], values[0] + (values[1] - values[0]) / 8),
                        Arrays.stream(values).skip(1))
                .toArray();
    }
}
