package teamwork.internal.render.svg;

/** The drawing of one figure. {@link Charts} gives it its title and note. */
public interface Chart {
    /** Draws the axes and the data below the height {@code top}, and returns the height at which they end. */
    double draw(Svg svg, double top);

    Legend legend();
}
