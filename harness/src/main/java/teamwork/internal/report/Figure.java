package teamwork.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A figure as data. {@link Svg} does all the drawing. */
public sealed interface Figure {
    /** The name of its file. */
    String id();

    Labels labels();

    /** A figure's title and the names of its axes. */
    record Labels(String title, String x, String y) {}

    /** How a series is drawn. A guide is a thin grey line. */
    enum Style {
        POINTS,
        LINE,
        DASHED,
        GUIDE,
        BARS
    }

    /** Points with a NaN are left out. {@code spread} gives error bars, and is empty for none. */
    record Series(String name, Style style, int colour, double[] x, double[] y, double[] spread) {
        public static Series of(String name, Style style, int colour, double[] x, double[] y) {
            return new Series(name, style, colour, x, y, new double[0]);
        }

        public static Series curve(String name, Style style, int colour, double[] x, DoubleUnaryOperator y) {
            return of(name, style, colour, x, Arrays.stream(x).map(y).toArray());
        }
    }

    /** Series over a number line. */
    record Plot(String id, Labels labels, List<Series> series) implements Figure {}

    /** Series over evenly spaced, named levels. Each has one y a level, and its x is not used. */
    record Levels(String id, Labels labels, List<String> levels, List<Series> series) implements Figure {}

    /** {@code values[x][y]}, blank where NaN. The colour turns at {@code centre}, or only deepens if that is NaN. */
    record HeatMap(String id, Labels labels, List<String> xs, List<String> ys, double[][] values, double centre)
            implements Figure {}
}
