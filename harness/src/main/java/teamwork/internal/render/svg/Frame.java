package teamwork.internal.render.svg;

import java.util.List;
import java.util.stream.Stream;

/** Draws a figure's axes, and gives the place in pixels of a point within them. */
final class Frame {
    private static final int USUAL_HEIGHT = 210;

    /** A map is about as high as it is wide. */
    private static final int MAP_HEIGHT = 300;

    /** A plot's axes start this far inside the frame, which keeps the marks and error bars at their ends clear of the edge. */
    private static final int PLOT_INSET = 7;

    /** The topmost label of the y axis may stick out above the frame by this much. */
    private static final int HEADROOM = 8;

    private static final int RIGHT_MARGIN = 10;
    private static final int TICK_LENGTH = 4;
    private static final int LABEL_GAP = 6;
    private static final int WIDEST_LABEL = 126;
    private static final int MOST_LABEL_LINES = 3;
    private static final String AXIS_COLOUR = "#555";
    private static final String GRID_COLOUR = "#e6e6e6";

    final double top;
    final double bottom;
    final double left;
    final double right;

    /** The height at which the name of the x axis ends. */
    final double end;

    private final Svg svg;
    private final Ticks xAxis;
    private final Ticks yAxis;
    private final int inset;
    private final int height;

    private Frame(Svg svg, double start, Figure.Labels labels, Ticks xAxis, Ticks yAxis, int inset, int height) {
        this.height = height;
        this.svg = svg;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.inset = inset;
        top = start + HEADROOM;
        bottom = top + height;
        List<String> yName = wrapName(labels.shown(labels.y()) + yAxis.scale().remark, height + HEADROOM);
        left = Svg.MARGIN + yName.size() * Svg.LINE_HEIGHT + widestLabel(yAxis) + LABEL_GAP + 2;
        right = Svg.WIDTH - Math.max(RIGHT_MARGIN, overhang(xAxis) - inset + 2);

        drawYTicks();
        double labelsEnd = drawXTicks();
        svg.path("axis", "M" + Svg.point(left, top) + "V" + Svg.pixels(bottom) + "H" + Svg.pixels(right))
                .with("fill", "none")
                .with("stroke", AXIS_COLOUR);
        for (int line = 0; line < yName.size(); line++) {
            svg.uprightText(yName.get(line), (line + 1) * Svg.LINE_HEIGHT, (top + bottom) / 2, "middle");
        }
        double middle = (left + right) / 2;
        List<String> xName =
                wrapName(labels.shown(labels.x()) + xAxis.scale().remark, 2 * (Svg.WIDTH - middle) - Svg.MARGIN);
        svg.lines(xName, middle, labelsEnd + 2, "middle");
        end = labelsEnd + xName.size() * Svg.LINE_HEIGHT + 7;
    }

    static Frame ofPlot(Svg svg, double top, Figure.Labels labels, Ticks xAxis, Ticks yAxis) {
        return new Frame(svg, top, labels, xAxis, yAxis, PLOT_INSET, USUAL_HEIGHT);
    }

    /** Returns a frame without grid lines, which tiles fill to its edges. */
    static Frame ofTiles(Svg svg, double top, Figure.Labels labels, Ticks xAxis, Ticks yAxis) {
        return new Frame(svg, top, labels, xAxis, yAxis, 0, USUAL_HEIGHT);
    }

    /** Returns a frame like {@link #ofTiles}, but about square. */
    static Frame ofMap(Svg svg, double top, Figure.Labels labels, Ticks xAxis, Ticks yAxis) {
        return new Frame(svg, top, labels, xAxis, yAxis, 0, MAP_HEIGHT);
    }

    /** A name that is too long for one line has its unit on the next. A bare "(%)" stays with the word before it. */
    private static List<String> wrapName(String name, double width) {
        if (name.endsWith(" (%)") && Lettering.width(name) > width) {
            return Lettering.wrap(name.replace(" (%)", "\u00a0(%)"), width);
        }
        int unit = name.indexOf(" (");
        if (unit < 0 || Lettering.width(name) <= width) {
            return Lettering.wrap(name, width);
        }
        return Stream.of(name.substring(0, unit), name.substring(unit))
                .flatMap(part -> Lettering.wrap(part, width).stream())
                .toList();
    }

    private static double widestLabel(Ticks axis) {
        return Math.min(Lettering.widest(axis.labels()), WIDEST_LABEL);
    }

    /** A number may be centred on the end of its axis, and then half of it sticks out. */
    private static double overhang(Ticks axis) {
        return axis.areNumbers() ? Lettering.width(axis.labels().get(axis.size() - 1)) / 2 : 0;
    }

    /** Where the labels would overlap, only every second or third tick is drawn. */
    private void drawYTicks() {
        int stride = stride(yAxis, height - 2 * inset, Svg.LINE_HEIGHT - 1);
        for (int i = 0; i < yAxis.size(); i += stride) {
            double y = y(yAxis.values().get(i));
            String label = Lettering.shortened(yAxis.labels().get(i), WIDEST_LABEL);
            svg.text(label, left - LABEL_GAP, y + Svg.TEXT_CENTRING, "end");
            if (inset > 0) {
                svg.line(left, y, right, y, GRID_COLOUR);
            } else {
                svg.line(left - TICK_LENGTH, y, left, y, AXIS_COLOUR);
            }
        }
    }

    /** Returns how many ticks apart the labels must be, if each needs this much room on an axis of this length. */
    private static int stride(Ticks axis, double length, double room) {
        return (int) Math.max(1, Math.ceil(room / (length * axis.leastStep())));
    }

    /**
     * Crowded numbers are thinned out. Crowded names are wrapped, or stand upright if their words do not fit side by side. Returns
     * the height at which the labels end.
     */
    private double drawXTicks() {
        double length = right - left - 2 * inset;
        double room = axisRoom(length);
        boolean upright = !xAxis.areNumbers() && !xAxis.labels().stream().allMatch(label -> fits(label, room));
        int stride = stride(xAxis, length, upright ? Svg.LINE_HEIGHT - 1 : room + LABEL_GAP - 1);
        double tallest = 0;
        for (int i = 0; i < xAxis.size(); i += stride) {
            double x = x(xAxis.values().get(i));
            svg.line(x, bottom, x, bottom + TICK_LENGTH, AXIS_COLOUR);
            if (upright) {
                String label = Lettering.shortened(xAxis.labels().get(i), WIDEST_LABEL);
                svg.uprightText(label, x + Svg.TEXT_CENTRING, bottom + TICK_LENGTH + 3, "end");
                tallest = Math.max(tallest, Lettering.width(label) + 4);
            } else {
                List<String> lines = Lettering.wrap(xAxis.labels().get(i), room);
                svg.lines(lines, x, bottom + TICK_LENGTH + 1, "middle");
                tallest = Math.max(tallest, lines.size() * Svg.LINE_HEIGHT);
            }
        }
        return bottom + TICK_LENGTH + 1 + tallest;
    }

    /** Returns the width that a level label may take: a number what it needs, and a name what lies between two ticks. */
    private double axisRoom(double length) {
        return xAxis.areNumbers() ? Lettering.widest(xAxis.labels()) : length / xAxis.size() - LABEL_GAP;
    }

    private static boolean fits(String label, double room) {
        return Lettering.widest(Lettering.words(label)) <= room
                && Lettering.wrap(label, room).size() <= MOST_LABEL_LINES;
    }

    /** Draws the edge of the frame over whatever fills it. */
    void outline() {
        svg.rect(left, top, right - left, height).with("fill", "none").with("stroke", AXIS_COLOUR);
    }

    double x(double value) {
        return left + inset + xAxis.share(value) * (right - left - 2 * inset);
    }

    double y(double value) {
        return bottom - inset - yAxis.share(value) * (height - 2 * inset);
    }
}
