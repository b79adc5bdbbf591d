package teamwork.internal.render.svg;

import java.util.List;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;

/**
 * How a series looks, in its plot and in the legend alike. Series differ in the shape of their marks as well as in colour, so that
 * they can be told apart in grey.
 *
 * @param style whether it has a line, marks or bars
 * @param index picks the colour and the shape of the marks; {@link Series#GREY} is grey
 * @param hasMarks whether it has marks. A line has them, whatever its style, if only colour would tell it from another
 */
record Pen(Style style, int index, boolean hasMarks) implements Entries.Sample {
    /** The hues of Okabe and Ito, which the colour-blind can tell apart. The first three are dark, light and in between. */
    private static final List<String> PALETTE =
            List.of("#0b4f8a", "#ee9a1c", "#12946c", "#cc79a7", "#c84f00", "#56b4e9", "#000001", "#8c7a00");

    // Each marker is a path that starts from the point it marks. The circle is wide enough to show from under the
    // others.
    private static final String CIRCLE = "m-3.3 0a3.3 3.3 0 1 0 6.6 0a3.3 3.3 0 1 0-6.6 0";
    private static final String SQUARE = "m-2.4-2.4h4.8v4.8h-4.8z";
    private static final String TRIANGLE = "m0-4l3.7 6.5h-7.4z";
    private static final String DIAMOND = "m0-4l3.4 4l-3.4 4l-3.4-4z";
    private static final String FUNNEL = "m0 4l3.7-6.5h-7.4z";
    private static final String PLUS = "m-1-3.5h2v2.5h2.5v2h-2.5v2.5h-2v-2.5h-2.5v-2h2.5z";
    private static final String HOURGLASS = "m-3-3h6l-6 6h6z";
    private static final String ARROW = "m3.6 0l-6 3.3v-6.6z";
    private static final List<String> MARKERS =
            List.of(CIRCLE, SQUARE, TRIANGLE, DIAMOND, FUNNEL, PLUS, HOURGLASS, ARROW);

    /** The mark of every dotted line, since open marks would make it look like a dashed one. */
    private static final String CROSS = "m-3.5-3.5l7 7m0-7l-7 7";

    private static final String BAR_SAMPLE = "m-8-4.5h16v9h-16z";

    /** Neighbouring bars are dark, pale and in between. */
    private static final List<String> BAR_OPACITIES = List.of("0.65", "0.25", "0.45");

    String colour() {
        return style == Style.GUIDE || index == Series.GREY ? "#666" : PALETTE.get(index % PALETTE.size());
    }

    /** Each time the colours start again, the shapes move on by one, so that no two series have both alike. */
    String marker() {
        if (style == Style.DOTTED) {
            return CROSS;
        }
        return index == Series.GREY ? CIRCLE : MARKERS.get((index + index / PALETTE.size()) % MARKERS.size());
    }

    /** Strokes a line, which is given as the commands of a path. */
    void drawLine(Svg svg, String className, String line) {
        Svg.Element path = svg.path(className, line)
                .with("fill", "none")
                .with("stroke", colour())
                .with("stroke-width", lineWidth())
                .with("stroke-linecap", "round")
                .with("stroke-linejoin", "round");
        if (isBroken()) {
            path.with("stroke-dasharray", style == Style.DASHED ? "5 4" : "0.5 3.5");
        }
    }

    private double lineWidth() {
        return switch (style) {
            case GUIDE -> 0.8;
            case DASHED -> 1.2;
            default -> 1.6;
        };
    }

    private boolean isBroken() {
        return style == Style.DASHED || style == Style.DOTTED;
    }

    /** Draws marks or bars. The marks of a dashed line are open. */
    Svg.Element drawMarks(Svg svg, String className, String marks) {
        Svg.Element path = svg.path(className, marks).with("fill", isBroken() ? "#fff" : colour());
        if (style == Style.BARS) {
            path.with("fill-opacity", BAR_OPACITIES.get(Math.floorMod(index, BAR_OPACITIES.size())));
        }
        return path.with("stroke", colour()).with("stroke-width", 0.9);
    }

    void drawBand(Svg svg, String className, String outline) {
        svg.path(className, outline).with("fill", colour()).with("fill-opacity", "0.2");
    }

    @Override
    public void drawSample(Svg svg, double x, double y) {
        int width = Entries.SAMPLE_WIDTH;
        if (style == Style.BAND) {
            drawBand(svg, "key", "M" + Svg.point(x, y - 4) + "h" + width + "v8h" + -width + "z");
        }
        if (style.hasLine()) {
            drawLine(svg, "key", "M" + Svg.point(x, y) + "h" + width);
        }
        if (hasMarks) {
            drawMarks(svg, "key", "M" + Svg.point(x + width / 2.0, y) + (style == Style.BARS ? BAR_SAMPLE : marker()));
        }
    }
}
