package teamwork.experiment.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Row;
import teamwork.experiment.StandardColumns;

/**
 * A column of single values that follow from other columns.
 *
 * @param column what it gives
 * @param inputs the names of the columns that results must hold for it
 * @param fill sets one row of the column's cells
 */
public record Formula(Column column, List<String> inputs, BiConsumer<Row, Cells> fill) {
    public static Formula ofNumber(Column column, List<String> inputs, ToDoubleFunction<Row> value) {
        return new Formula(column, inputs, (row, cells) -> cells.set(row.index(), 0, value.applyAsDouble(row)));
    }

    static Formula ofText(Column column, List<String> inputs, Function<Row, String> value) {
        return new Formula(column, inputs, (row, cells) -> cells.set(row.index(), value.apply(row)));
    }

    /** Returns this formula for a value that all the runs of a game share. It is then worked out once for each game. */
    Formula onceAGame() {
        return new Formula(column, inputs, (row, cells) -> {
            if (continuesGame(row)) {
                cells.set(row.index(), cells, row.index() - 1);
            } else {
                fill.accept(row, cells);
            }
        });
    }

    private static boolean continuesGame(Row row) {
        Block block = row.block();
        return row.index() > 0
                && block.holds(StandardColumns.GAME)
                && block.cells(StandardColumns.GAME.name()).same(row.index(), row.index() - 1)
                && PhaseRows.phase(row) == PhaseRows.phase(new Row(block, row.index() - 1));
    }

    public Cells applyTo(Block block) {
        Cells cells = new Cells(column, block.size());
        block.forEachRow(row -> fill.accept(row, cells));
        return cells;
    }
}
