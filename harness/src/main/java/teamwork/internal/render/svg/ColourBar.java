package teamwork.internal.render.svg;

import java.util.HexFormat;
import java.util.List;

/**
 * The colours of a heat map, and the legend that explains them. Sequential colours darken all the way, so they keep their order in
 * grey. Diverging colours darken both ways, so the values below their centre are also hatched.
 */
final class ColourBar implements Legend {
    /** From orange through white to blue. It changes fastest in the middle, since teams end up close to the pass mark. */
    private static final int[] DIVERGING = {
        0xe08214, 0xe8922a, 0xf1a340, 0xfdc98a, 0xf7f7f7, 0xa6cee8, 0x7ab3d8, 0x5ca3ce, 0x4393c3
    };

    /** From pale to dark blue. */
    private static final int[] SEQUENTIAL = {0xeaf2fa, 0x6baed6, 0x08306b};

    /** From this share of the way through the sequential colours, text must be white. */
    private static final double DARK = 0.65;

    private static final int STEPS = 60;
    private static final int LEFT = 48;
    private static final int LENGTH = Svg.WIDTH - 2 * LEFT;
    private static final int THICKNESS = 11;
    private static final int HATCH_SPACING = 7;

    private final String name;
    private final double centre;

    /** Diverging colours reach their ends at this distance from the centre. */
    private final double reach;

    private final Ticks ticks;

    /** A bar for values from {@code least} to {@code most}. Its colours diverge from {@code centre}, unless that is NaN. */
    ColourBar(String name, double least, double most, double centre) {
        this.name = name;
        this.centre = centre;
        // Values that all lie within a tenth of the centre stay pale.
        reach = Math.max(Math.max(most - centre, centre - least), 1e-9 + Math.abs(centre) / 10);
        ticks = diverges()
                ? Ticks.covering(Math.min(least, centre), Math.max(most, Math.max(centre, least + reach)))
                : Ticks.covering(Math.min(least, 0), most);
    }

    private boolean diverges() {
        return !Double.isNaN(centre);
    }

    String colour(double value) {
        return diverges()
                ? blend(DIVERGING, (value - centre) / reach / 2 + 0.5)
                : blend(SEQUENTIAL, ticks.share(value));
    }

    /** Returns a colour in which text can be read on the colour of a value. */
    String ink(double value) {
        return !diverges() && ticks.share(value) > DARK ? "#fff" : Svg.INK;
    }

    /** Rounding errors do not count, so that a team that is exactly on the pass mark is not hatched. */
    boolean isHatched(double value) {
        return value < centre - 1e-4 * reach;
    }

    /** Returns the path of the slanted lines across a rectangle. Those of neighbouring rectangles meet. */
    static String hatching(double x, double y, double width, double height) {
        StringBuilder lines = new StringBuilder();
        // Along each line, the sum of the two coordinates is one multiple of the spacing.
        for (int line = (int) Math.ceil((x + y) / HATCH_SPACING);
                line * HATCH_SPACING < x + y + width + height;
                line++) {
            double sum = line * HATCH_SPACING;
            double from = Math.max(x, sum - y - height);
            double length = Math.min(x + width, sum - y) - from;
            lines.append("M" + Svg.point(from, sum - from) + "l" + Svg.point(length, -length));
        }
        return lines.toString();
    }

    static void drawHatching(Svg svg, String lines) {
        if (!lines.isEmpty()) {
            svg.path("hatching", lines)
                    .with("stroke", "#5a2d00")
                    .with("stroke-opacity", "0.6")
                    .with("stroke-width", 0.7)
                    .with("pointer-events", "none");
        }
    }

    @Override
    public double draw(Svg svg, double top) {
        double barTop = top + 3;
        for (int step = 0; step < STEPS; step++) {
            double value = ticks.from() + (ticks.to() - ticks.from()) * (step + 0.5) / STEPS;
            double start = (double) LENGTH * step / STEPS;
            // Each step runs to the end of the bar and is covered by the next, so no seam shows between them.
            svg.rect(LEFT + start, barTop, LENGTH - start, THICKNESS).with("fill", colour(value));
        }
        if (isHatched(ticks.from())) {
            drawHatching(svg, hatching(LEFT, barTop, LENGTH * ticks.share(centre), THICKNESS));
        }
        svg.rect(LEFT, barTop, LENGTH, THICKNESS)
                .with("fill", "none")
                .with("stroke", "#555")
                .with("stroke-width", 0.5);

        double labelsTop = barTop + THICKNESS + 3;
        int stride = (int) Math.ceil((Lettering.widest(ticks.labels()) + 4) / (LENGTH * ticks.leastStep()));
        for (int i = 0; i < ticks.size(); i += stride) {
            double x = LEFT + LENGTH * ticks.share(ticks.values().get(i));
            svg.path("key", "M" + Svg.point(x, labelsTop) + "v-3").with("stroke", "#555");
            svg.lines(List.of(ticks.labels().get(i)), x, labelsTop, "middle");
        }
        List<String> lines = Lettering.wrap(name, Svg.WIDTH - 2 * Svg.MARGIN);
        svg.lines(lines, Svg.WIDTH / 2.0, labelsTop + Svg.LINE_HEIGHT, "middle");
        return labelsTop + (1 + lines.size()) * Svg.LINE_HEIGHT + 2;
    }

    @Override
    public String html() {
        Svg svg = new Svg();
        double height = draw(svg, 0);
        return svg.inPage("colour-bar", Svg.WIDTH, height, "The colours of the figure: " + name);
    }

    /** Returns the colour at a share of the way through evenly spaced colours, each written as 0xRRGGBB. */
    private static String blend(int[] colours, double share) {
        double place = Math.max(0, Math.min(share, 1)) * (colours.length - 1);
        int below = Math.min((int) place, colours.length - 2);
        int blended = 0;
        // Each channel is one byte: blue, then green, then red.
        for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
            int from = (colours[below] >> shift) & 0xff;
            int to = (colours[below + 1] >> shift) & 0xff;
            blended |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return "#" + HexFormat.of().toHexDigits(blended, 6);
    }
}
