package teamwork.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Columns;
import teamwork.experiment.Source;

/** Results with a row a game: each learned column becomes a mean and a standard deviation, and each flag a rate. */
public final class GameTable implements Source {
    private static final int BLOCK_BYTES = 1 << 20;

    private interface Filler {
        void fill(Replicates game, Cells cells, int row);
    }

    private final Source runs;
    private final Map<Column, Filler> fillers = new LinkedHashMap<>();

    /** The table of these runs. */
    public GameTable(Source runs) {
        this.runs = runs;
        for (Column column : runs.columns()) {
            String name = column.name();
            Column.Scope scope = Columns.scopeOf(name);
            if (name.equals("replicates")) {
                fillers.put(column, (game, cells, row) -> cells.set(row, game.count()));
            } else if (name.equals("episodes")) {
                fillers.put(column, (game, cells, row) -> cells.set(row, Math.round(game.mean(name))));
            } else if (scope == Column.Scope.GAME) {
                fillers.put(
                        column,
                        (game, cells, row) -> cells.set(
                                row,
                                game.first().block().cells(name),
                                game.first().index()));
            } else if (scope == Column.Scope.RUN && column.type() == Column.Type.FLAG) {
                add(
                        column,
                        name.equals("passed") ? "pass_rate" : name + "_rate",
                        (game, item) -> Math.rint(game.mean(name) * (double) game.count()) / (double) game.count());
            } else if (scope == Column.Scope.RUN) {
                add(column, name + "_mean", (game, item) -> game.mean(name, item));
                add(column, name + "_sd", (game, item) -> game.spread(name, item));
            }
        }
    }

    private void add(Column of, String name, ToDoubleBiFunction<Replicates, Integer> value) {
        fillers.put(new Column(name, Column.Type.REAL, Double.BYTES, of.shape()), (game, cells, row) -> {
            for (int item = 0; item < of.items(); item++) {
                cells.set(row, item, value.applyAsDouble(game, item));
            }
        });
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(fillers.keySet());
    }

    @Override
    public void run(Consumer<Block> sink) {
        int size = (int) Math.max(
                1, BLOCK_BYTES / columns().stream().mapToLong(Column::rowBytes).sum());
        List<Filler> steps = List.copyOf(fillers.values());
        List<Cells> open = new ArrayList<>();
        int[] rows = {0};
        Runnable flush = () -> {
            sink.accept(Block.of(rows[0], List.copyOf(open)));
            open.clear();
            rows[0] = 0;
        };
        Replicates.forEach(runs, game -> {
            if (open.isEmpty()) {
                columns().forEach(column -> open.add(new Cells(column, size)));
            }
            for (int i = 0; i < steps.size(); i++) {
                steps.get(i).fill(game, open.get(i), rows[0]);
            }
            if (++rows[0] == size) {
                flush.run();
            }
        });
        if (rows[0] > 0) {
            flush.run();
        }
    }
}
