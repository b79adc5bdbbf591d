package teamwork.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import teamwork.experiment.Column.Scope;
import teamwork.experiment.internal.Formula;

/**
 * Where a {@link Measure} declares its columns, and says how each is filled. Declare a column by a {@link ColumnSpec} to give it a
 * unit, a range or a twin, or by its name for a plain one.
 */
public final class Columns {
    /** What is worked out, and not learned, may differ between releases by this much. */
    private static final double LAST_DIGITS = 1e-9;

    /** Fills one row of a column. */
    interface Filler {
        void fill(Trial trial, Cells cells, int row);
    }

    /** A column, and the way to fill it for the trials of a block. The block holds the columns declared before it. */
    interface Declared {
        Column column();

        Cells fill(List<Trial> trials, Block earlier);
    }

    /** A column that is filled from each trial. {@code isKept} is as in {@link Measure#isKept}. */
    private record Measured(Column column, boolean isKept, Filler filler) implements Declared {
        @Override
        public Cells fill(List<Trial> trials, Block earlier) {
            Cells cells = new Cells(column, trials.size());
            boolean isShared = column.scope() == Scope.GAME;
            for (int row = 0; row < trials.size(); row++) {
                Trial trial = trials.get(row);
                Row stored = trial.stored();
                if (isShared && row > 0 && trial.game() == trials.get(row - 1).game()) {
                    cells.set(row, cells, row - 1);
                } else if (!isShared && isKept && stored != null) {
                    cells.set(row, stored.block().cells(column.name()), stored.index());
                } else {
                    filler.fill(trial, cells, row);
                }
            }
            if (!isKept) {
                restoreLastDigits(trials, cells);
            }
            return cells;
        }

        /** A stored value stands, bit for bit, wherever working it out again has only confirmed it. */
        private void restoreLastDigits(List<Trial> trials, Cells cells) {
            for (int row = 0; row < trials.size(); row++) {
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
        public Cells fill(List<Trial> trials, Block earlier) {
            return formula.applyTo(earlier);
        }
    }

    private final List<Declared> declared = new ArrayList<>();
    private final boolean isKept;

    private Columns(boolean isKept) {
        this.isKept = isKept;
    }

    /** Returns what a measure declares for a study within these bounds. */
    static List<Declared> of(Measure measure, Bounds bounds) {
        Columns columns = new Columns(measure.isKept());
        measure.declare(columns, bounds);
        return columns.declared;
    }

    /** Returns the built-in columns, as they are for a team of one. */
    public static List<Column> known() {
        return StandardColumns.all();
    }

    /** Returns the built-in column of this name, as it is for a team of one. */
    public static Optional<Column> known(String name) {
        return StandardColumns.named(name);
    }

    /** Declares a column of one real number. */
    public void number(ColumnSpec.Real spec, ToDoubleFunction<Trial> value) {
        add(spec.column(), (trial, cells, row) -> cells.set(row, 0, value.applyAsDouble(trial)));
    }

    /** Declares a column of arrays, which are padded with NaN to this shape. */
    public void numbers(ColumnSpec.Reals spec, Function<Trial, double[]> values, Integer... shape) {
        add(spec.column(shape), (trial, cells, row) -> cells.set(row, values.apply(trial)));
    }

    /** Declares a column of whole numbers. */
    public void whole(ColumnSpec.Whole spec, ToLongFunction<Trial> value) {
        add(spec.column(), (trial, cells, row) -> cells.set(row, value.applyAsLong(trial)));
    }

    /** Declares a column of flags. */
    public void flag(ColumnSpec.Flag spec, Predicate<Trial> value) {
        add(spec.column(), (trial, cells, row) -> cells.set(row, 0, value.test(trial) ? 1 : 0));
    }

    /** Declares a column of text of up to so many code points. */
    public void text(ColumnSpec.Text spec, Function<Trial, String> value, int length) {
        add(spec.column(length), (trial, cells, row) -> cells.set(row, value.apply(trial)));
    }

    /** Declares a plain column of one number. */
    public void number(String name, Scope scope, ToDoubleFunction<Trial> value) {
        number(new ColumnSpec.Real(name, Description.plain(scope, name, Column.Type.REAL)), value);
    }

    /** Declares a plain column of arrays, which are padded with NaN to this shape. */
    public void numbers(String name, Scope scope, Function<Trial, double[]> values, Integer... shape) {
        numbers(new ColumnSpec.Reals(name, Description.plain(scope, name, Column.Type.REAL)), values, shape);
    }

    /** Declares a plain column of whole numbers. */
    public void whole(String name, Scope scope, ToLongFunction<Trial> value) {
        whole(new ColumnSpec.Whole(name, Description.plain(scope, name, Column.Type.WHOLE)), value);
    }

    /** Declares a plain column of flags. */
    public void flag(String name, Scope scope, Predicate<Trial> value) {
        flag(new ColumnSpec.Flag(name, Description.plain(scope, name, Column.Type.FLAG)), value);
    }

    /** Declares a column of single values that follow from the columns before it. */
    public void derived(Column column, Scope scope, ToDoubleFunction<Row> formula) {
        Column scoped = column.describedAs(column.description().withScope(scope));
        declared.add(new Derived(Formula.ofNumber(scoped, List.of(), formula)));
    }

    private void add(Column column, Filler filler) {
        declared.add(new Measured(column, isKept, filler));
    }
}
