package teamwork.internal.render.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Interval;
import teamwork.internal.text.Numbers;

/** A figure as data. {@link Charts} draws it, and {@link #records} gives its numbers. */
public interface Figure {
    /** Returns the name of the figure's files. */
    String id();

    Labels labels();

    /** Returns the rows of the figure's CSV file: one for each point of a plot, or each tile of a heat map. */
    List<Map<String, Object>> records();

    /** Returns the places on an axis of so many named levels: 0, 1, 2 and so on. */
    static double[] places(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    /**
     * The words of a figure. The names of its axes, series and levels are those of its CSV file, on which programs depend, and each
     * may be drawn in other words.
     *
     * @param title what the figure shows
     * @param x the name of the x axis
     * @param y the name of the y axis
     * @param note what the figure averages over, and what its bars or bands are
     * @param groupNote what a page says in place of the notes, if all the figures of a group agree on it
     * @param wording what is drawn in place of a name
     */
    record Labels(String title, String x, String y, String note, String groupNote, Map<String, String> wording) {
        public Labels(String title, String x, String y, String note) {
            this(title, x, y, note, note, Map.of());
        }

        public Labels(String title, String x, String y) {
            this(title, x, y, "");
        }

        /** Returns these labels with the words in which an axis, a series, a variant or a level is drawn. */
        public Labels shownAs(String name, String words) {
            Map<String, String> more = new HashMap<>(wording);
            more.put(name, words);
            return new Labels(title, x, y, note, groupNote, more);
        }

        public Labels withGroupNote(String text) {
            return new Labels(title, x, y, note, text, wording);
        }

        String shown(String name) {
            return wording.getOrDefault(name, name);
        }

        /** Returns the words for a level of an axis. Where two axes have a level of one name, "rho 1" names that of the axis rho. */
        String shownLevel(String axis, String level) {
            return wording.getOrDefault(axis + " " + level, shown(level));
        }

        /** Returns a value after the name of its axis, without the unit: "pass mark 5". */
        String reading(String axis, String value) {
            return StringUtils.substringBefore(shown(axis), " (") + " " + value;
        }
    }

    /** How a series is drawn. */
    enum Style {
        POINTS,
        LINE,
        /** A line with a mark at each point. */
        MARKED,
        /** A line within a shaded band, which runs from the low ends of its intervals to the high ends. */
        BAND,
        DASHED,
        DOTTED,
        /** A thin grey line to compare with. */
        GUIDE,
        BARS;

        boolean hasLine() {
            return this != POINTS && this != BARS;
        }

        boolean hasMarks() {
            return this == POINTS || this == MARKED || this == BARS;
        }
    }

    /**
     * Points that belong together.
     *
     * @param name what they show, such as "rho 10"
     * @param variant empty, or what sets them apart from the series of the same name, such as "predicted"
     * @param style how they are drawn
     * @param colour a place in the palette, from 0, or {@link #GREY}
     * @param x each point's place along the x axis
     * @param y each point's value; a NaN breaks the line
     * @param low the lower end of each point's error bar; empty for no bars
     * @param high the upper end of each point's error bar
     */
    record Series(
            String name, String variant, Style style, int colour, double[] x, double[] y, double[] low, double[] high) {
        public static final int GREY = -1;

        public static Series of(String name, Style style, int colour, double[] x, double[] y) {
            return new Series(name, "", style, colour, x, y, new double[0], new double[0]);
        }

        /** Returns means with their error bars, each multiplied by {@code scale}, which is 100 to show shares in percent. */
        public static Series of(String name, Style style, int colour, double[] x, List<Interval> y, double scale) {
            double[] means =
                    y.stream().mapToDouble(value -> scale * value.mean()).toArray();
            double[] low = y.stream().mapToDouble(value -> scale * value.low()).toArray();
            double[] high =
                    y.stream().mapToDouble(value -> scale * value.high()).toArray();
            return new Series(name, "", style, colour, x, means, low, high);
        }

        /** Returns the graph of a function at these places. */
        public static Series curve(String name, Style style, int colour, double[] x, DoubleUnaryOperator y) {
            return of(name, style, colour, x, Arrays.stream(x).map(y).toArray());
        }

        /** Returns this series as a variant of the one with its name. In the legend, all of a variant share one entry. */
        public Series asVariant(String kind) {
            return new Series(name, kind, style, colour, x, y, low, high);
        }

        String fullName() {
            return variant.isEmpty() ? name : name + ", " + variant;
        }

        int size() {
            return x.length;
        }

        boolean hasPoint(int i) {
            return Double.isFinite(x[i]) && Double.isFinite(y[i]);
        }

        boolean hasInterval(int i) {
            return hasPoint(i) && i < low.length && Double.isFinite(low[i]) && Double.isFinite(high[i]);
        }
    }

    /**
     * Series over a number line, or over named levels at their {@link #places}. In a plot that {@code isDodged}, each colour's series are
     * shifted sideways by a few pixels of their own.
     */
    record Plot(
            String id, Labels labels, List<Series> series, List<String> levels, boolean hasRhoAxis, boolean isDodged)
            implements Figure {
        public Plot(String id, Labels labels, List<Series> series, List<String> levels) {
            this(id, labels, series, levels, false, false);
        }

        public Plot(String id, Labels labels, List<Series> series) {
            this(id, labels, series, List.of());
        }

        /** Returns this plot, told whether its x axis is rho. */
        public Plot withRhoAxis(boolean isRho) {
            return new Plot(id, labels, series, levels, isRho, isDodged);
        }

        /**
         * Returns whether a line may join two places on the x axis. None may cross rho = 0: the outcome carries the factor
         * n^(1/rho), which tends to 0 from below and to infinity from above.
         */
        boolean mayJoin(double x, double otherX) {
            return !hasRhoAxis || Math.signum(x) == Math.signum(otherX);
        }

        @Override
        public List<Map<String, Object>> records() {
            List<Map<String, Object>> records = new ArrayList<>();
            for (Series one : series) {
                for (int i = 0; i < one.size(); i++) {
                    records.add(record(one, i));
                }
            }
            return records;
        }

        private Map<String, Object> record(Series one, int i) {
            boolean hasErrorBars = one.low.length > 0;
            Map<String, Object> record = new LinkedHashMap<>();
            record.put("series", one.fullName());
            record.put(labels.x, levels.isEmpty() ? (Object) one.x[i] : levels.get((int) one.x[i]));
            record.put(labels.y, one.y[i]);
            record.put("low", hasErrorBars ? one.low[i] : Double.NaN);
            record.put("high", hasErrorBars ? one.high[i] : Double.NaN);
            return record;
        }
    }

    /** A plot that is drawn more simply than its CSV file lists it, as when equal series are drawn as one. */
    record Simplified(Plot drawn, Plot listed) implements Figure {
        @Override
        public String id() {
            return listed.id();
        }

        @Override
        public Labels labels() {
            return drawn.labels();
        }

        @Override
        public List<Map<String, Object>> records() {
            return listed.records();
        }
    }

    /**
     * A value for each pair of levels.
     *
     * @param id the name of its files
     * @param labels its title and the names of its axes
     * @param xs the levels along the x axis
     * @param ys the levels along the y axis
     * @param values by x and then y; a NaN leaves its tile blank
     * @param centre the value at which the colour turns from orange to blue; NaN for shades of blue alone
     */
    record HeatMap(String id, Labels labels, List<String> xs, List<String> ys, double[][] values, double centre)
            implements Figure {
        /** The name of the values, in the CSV file and on the colour bar. */
        public static final String VALUE = "value";

        @Override
        public List<Map<String, Object>> records() {
            List<Map<String, Object>> records = new ArrayList<>();
            for (int x = 0; x < xs.size(); x++) {
                for (int y = 0; y < ys.size(); y++) {
                    Map<String, Object> record = new LinkedHashMap<>();
                    record.put(labels.x, numberOrText(xs.get(x)));
                    record.put(labels.y, numberOrText(ys.get(y)));
                    record.put(VALUE, values[x][y]);
                    records.add(record);
                }
            }
            return records;
        }

        /** As text, a level such as -10 would be guarded against becoming a spreadsheet's formula. */
        private static Object numberOrText(String level) {
            return Numbers.parse(level).isPresent() ? (Object) Double.parseDouble(level) : level;
        }
    }
}
