package teamwork.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Column.Scope;
import teamwork.learning.Run;

/** Where {@linkplain Measure measures} declare their columns. */
public final class Columns {
    private static final Map<String, Declared> KNOWN = new Columns(
                    Stream.concat(
                                    Measure.standard().stream(),
                                    Stream.of(
                                            Derived.ON_READING,
                                            Derived.PLAYED,
                                            Measure.logit(),
                                            Measure.q(),
                                            Measure.trace(1)))
                            .toList(),
                    new Bounds(1, 1, 1, 1, Run.streamVersion(), false, true, false))
            .declared.stream()
                    .collect(Collectors.toMap(
                            one -> one.column.name(), one -> one, (one, other) -> one, LinkedHashMap::new));

    /** Fills one row of a column. */
    interface Filler {
        void fill(Trial trial, Cells cells, int row);
    }

    /** A column has a filler or a formula. {@code isKept} says that a stored value is taken as it is. */
    private record Declared(
            Column column,
            Scope scope,
            boolean isKept,
            @Nullable Filler filler,
            @Nullable ToDoubleFunction<Row> formula) {
        Cells derive(Block block) {
            Cells cells = new Cells(column, block.size());
            block.forEachRow(row ->
                    cells.set(row.index(), 0, Objects.requireNonNull(formula).applyAsDouble(row)));
            return cells;
        }
    }

    private final List<Declared> declared = new ArrayList<>();
    private boolean keeping;

    Columns(List<Measure> measures, Bounds bounds) {
        for (Measure measure : measures) {
            keeping = measure.isKept();
            measure.declare(this, bounds);
        }
    }

    /** Returns the library's columns, as they are for a team of one. */
    public static List<Column> known() {
        return KNOWN.values().stream().map(Declared::column).toList();
    }

    /** Returns the one of this name. */
    public static Optional<Column> known(String name) {
        return Optional.ofNullable(KNOWN.get(name)).map(Declared::column);
    }

    /** Returns the scope of one of the library's columns. Any other is taken for a run's. */
    public static Scope scopeOf(String name) {
        return Optional.ofNullable(KNOWN.get(name)).map(Declared::scope).orElse(Scope.RUN);
    }

    static Optional<Cells> derive(String name, Block block) {
        return Optional.ofNullable(KNOWN.get(name))
                .filter(one -> one.formula != null)
                .map(one -> one.derive(block));
    }

    /** Declares a column of one number. */
    public void number(String name, Scope scope, ToDoubleFunction<Trial> value) {
        add(
                Column.of(name, Column.Type.REAL),
                scope,
                (trial, cells, row) -> cells.set(row, 0, value.applyAsDouble(trial)));
    }

    /** Declares a column of arrays, which are padded with NaN to this shape. */
    public void numbers(String name, Scope scope, Function<Trial, double[]> values, Integer... shape) {
        add(
                Column.of(name, Column.Type.REAL, shape),
                scope,
                (trial, cells, row) -> cells.set(row, values.apply(trial)));
    }

    /** Declares a column of whole numbers. */
    public void whole(String name, Scope scope, ToLongFunction<Trial> value) {
        add(Column.of(name, Column.Type.WHOLE), scope, (trial, cells, row) -> cells.set(row, value.applyAsLong(trial)));
    }

    /** Declares a column of flags. */
    public void flag(String name, Scope scope, Predicate<Trial> value) {
        add(
                Column.of(name, Column.Type.FLAG),
                scope,
                (trial, cells, row) -> cells.set(row, 0, value.test(trial) ? 1 : 0));
    }

    /** Declares a column of single values that follow from the columns before it. */
    public void derived(Column column, Scope scope, ToDoubleFunction<Row> formula) {
        declared.add(new Declared(column, scope, false, null, formula));
    }

    void add(Column column, Scope scope, Filler filler) {
        declared.add(new Declared(column, scope, keeping && scope != Scope.GAME, filler, null));
    }

    Columns withoutTraining() {
        declared.removeIf(one -> one.scope != Scope.GAME && !one.column.name().equals("replicate"));
        return this;
    }

    List<Column> list() {
        return declared.stream().map(Declared::column).toList();
    }

    /** What a game's runs share is worked out once. */
    Block fill(List<Trial> trials) {
        List<Cells> filled = new ArrayList<>();
        Block block = Block.of(trials.size(), filled);
        for (Declared one : declared) {
            Cells cells = one.filler == null ? one.derive(block) : new Cells(one.column, trials.size());
            for (int row = 0; row < trials.size() && one.filler != null; row++) {
                Trial trial = trials.get(row);
                if (one.scope == Scope.GAME
                        && row > 0
                        && trial.game() == trials.get(row - 1).game()) {
                    cells.set(row, cells, row - 1);
                } else if (one.isKept && trial.stored != null) {
                    cells.set(row, trial.stored.block().cells(one.column.name()), trial.stored.index());
                } else {
                    one.filler.fill(trial, cells, row);
                }
            }
            filled.add(cells);
        }
        return block;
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
