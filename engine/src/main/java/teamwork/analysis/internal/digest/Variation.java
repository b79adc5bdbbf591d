package teamwork.analysis.internal.digest;

import java.util.DoubleSummaryStatistics;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.agrona.collections.Long2ObjectHashMap;
import teamwork.analysis.Level;
import teamwork.experiment.Range;
import teamwork.experiment.Variable;

/** The levels that a factor takes in some results. A {@link Survey} fills it. */
public final class Variation {
    /** With more levels than this a factor counts as continuous. */
    public static final int MOST_LEVELS = 25;

    /** The levels themselves are kept up to this many, which is as many as a map's axis can have. */
    public static final int MOST_KEPT = 1000;

    /** Values are binned by their logarithm if the highest is this many times the lowest, and they are crowded. */
    private static final double WIDE = 8;

    /** Values are crowded if their mean lies within this share of their range from the lowest. */
    private static final double CROWDED = 0.4;

    private final RowFactor factor;
    private final Predicate<Level> isWanted;
    private final Long2ObjectHashMap<Level> levels = new Long2ObjectHashMap<>();
    private final NameOrder names = new NameOrder();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private boolean numeric = true;

    Variation(RowFactor factor, Predicate<Level> isWanted) {
        this.factor = factor;
        this.isWanted = isWanted;
    }

    void add(Level level, long hash) {
        numeric &= level.numbers().size() <= 1 && level.text().isEmpty();
        if (!level.numbers().isEmpty()) {
            range.accept(level.number());
        }
        if (levels.size() <= MOST_KEPT && !levels.containsKey(hash) && isWanted.test(level)) {
            levels.put(hash, names.place(factor, level));
        }
    }

    public RowFactor factor() {
        return factor;
    }

    /** Returns the levels in order. If there are more than {@link #MOST_KEPT}, it returns one more than that. */
    public NavigableSet<Level> levels() {
        return new TreeSet<>(levels.values());
    }

    /** Returns whether the factor has too many levels to show each. */
    public boolean isContinuous() {
        return levels.size() > MOST_LEVELS;
    }

    /** Returns whether each level is one number. */
    public boolean isNumeric() {
        return numeric;
    }

    /** Returns whether the factor is a trait of the whole team, and some team's members differ in it. */
    public boolean hasUnlikePlayers() {
        return !numeric && factor.variable().filter(Variable::takesList).isPresent();
    }

    /** Returns the number of levels, or 26 if there are more than 25. */
    public int size() {
        return Math.min(levels.size(), MOST_LEVELS + 1);
    }

    /** Returns the factor, in bins if it is continuous and numeric. */
    public RowFactor shown() {
        boolean wide = range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
        boolean crowded = range.getAverage() - range.getMin() < CROWDED * (range.getMax() - range.getMin());
        return isContinuous() && numeric
                ? factor.binned(new Range(range.getMin(), range.getMax(), wide && crowded))
                : factor;
    }
}
