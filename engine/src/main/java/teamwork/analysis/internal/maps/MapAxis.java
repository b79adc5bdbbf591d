package teamwork.analysis.internal.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Variation;
import teamwork.experiment.Key;
import teamwork.experiment.Range;

/**
 * One side of a map: a factor's levels in rising order, each as wide as the next. A <em>place</em> counts those widths, so that
 * level i lies from place i to place i + 1.
 */
public final class MapAxis {
    /** The most levels with games that an axis can have. */
    public static final int MOST_LEVELS = Variation.MOST_KEPT;

    /** A level counts as evenly spaced if it is within this share of a step from its even place. */
    private static final double TOLERANCE = 0.02;

    /** An even range may have this many holes for each of its values, and still be drawn as one. */
    private static final double MOST_HOLES = 0.25;

    /** How the levels lie on a number line. */
    public enum Spacing {
        /** Neighbours differ by one amount. */
        EVEN,
        /** The levels are above 0, and neighbours differ by one factor. */
        LOGARITHMIC,
        /** The levels are numbers, and no scale puts them at equal distances. */
        UNEVEN,
        /** The levels are names or whole teams. */
        NAMED
    }

    private final RowFactor factor;
    private final List<Level> levels;
    private final Map<Level, Integer> indices = new HashMap<>();
    private final Spacing spacing;

    MapAxis(RowFactor factor, SortedSet<Level> found) {
        this.factor = factor;
        List<Level> own = List.copyOf(found);
        levels = spacingOf(own) == Spacing.UNEVEN ? withHolesFilled(own).orElse(own) : own;
        levels.forEach(level -> indices.put(withoutPlace(level), indices.size()));
        spacing = spacingOf(levels);
    }

    /**
     * Inserts the few missing values of an evenly spaced sequence, such as the 0 that a range of rho leaves out. Each such hole
     * becomes a level without games, which keeps the axis to scale.
     */
    private static Optional<List<Level>> withHolesFilled(List<Level> numbers) {
        Range range = new Range(
                numbers.get(0).number(), numbers.get(numbers.size() - 1).number(), false);
        double step = IntStream.range(1, numbers.size())
                .mapToDouble(i -> numbers.get(i).number() - numbers.get(i - 1).number())
                .min()
                .orElseThrow();
        double steps = Math.rint((range.to() - range.from()) / step);
        if (steps + 1 - numbers.size() > MOST_HOLES * numbers.size()) {
            return Optional.empty();
        }
        List<Level> filled = new ArrayList<>();
        for (Level level : numbers) {
            while (filled.size() < Math.rint((level.number() - range.from()) / step)) {
                filled.add(new Level(List.of(range.at(filled.size(), steps)), ""));
            }
            filled.add(level);
        }
        return spacingOf(filled) == Spacing.EVEN ? Optional.of(filled) : Optional.empty();
    }

    private static Spacing spacingOf(List<Level> levels) {
        if (!levels.stream().allMatch(MapAxis::isNumber)) {
            return Spacing.NAMED;
        }
        if (isEven(levels, DoubleUnaryOperator.identity())) {
            return Spacing.EVEN;
        }
        return levels.get(0).number() > 0 && isEven(levels, StrictMath::log) ? Spacing.LOGARITHMIC : Spacing.UNEVEN;
    }

    private static boolean isNumber(Level level) {
        return level.numbers().size() == 1 && level.text().isEmpty();
    }

    private static boolean isEven(List<Level> levels, DoubleUnaryOperator scale) {
        int steps = levels.size() - 1;
        double first = scale.applyAsDouble(levels.get(0).number());
        double step = (scale.applyAsDouble(levels.get(steps).number()) - first) / steps;
        for (int i = 1; i < steps; i++) {
            if (Math.abs(scale.applyAsDouble(levels.get(i).number()) - (first + i * step)) > TOLERANCE * step) {
                return false;
            }
        }
        return true;
    }

    public RowFactor factor() {
        return factor;
    }

    public List<Level> levels() {
        return levels;
    }

    public int size() {
        return levels.size();
    }

    public Spacing spacing() {
        return spacing;
    }

    /** Returns whether every place has a {@linkplain #valueAt value}, so that the axis is a number line. */
    public boolean isScale() {
        return size() > 1 && (spacing == Spacing.EVEN || spacing == Spacing.LOGARITHMIC);
    }

    /** Returns the value at a place of an axis that {@link #isScale}. Each level's own value is at its middle. */
    public double valueAt(double place) {
        double first = levels.get(0).number();
        double last = levels.get(size() - 1).number();
        double share = (place - 0.5) / (size() - 1);
        return spacing == Spacing.LOGARITHMIC
                ? first * StrictMath.pow(last / first, share)
                : first + share * (last - first);
    }

    /**
     * Returns whether rho passes 0 between this level and the one before it. The outcome is not continuous there, so the cells on the
     * two sides are no neighbours.
     */
    public boolean breaksBefore(int index) {
        return index > 0
                && index < size()
                && factor.is(Key.RHO)
                && levels.get(index - 1).number() < 0
                && levels.get(index).number() > 0;
    }

    int indexOf(Level level) {
        return Objects.requireNonNull(
                indices.get(withoutPlace(level)), "the row is not of the results that made the axis");
    }

    /** A row gives a game's name without its place in the list. */
    private Level withoutPlace(Level level) {
        return factor.isName() ? new Level(List.of(), level.text()) : level;
    }
}
