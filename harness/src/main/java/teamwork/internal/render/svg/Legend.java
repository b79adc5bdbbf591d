package teamwork.internal.render.svg;

import java.util.Optional;

/** What explains a figure's marks or colours. A file has it under the axes, and a page has it once for a group of figures. */
public interface Legend {
    /** Draws the legend below the height {@code top}, and returns the height at which it ends. */
    double draw(Svg svg, double top);

    String html();

    /** Returns one legend that serves in place of this one and another, if there is one. */
    default Optional<Legend> sharedWith(Legend other) {
        return html().equals(other.html()) ? Optional.of(this) : Optional.empty();
    }

    /** Returns one legend above another. */
    static Legend both(Legend first, Legend second) {
        return new Legend() {
            @Override
            public double draw(Svg svg, double top) {
                return second.draw(svg, first.draw(svg, top));
            }

            @Override
            public String html() {
                return first.html() + second.html();
            }
        };
    }
}
