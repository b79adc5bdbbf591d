package teamwork.internal.report;

import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teamwork.experiment.Range;
import teamwork.internal.text.Numbers;

/** The values seen along one axis of a figure: each on its own while they are few, and in even bins otherwise. */
final class Scale {
    private static final int MOST_LEVELS = 25;
    private static final int BINS = 16;

    /** Values that range more than this factor are binned by their logarithm. */
    private static final double WIDE = 8;

    private static final double CROWDED = 0.4;

    private final NavigableSet<Double> levels = new TreeSet<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    void observe(double value) {
        if (!Double.isNaN(value)) {
            range.accept(value);
            if (!binned()) {
                levels.add(value);
            }
        }
    }

    boolean binned() {
        return levels.size() > MOST_LEVELS;
    }

    int size() {
        return binned() ? BINS : levels.size();
    }

    /** -1 for NaN. */
    int level(double value) {
        if (Double.isNaN(value)) {
            return -1;
        }
        if (!binned()) {
            return levels.headSet(value).size();
        }
        Range range = range();
        double share = range.log()
                ? Math.log(value / range.from()) / Math.log(range.to() / range.from())
                : (value - range.from()) / (range.to() - range.from());
        return Math.min((int) (share * BINS), BINS - 1);
    }

    /** Each level, or each bin's middle. */
    DoubleStream values() {
        return binned()
                ? IntStream.range(0, BINS).mapToDouble(this::middle)
                : levels.stream().mapToDouble(level -> level);
    }

    /** Rounded to about a tenth of the bin's width. */
    private double middle(int bin) {
        double width = range().at(bin + 1, BINS) - range().at(bin, BINS);
        int places = (int) Math.ceil(-Math.log10(Math.max(width, Double.MIN_NORMAL) / 4));
        return Numbers.decimal(range().at(bin + 0.5, BINS))
                .setScale(places, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Even steps from near 0 range a large factor too, so a log scale also needs the values to crowd at the low end. */
    private Range range() {
        boolean wide = range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
        boolean crowded = range.getAverage() - range.getMin() < CROWDED * (range.getMax() - range.getMin());
        return new Range(range.getMin(), range.getMax(), wide && crowded);
    }
}
