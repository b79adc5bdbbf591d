package teamwork.internal.render.svg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Numerals;

/**
 * Draws one series of a plot. In the paths, M moves to a point, L draws a line to one, V draws up or down to a height, and h draws
 * sideways by a distance.
 */
final class SeriesDrawing {
    /** The bars of one level fill this share of the distance to the next level. */
    private static final double BARS_WIDTH = 0.8;

    private static final String SHORT_DASH = "m-6 0h12";

    /** A line of no length shows as a dot, since lines have round ends. */
    private static final String DOT = "h0";

    /** A line with more points than this has marks at only a few of them. */
    private static final int MOST_MARKED = 25;

    private static final int FEW_MARKS = 5;

    /** More points than this are drawn small and pale, so that the lines among them show. */
    private static final int MOST_OPAQUE_POINTS = 50;

    private static final String SPECK = "m-1.8 0a1.8 1.8 0 1 0 3.6 0a1.8 1.8 0 1 0-3.6 0";

    /** A line can be pointed at in about this many places at most, which keeps a page small. */
    private static final int MOST_TIPS = 30;

    /** The series of a dodged plot lie this far apart. */
    private static final double DODGE = 3.5;

    private static final int TIP_RADIUS = 5;

    private final Figure.Plot plot;
    private final Series series;
    private final Pen pen;
    private final Frame frame;
    private final List<Series> bars;

    /** The indices of the points that have a value. */
    private final List<Integer> points;

    SeriesDrawing(Figure.Plot plot, Series series, Pen pen, Frame frame) {
        this.plot = plot;
        this.series = series;
        this.pen = pen;
        this.frame = frame;
        bars = plot.series().stream().filter(one -> one.style() == Style.BARS).toList();
        points = IntStream.range(0, series.size())
                .filter(series::hasPoint)
                .boxed()
                .toList();
    }

    void draw(Svg svg) {
        if (series.style() == Style.BAND) {
            pen.drawBand(svg, "data", band());
        }
        if (series.style().hasLine()) {
            pen.drawLine(svg, "data", line());
        }
        if (series.style() == Style.POINTS && points.size() > MOST_OPAQUE_POINTS) {
            String speck = pen.index() == 0 ? SPECK : pen.marker();
            svg.path("data", marks(points, speck)).with("fill", pen.colour()).with("fill-opacity", "0.6");
        } else if (pen.hasMarks()) {
            pen.drawMarks(svg, "data", series.style() == Style.BARS ? bars() : marks(marked(), pen.marker()));
        }
        // The intervals of a prediction over drawn games would hide those of the learners, so only its tips have them.
        String errorBars = series.style() == Style.BAND || series.style() == Style.DASHED ? "" : errorBars();
        if (!errorBars.isEmpty()) {
            svg.path("data", errorBars)
                    .with("fill", "none")
                    .with("stroke", series.style() == Style.BARS ? Svg.INK : pen.colour())
                    .with("stroke-opacity", series.style() == Style.MARKED ? "0.6" : "1");
        }
    }

    private String line() {
        StringBuilder line = new StringBuilder();
        for (int i : points) {
            if (mayJoinToPrevious(i) && series.hasPoint(i - 1)) {
                line.append("L" + point(i));
            } else {
                boolean standsAlone = !mayJoinToPrevious(i) && !mayJoinToPrevious(i + 1);
                line.append("M" + point(i) + (standsAlone ? SHORT_DASH : DOT));
            }
        }
        return line.toString();
    }

    private boolean mayJoinToPrevious(int i) {
        return i > 0 && i < series.size() && plot.mayJoin(series.x()[i - 1], series.x()[i]);
    }

    /** Returns one closed outline for each stretch of points that have an interval: along the high ends, and back along the low. */
    private String band() {
        StringBuilder band = new StringBuilder();
        Deque<String> outline = new ArrayDeque<>();
        for (int i = 0; i <= series.size(); i++) {
            if (i < series.size() && series.hasInterval(i)) {
                outline.addLast(Svg.point(x(i), frame.y(series.high()[i])));
                outline.addFirst(Svg.point(x(i), frame.y(series.low()[i])));
            } else if (!outline.isEmpty()) {
                band.append("M" + String.join("L", outline) + "z");
                outline.clear();
            }
        }
        return band.toString();
    }

    /** The few marks of a long line start at a place of their own, so that those of lines that coincide all show. */
    private List<Integer> marked() {
        if (series.style().hasMarks() || points.size() <= MOST_MARKED) {
            return points;
        }
        double offset = (0.5 + 0.382 * pen.index()) % 1;
        return IntStream.range(0, FEW_MARKS)
                .mapToObj(mark -> points.get((int) ((mark + offset) * points.size() / FEW_MARKS)))
                .toList();
    }

    private String marks(List<Integer> indices, String marker) {
        return indices.stream().map(i -> "M" + point(i) + marker).collect(Collectors.joining());
    }

    /** Each bar's outline starts from the middle of its top. */
    private String bars() {
        StringBuilder outlines = new StringBuilder();
        for (int i : points) {
            outlines.append("M" + point(i) + "h" + Svg.pixels(barWidth() / 2) + "V" + Svg.pixels(frame.y(0)));
            outlines.append("h" + Svg.pixels(-barWidth()) + "V" + Svg.pixels(frame.y(series.y()[i])) + "z");
        }
        return outlines.toString();
    }

    private double barWidth() {
        return BARS_WIDTH * (frame.x(1) - frame.x(0)) / bars.size();
    }

    /** Each error bar is a cap at its low end, a stem, and a cap at its high end. */
    private String errorBars() {
        StringBuilder errorBars = new StringBuilder();
        for (int i : points) {
            if (hasSpread(i)) {
                errorBars.append("M" + Svg.point(x(i), frame.y(series.low()[i])) + "h-3h6h-3");
                errorBars.append("V" + Svg.pixels(frame.y(series.high()[i])) + "h-3h6");
            }
        }
        return errorBars.toString();
    }

    private boolean hasSpread(int i) {
        return series.hasInterval(i) && series.low()[i] < series.high()[i];
    }

    /** Adds a shape over each mark or bar, and at some points of a line, that shows its values while it is pointed at. */
    void addTips(Svg.Element tips) {
        if (series.style() == Style.GUIDE) {
            return;
        }
        int stride = series.style().hasMarks() ? 1 : 1 + (points.size() - 1) / MOST_TIPS;
        for (int place = points.size() - 1; place >= 0; place -= stride) {
            int i = points.get(place);
            double y = frame.y(series.y()[i]);
            if (series.style() == Style.BARS) {
                tips.add("rect")
                        .with("x", x(i) - barWidth() / 2)
                        .with("y", Math.min(y, frame.y(0)) - 2)
                        .with("width", barWidth())
                        .with("height", Math.abs(y - frame.y(0)) + 4)
                        .tip(tip(i));
            } else {
                tips.add("circle")
                        .with("cx", x(i))
                        .with("cy", y)
                        .with("r", TIP_RADIUS)
                        .tip(tip(i));
            }
        }
    }

    /** Returns such as "predicted: team outcome 5.1 (4.9 to 5.3) at pass mark 7". */
    private String tip(int i) {
        Figure.Labels labels = plot.labels();
        String name =
                labels.shown(series.name()) + (series.variant().isEmpty() ? "" : ", " + labels.shown(series.variant()));
        String interval = hasSpread(i)
                ? " (" + Numerals.brief(series.low()[i]) + " to " + Numerals.brief(series.high()[i]) + ")"
                : "";
        String x = plot.levels().isEmpty()
                ? Numerals.brief(series.x()[i])
                : labels.shown(plot.levels().get((int) series.x()[i]));
        return name + ": " + labels.reading(labels.y(), Numerals.brief(series.y()[i])) + interval + " at "
                + labels.reading(labels.x(), x);
    }

    private String point(int i) {
        return Svg.point(x(i), frame.y(series.y()[i]));
    }

    private double dodge() {
        if (!plot.isDodged()) {
            return 0;
        }
        List<Integer> colours =
                plot.series().stream().map(Series::colour).distinct().toList();
        return DODGE * (colours.indexOf(series.colour()) - (colours.size() - 1) / 2.0);
    }

    /** Bars of the same level stand side by side, around its place. */
    private double x(int i) {
        double place = frame.x(series.x()[i]);
        if (series.style() != Style.BARS) {
            return place + dodge();
        }
        return place + barWidth() * (bars.indexOf(series) - (bars.size() - 1) / 2.0);
    }
}
