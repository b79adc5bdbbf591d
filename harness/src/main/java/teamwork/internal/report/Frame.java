package teamwork.internal.report;

/** A figure's title and axes, and the place of a point within them. */
final class Frame {
    private static final int HEIGHT = 220;

    /** Keeps markers and error bars at the ends of an axis clear of its edge. */
    private static final int INSET = 6;

    private static final int TITLE_CHARACTERS = 50;
    private static final int NOTE_CHARACTERS = 58;

    final Svg svg = new Svg();
    final double top;
    final double bottom;
    final double left;
    final double right;

    /** Where whatever follows the axes may start. */
    double below;

    private final Figure.Labels labels;
    private final Ticks x;
    private final Ticks y;
    private final int inset;

    /** A plot has grid lines, and a heat map has none. {@code margin} is kept free on the right. */
    Frame(Figure.Labels labels, Ticks x, Ticks y, boolean grid, double margin) {
        this.labels = labels;
        this.x = x;
        this.y = y;
        inset = grid ? INSET : 0;
        top = svg.paragraph(
                        labels.note(),
                        svg.paragraph(
                                labels.title(), Svg.LINE, TITLE_CHARACTERS, "font-weight", "bold", "font-size", 13),
                        NOTE_CHARACTERS,
                        "fill",
                        "#555")
                - 4;
        bottom = top + HEIGHT;
        left = 28 + y.labelWidth();
        right = Svg.WIDTH - Math.max(margin, Math.min(x.labelWidth() / 2, 40) + 4);

        for (int i = 0;
                i < y.values().size();
                i += (int) Math.ceil((double) y.values().size() * (Svg.LINE - 1) / HEIGHT)) {
            svg.text(y.labels().get(i), left - 5, y(y.values().get(i)) + 4, "end");
            svg.line(left, y(y.values().get(i)), right, y(y.values().get(i)), grid ? "#e4e4e4" : "none");
        }
        boolean upright = (x.labelWidth() + 4) * x.values().size() > right - left;
        for (int i = 0;
                i < x.values().size();
                i += upright ? (int) Math.ceil(x.values().size() * Svg.LINE / (right - left)) : 1) {
            double at = x(x.values().get(i));
            svg.line(at, bottom, at, bottom + 4, "#888");
            if (upright) {
                svg.upright(x.labels().get(i), at + 4, bottom + 7, "end");
            } else {
                svg.text(x.labels().get(i), at, bottom + Svg.LINE + 1, "middle");
            }
        }
        svg.line(left, bottom, right, bottom, "#888").upright(labels.y(), 14, (top + bottom) / 2, "middle");
        below = bottom + (upright ? x.labelWidth() + 8 : Svg.LINE + 2) + Svg.LINE;
        svg.text(labels.x() + (x.log() ? " (log scale)" : ""), (left + right) / 2, below, "middle");
        below += Svg.LINE + 4;
    }

    double x(double value) {
        return left + inset + x.share(value) * (right - left - 2 * inset);
    }

    double y(double value) {
        return bottom - inset - y.share(value) * (HEIGHT - 2 * inset);
    }

    String finish() {
        return svg.finish(below - 8, labels.title() + ": " + labels.y() + " by " + labels.x());
    }
}
