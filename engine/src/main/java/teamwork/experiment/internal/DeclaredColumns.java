package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import teamwork.experiment.Block;
import teamwork.experiment.Bounds;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Column.Scope;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Row;
import teamwork.experiment.Trial;

/** The columns that one measure declares, each with the way to fill it. */
final class DeclaredColumns implements Columns {
    /** What is worked out, and not learned, may differ between releases by this much. */
    private static final double LAST_DIGITS = 1e-9;

    /** Fills one row of a column. */
    interface Filler {
        void fill(Trial trial, Cells cells, int row);
    }

    /** A column, and the way to fill it for the trials of a block. */
    interface Declared {
        Column column();

        /**
         * Fills in the rows of one game, which run from {@code first} to before {@code end}.
         *
         * @param isExact whether working the game's stored rows out again would give the same bits
         */
        default void fillGame(List<LazyTrial> trials, int first, int end, boolean isExact, Cells cells) {}

        /** Returns the whole column, once every game is filled in. The block holds the columns declared before it. */
        default Cells finish(Cells cells, Block earlier) {
            return cells;
        }
    }

    /** A column that is filled from each trial. It {@code isKept} unless its measure is {@link Recomputed}. */
    private record Measured(Column column, boolean isKept, Filler filler) implements Declared {
        @Override
        public void fillGame(List<LazyTrial> trials, int first, int end, boolean isExact, Cells cells) {
            boolean isShared = column.scope() == Scope.GAME;
            for (int row = first; row < end; row++) {
                LazyTrial trial = trials.get(row);
                Row stored = trial.stored();
                int ofRunBefore = row - trial.whole().phases();
                if (isShared && ofRunBefore >= first) {
                    cells.set(row, cells, ofRunBefore);
                } else if (stored != null
                        && (isKept ? !isShared : isExact && stored.block().holds(column.name()))) {
                    cells.set(row, stored.block().cells(column.name()), stored.index());
                } else {
                    filler.fill(trial, cells, row);
                }
            }
            if (!isKept && !isExact) {
                restoreLastDigits(trials, first, end, cells);
            }
        }

        /** A stored value stands, bit for bit, wherever working it out again has only confirmed it. */
        private void restoreLastDigits(List<LazyTrial> trials, int first, int end, Cells cells) {
            for (int row = first; row < end; row++) {
                Row stored = trials.get(row).stored();
                if (stored != null && stored.block().holds(column.name()) && confirms(cells, row, stored)) {
                    cells.set(row, stored.block().cells(column.name()), stored.index());
                }
            }
        }

        private boolean confirms(Cells cells, int row, Row stored) {
            if (column.type() != Column.Type.REAL) {
                return false;
            }
            int storedItems = stored.width(column.name());
            for (int item = 0; item < column.items(); item++) {
                double old = item < storedItems ? stored.number(column.name(), item) : Double.NaN;
                double tolerance = LAST_DIGITS * Math.max(1, Math.abs(old));
                double again = cells.number(row, item);
                if (Double.compare(old, again) != 0 && !(Math.abs(old - again) <= tolerance)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A column that follows from other columns. */
    private record Derived(Formula formula) implements Declared {
        @Override
        public Column column() {
            return formula.column();
        }

        @Override
        public Cells finish(Cells cells, Block earlier) {
            return formula.applyTo(earlier);
        }
    }

    private final List<Declared> declared = new ArrayList<>();
    private final boolean isKept;

    private DeclaredColumns(boolean isKept) {
        this.isKept = isKept;
    }

    /** Returns what a measure declares for a study within these bounds. */
    static List<Declared> of(Measure measure, Bounds bounds) {
        DeclaredColumns columns = new DeclaredColumns(!(measure instanceof Recomputed));
        measure.declare(columns, bounds);
        return columns.declared;
    }

    @Override
    public void number(ColumnSpec.Real spec, ToDoubleFunction<Trial> value) {
        add(spec.column(), (trial, cells, row) -> cells.set(row, 0, value.applyAsDouble(trial)));
    }

    @Override
    public void numbers(ColumnSpec.Reals spec, Function<Trial, double[]> values, Integer... shape) {
        add(spec.column(shape), (trial, cells, row) -> cells.set(row, values.apply(trial)));
    }

    @Override
    public void whole(ColumnSpec.Whole spec, ToLongFunction<Trial> value) {
        add(spec.column(), (trial, cells, row) -> cells.set(row, value.applyAsLong(trial)));
    }

    @Override
    public void shorts(ColumnSpec.Shorts spec, Function<Trial, short[]> values, Integer... shape) {
        add(spec.column(shape), (trial, cells, row) -> {
            short[] own = values.apply(trial);
            long items = Math.max(cells.column().items(), own.length);
            for (int item = 0; item < items; item++) {
                cells.set(row, item, item < own.length ? own[item] : Double.NaN);
            }
        });
    }

    @Override
    public void flag(ColumnSpec.Flag spec, Predicate<Trial> value) {
        add(spec.column(), (trial, cells, row) -> cells.set(row, 0, value.test(trial) ? 1 : 0));
    }

    @Override
    public void text(ColumnSpec.Text spec, Function<Trial, String> value, int length) {
        add(spec.column(length), (trial, cells, row) -> cells.set(row, value.apply(trial)));
    }

    @Override
    public void derived(ColumnSpec.Real spec, ToDoubleFunction<Row> formula) {
        declared.add(new Derived(Formula.ofNumber(spec.column(), List.of(), formula)));
    }

    private void add(Column column, Filler filler) {
        declared.add(new Measured(column, isKept, filler));
    }
}
