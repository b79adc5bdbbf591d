package teamwork.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import teamwork.experiment.internal.PhaseRows;
import teamwork.experiment.internal.Rows;
import teamwork.game.Game;

/** Consecutive rows of results, held by column. One thread at a time may use it. */
public final class Block {
    private final int size;
    private final Function<String, Optional<Cells>> stored;
    private final boolean isChosenByResults;

    /** What {@code stored} answered for each name so far. */
    private final Map<String, Optional<Cells>> answers = new HashMap<>();

    /** The columns handed out so far, whether stored or made up for. */
    private final Map<String, Cells> handedOut = new HashMap<>();

    /** The games read back so far, by row. */
    private final Map<Integer, Game> games = new HashMap<>();

    /** A block that asks {@code stored} for each column when it is first needed. */
    public Block(int size, Function<String, Optional<Cells>> stored) {
        this(size, stored, false);
    }

    private Block(int size, Function<String, Optional<Cells>> stored, boolean isChosenByResults) {
        this.isChosenByResults = isChosenByResults;
        this.size = size;
        this.stored = stored;
    }

    /** Returns a block of these columns. */
    public static Block of(int size, List<Cells> cells) {
        return new Block(size, name -> cells.stream()
                .filter(some -> some.column().name().equals(name))
                .findFirst());
    }

    /** Returns this block with more columns. */
    public Block with(List<Cells> more) {
        Block added = of(size, more);
        return new Block(size, name -> added.stored(name).or(() -> stored(name)), isChosenByResults);
    }

    /** Returns a block of the rows that pass every filter. Its columns are copied when they are first needed. */
    Block where(List<Filter> filters) {
        int[] kept = IntStream.range(0, size)
                .filter(index -> filters.stream().allMatch(filter -> filter.test(new Row(this, index))))
                .toArray();
        boolean byResults = isChosenByResults || filters.stream().anyMatch(Filter::isOfResult);
        return new Block(kept.length, name -> rowsOf(name, kept), byResults);
    }

    /**
     * Returns a block of the rows at these places. Several such blocks may be read on different threads, as long as this one is not.
     *
     * @since 2.0.0
     */
    public Block rows(int... places) {
        int[] kept = places.clone();
        return new Block(kept.length, name -> rowsOf(name, kept), isChosenByResults);
    }

    private synchronized Optional<Cells> rowsOf(String name, int[] rows) {
        Optional<Cells> all =
                PhaseRows.needsWholeRuns(name) && PhaseRows.areIn(this) ? Optional.of(cells(name)) : stored(name);
        return all.map(cells -> rowsOf(cells, rows));
    }

    private static Cells rowsOf(Cells all, int[] rows) {
        Cells some = new Cells(all.column(), rows.length);
        for (int row = 0; row < rows.length; row++) {
            some.set(row, all, rows[row]);
        }
        return some;
    }

    /** Returns whether a {@link Filter} chose these rows by what they learned, so that chance decided how many each game has. */
    public boolean isChosenByResults() {
        return isChosenByResults;
    }

    private Optional<Cells> stored(String column) {
        return answers.computeIfAbsent(column, stored);
    }

    /** Returns a row's game. It is built once, since every column's ceiling needs it. */
    Game game(int index) {
        return games.computeIfAbsent(index, unused -> Rows.game(new Row(this, index)));
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /**
     * Returns a column. A built-in column that the block lacks is derived from the others if it can be.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public Cells cells(String column) {
        Cells cells = handedOut.get(column);
        if (cells == null) {
            cells = stored(column).orElseGet(() -> DerivedColumns.cells(column, this));
            handedOut.put(column, cells);
        }
        return cells;
    }

    /** Returns whether the block holds a column itself, so that it is not derived. */
    public boolean holds(String column) {
        return stored(column).isPresent();
    }

    /** Returns whether the block holds a column itself. */
    public boolean holds(ColumnSpec column) {
        return holds(column.name());
    }

    /** Visits the rows in order. */
    public void forEachRow(Consumer<Row> visitor) {
        for (int i = 0; i < size; i++) {
            visitor.accept(new Row(this, i));
        }
    }
}
