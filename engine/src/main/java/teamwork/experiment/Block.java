package teamwork.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Consecutive rows, held by column. One thread at a time may use it. */
public final class Block {
    private final int size;
    private final Function<String, Optional<Cells>> stored;
    private final Map<String, Optional<Cells>> read = new HashMap<>();
    private final Map<String, Cells> held = new HashMap<>();

    /** A block that asks {@code stored} for each column when it is first needed. */
    public Block(int size, Function<String, Optional<Cells>> stored) {
        this.size = size;
        this.stored = stored;
    }

    /** Returns a block of these cells. */
    public static Block of(int size, List<Cells> cells) {
        return new Block(size, name -> cells.stream()
                .filter(some -> some.column().name().equals(name))
                .findFirst());
    }

    /** Returns the number of rows. */
    public int size() {
        return size;
    }

    /**
     * Returns a column. One that results from an older release lack reads as its default.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public Cells cells(String column) {
        Cells cells = held.get(column);
        if (cells == null) {
            cells = read.computeIfAbsent(column, stored).orElseGet(() -> Defaults.of(column, this));
            held.put(column, cells);
        }
        return cells;
    }

    /** Returns whether it holds a column itself, and not by default. */
    public boolean holds(String column) {
        return read.computeIfAbsent(column, stored).isPresent();
    }

    /** Visits the rows in order. */
    public void forEachRow(Consumer<Row> visitor) {
        for (int i = 0; i < size; i++) {
            visitor.accept(new Row(this, i));
        }
    }
}
