package teamwork.internal.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Consecutive rows, held by column. */
public final class Rows {
    private final Map<String, Cells> cells = new HashMap<>();
    private final int size;

    public Rows(List<Column> columns, int size) {
        this.size = size;
        columns.forEach(column -> cells.put(column.name(), new Cells(column, size)));
    }

    public int size() {
        return size;
    }

    /** Sets a number, an array of doubles, a flag or text. */
    public void put(String column, int row, Object value) {
        cells(column).put(row, value);
    }

    Cells cells(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }
}
