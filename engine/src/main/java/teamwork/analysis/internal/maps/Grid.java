package teamwork.analysis.internal.maps;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import teamwork.analysis.Factor;
import teamwork.analysis.Level;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.internal.GameBoundary;

/** The cells of a map: one for each level of x with each level of y. */
public record Grid(MapAxis x, MapAxis y) {
    /** Says that a factor has more than {@link MapAxis#MOST_LEVELS} levels. */
    public static final class TooManyLevels extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooManyLevels(Factor factor) {
            super(factor + " takes more than 1,000 values, and a map gives each value its own cells");
        }
    }

    /**
     * Returns the grid that holds some rows.
     *
     * @param kept the rows to be mapped; one or more
     * @param all the results that they were picked from. A level of theirs that lies between kept ones stays on the axis, so that
     *     what was left out shows as a gap
     * @throws TooManyLevels if the kept rows have too many levels of either factor
     */
    public static Grid of(MapKey x, MapKey y, Source kept, Source all) {
        Levels xs = new Levels(x);
        Levels ys = new Levels(y);
        forEachGame(kept, row -> {
            xs.add(row);
            ys.add(row);
        });
        if (!kept.equals(all)) {
            forEachGame(all, row -> {
                xs.addIfBetween(row);
                ys.addIfBetween(row);
            });
        }
        return new Grid(xs.axis(), ys.axis());
    }

    private static void forEachGame(Source source, Consumer<Row> visitor) {
        GameBoundary boundary = new GameBoundary();
        source.forEachRow(row -> {
            if (boundary.isCrossedAt(row)) {
                visitor.accept(row);
            }
        });
    }

    public int cells() {
        return x.size() * y.size();
    }

    /** Returns the number of the cell at these levels, each counted from 0. */
    public int cell(int xIndex, int yIndex) {
        return xIndex * y.size() + yIndex;
    }

    /** Returns which level of x a cell has, counted from 0. */
    public int xOf(int cell) {
        return cell / y.size();
    }

    /** Returns which level of y a cell has, counted from 0. */
    public int yOf(int cell) {
        return cell % y.size();
    }

    int cellOf(Row row) {
        return cell(x.indexOf(row), y.indexOf(row));
    }

    /** Collects the levels of one axis. */
    private static final class Levels {
        private final MapKey key;
        private final NavigableSet<Level> kept = new TreeSet<>();
        private final NavigableSet<Level> gaps = new TreeSet<>();

        Levels(MapKey key) {
            this.key = key;
        }

        void add(Row row) {
            kept.add(key.level(row));
            if (kept.size() > MapAxis.MOST_LEVELS) {
                throw new TooManyLevels(key.factor());
            }
        }

        void addIfBetween(Row row) {
            Level level = key.level(row);
            boolean isBetween = level.compareTo(kept.first()) > 0 && level.compareTo(kept.last()) < 0;
            if (isBetween && gapsFit() && !kept.contains(level)) {
                gaps.add(level);
            }
        }

        private boolean gapsFit() {
            return kept.size() + gaps.size() <= MapAxis.MOST_LEVELS;
        }

        /** If the levels that a filter left out would make too many, they are dropped, and the axis may become uneven. */
        MapAxis axis() {
            NavigableSet<Level> shown = new TreeSet<>(kept);
            if (gapsFit()) {
                shown.addAll(gaps);
            }
            return new MapAxis(key, shown);
        }
    }
}
