package teamwork.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import teamwork.experiment.Column.Scope;
import teamwork.experiment.Column.Type;
import teamwork.learning.Run;

/** Where {@linkplain Measure measures} declare their columns. */
public final class Columns {
    private static final Columns KNOWN = new Columns(
            Stream.concat(Measure.standard().stream(), Stream.of(Measure.q(), Measure.trace(1)))
                    .toList(),
            new Bounds(1, 1, 1, 1, Run.streamVersion(), false));

    /** Fills one row of a column. */
    interface Filler {
        void fill(Trial trial, Cells cells, int row);
    }

    private record Declared(Column column, Scope scope, Filler filler) {}

    private final List<Declared> declared = new ArrayList<>();

    Columns(List<Measure> measures, Bounds bounds) {
        measures.forEach(measure -> measure.declare(this, bounds));
    }

    /** Returns whether the library has a column of this name. */
    public static boolean isKnown(String name) {
        return KNOWN.declared.stream().anyMatch(known -> known.column.name().equals(name));
    }

    /** Returns the scope of one of the library's columns. Any other is taken for a run's. */
    public static Scope scopeOf(String name) {
        return KNOWN.declared.stream()
                .filter(known -> known.column.name().equals(name))
                .map(Declared::scope)
                .findFirst()
                .orElse(Scope.RUN);
    }

    /** Declares a column of one number. */
    public void number(String name, Scope scope, ToDoubleFunction<Trial> value) {
        add(Column.of(name, Type.REAL), scope, (trial, cells, row) -> cells.set(row, 0, value.applyAsDouble(trial)));
    }

    /** Declares a column of arrays, which are padded with NaN to this shape. */
    public void numbers(String name, Scope scope, Function<Trial, double[]> values, Integer... shape) {
        add(Column.of(name, Type.REAL, shape), scope, (trial, cells, row) -> cells.set(row, values.apply(trial)));
    }

    /** Declares a column of whole numbers. */
    public void whole(String name, Scope scope, ToLongFunction<Trial> value) {
        add(Column.of(name, Type.WHOLE), scope, (trial, cells, row) -> cells.set(row, value.applyAsLong(trial)));
    }

    /** Declares a column of flags. */
    public void flag(String name, Scope scope, Predicate<Trial> value) {
        add(Column.of(name, Type.FLAG), scope, (trial, cells, row) -> cells.set(row, 0, value.test(trial) ? 1 : 0));
    }

    void add(Column column, Scope scope, Filler filler) {
        declared.add(new Declared(column, scope, filler));
    }

    List<Column> list() {
        return declared.stream().map(Declared::column).toList();
    }

    /** What a game's runs share is worked out once. */
    Block fill(List<Trial> trials) {
        List<Cells> filled = new ArrayList<>();
        for (Declared one : declared) {
            Cells cells = new Cells(one.column, trials.size());
            for (int row = 0; row < trials.size(); row++) {
                if (one.scope == Scope.GAME
                        && row > 0
                        && trials.get(row).game() == trials.get(row - 1).game()) {
                    cells.set(row, cells, row - 1);
                } else {
                    one.filler.fill(trials.get(row), cells, row);
                }
            }
            filled.add(cells);
        }
        return Block.of(trials.size(), filled);
    }

    /** Lines of differing lengths as one array, each padded with NaN. */
    static double[] padded(int lines, int width, IntFunction<double[]> line) {
        double[] table = new double[lines * width];
        Arrays.fill(table, Double.NaN);
        for (int i = 0; i < lines; i++) {
            double[] values = line.apply(i);
            System.arraycopy(values, 0, table, i * width, values.length);
        }
        return table;
    }
}
