package teamwork.analysis;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.REGRET;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.runs.Replicates;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.experiment.internal.Formulas;
import teamwork.experiment.internal.Sources;
import teamwork.game.Regime;

/**
 * Results with one row for each game and phase. A column that the game's runs share stays as it is. Any other column of numbers becomes a mean
 * and a standard deviation, and a flag becomes a rate. Labels and dumps are left out.
 *
 * <p>The column {@code equilibria_reached} counts the equilibria that the runs ended nearest to. Where it is above 1, the means of
 * per-player columns mix different equilibria. A game in which no efforts pay has no means, as its runs learned nothing.
 */
public final class GameTable implements Source {
    private static final int BLOCK_BYTES = 1 << 20;

    private static final ColumnSpec.Whole EQUILIBRIA_REACHED =
            new ColumnSpec.Whole("equilibria_reached", Description.of(Column.Scope.GAME, "equilibria reached"));

    /** Fills one game's row of a column. */
    private interface Filler {
        void fill(Replicates game, Cells cells, int row);
    }

    /** Gives one item of a column's row from a game's runs. */
    private interface Reduction {
        double of(Replicates game, int item);
    }

    private final Source runs;
    private final Map<Column, Filler> fillers = new LinkedHashMap<>();

    /** The table of these runs. */
    public GameTable(Source runs) {
        this.runs = Sources.including(runs, regimeFlags(runs));
        // Programs rely on the order of the columns, in which those that are derived on reading come last.
        List<Column> columns = this.runs.columns();
        columns.stream().filter(column -> !comesLate(column)).forEach(this::declare);
        if (runs.holds(NEAREST_RANK) && runs.holds(REGRET)) {
            fillers.put(
                    EQUILIBRIA_REACHED.column(),
                    (game, cells, row) -> cells.set(row, game.reached().size()));
        }
        columns.stream().filter(GameTable::comesLate).forEach(this::declare);
    }

    private static boolean comesLate(Column column) {
        return isDerivedOnReading(column) || BuiltInColumns.followsDerived(column);
    }

    /** A column of the user's own may have the same name, but it has a description of its own. */
    private static boolean isDerivedOnReading(Column column) {
        return Formulas.ON_READING.stream()
                .anyMatch(formula -> formula.column().description().equals(column.description()));
    }

    /** A regime has no mean, so results that list it get the rate of each regime. */
    private static List<Column> regimeFlags(Source runs) {
        if (!runs.holds(StandardColumns.REGIME) || !runs.holds(StandardColumns.EFFORT)) {
            return List.of();
        }
        return Arrays.stream(Regime.values())
                .map(regime -> Quantities.column(Quantity.of(StandardColumns.isIn(regime)), runs))
                .toList();
    }

    private void declare(Column column) {
        String name = column.name();
        Description description = column.description().withScope(Column.Scope.GAME);
        if (name.equals(Key.REPLICATES.toString())) {
            // A shard or an unfinished folder may hold fewer runs of a game than the study asks for.
            fillers.put(column, (game, cells, row) -> cells.set(row, game.count()));
        } else if (name.equals(EPISODES.name())) {
            fillers.put(
                    column.describedAs(description),
                    (game, cells, row) -> cells.set(row, Math.round(game.mean(EPISODES))));
        } else if (name.equals(StandardColumns.STREAM.name())) {
            // Later draws only ever add runs to a game, so its first run names the oldest that made any.
            fillers.put(column.describedAs(description), (game, cells, row) -> copy(game.first(), cells, row));
        } else if (column.scope() == Column.Scope.GAME) {
            fillers.put(column, (game, cells, row) -> copy(game.first(), cells, row));
        } else if (Replicates.hasMean(column) && column.type() == Column.Type.FLAG) {
            String rate = name.equals(PASSED.name()) ? Quantity.of(PASSED).name() : name + "_rate";
            declare(rate, description, column, (game, item) -> exactRate(game, name, item));
        } else if (Replicates.hasMean(column)) {
            Description spread = Description.of(Column.Scope.GAME, "standard deviation of " + description.label())
                    .withUnit(description.unit());
            declare(name + "_mean", description, column, (game, item) -> game.mean(name, item));
            declare(name + "_sd", spread, column, (game, item) -> game.spread(name, item));
        }
    }

    private void declare(String name, Description description, Column shapedLike, Reduction statistic) {
        Column column = new Column(name, Column.Type.REAL, Double.BYTES, shapedLike.shape(), description);
        fillers.put(column, (game, cells, row) -> {
            boolean learnedNothing = game.areUnpayable();
            for (int item = 0; item < column.items(); item++) {
                cells.set(row, item, learnedNothing ? Double.NaN : statistic.of(game, item));
            }
        });
    }

    private static void copy(Row from, Cells to, int row) {
        to.set(row, from.block().cells(to.column().name()), from.index());
    }

    /** A running mean gathers rounding errors, so the rate is taken from the whole number of runs that it stands for. */
    private static double exactRate(Replicates game, String flag, int item) {
        double count = (double) game.count();
        return Math.rint(game.mean(flag, item) * count) / count;
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(fillers.keySet());
    }

    @Override
    public void run(Consumer<Block> sink) {
        BlockBuilder blocks = new BlockBuilder(sink);
        Replicates.forEach(runs, blocks::add);
        blocks.flush();
    }

    /** Collects games' rows into blocks, and hands each block over when it is full. */
    private final class BlockBuilder {
        private final Consumer<Block> sink;
        private final List<Filler> steps = List.copyOf(fillers.values());
        private final int capacity = (int) Math.max(
                1, BLOCK_BYTES / columns().stream().mapToLong(Column::rowBytes).sum());
        private List<Cells> cells = List.of();
        private int rows;

        BlockBuilder(Consumer<Block> sink) {
            this.sink = sink;
        }

        void add(Replicates game) {
            if (rows == 0) {
                cells = columns().stream()
                        .map(column -> new Cells(column, capacity))
                        .toList();
            }
            for (int column = 0; column < steps.size(); column++) {
                steps.get(column).fill(game, cells.get(column), rows);
            }
            rows++;
            if (rows == capacity) {
                flush();
            }
        }

        void flush() {
            if (rows > 0) {
                sink.accept(Block.of(rows, cells));
                rows = 0;
            }
        }
    }
}
