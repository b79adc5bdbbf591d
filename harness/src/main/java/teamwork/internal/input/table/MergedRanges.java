package teamwork.internal.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Gives each row of a merged range the value that a workbook stores only in the range's first cell. A number also fills each of
 * the range's columns. A text does not, since a label or a name that runs across columns is still one text.
 */
final class MergedRanges {
    private record Open(CellRangeAddress range, Cell value) {}

    private final Queue<CellRangeAddress> ahead =
            new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    private final List<Open> open = new ArrayList<>();

    MergedRanges(List<CellRangeAddress> ranges) {
        ahead.addAll(ranges);
    }

    /** The cells that a row shows, from left to right. Rows count from 0, and must come in order. */
    List<Cell> fill(int row, List<Cell> stored) {
        open.removeIf(merged -> merged.range.getLastRow() < row);
        if (open.isEmpty() && ahead.isEmpty()) {
            return stored;
        }
        Map<Integer, Cell> shown = new TreeMap<>();
        stored.forEach(cell -> shown.put(cell.column(), cell));
        while (!ahead.isEmpty() && ahead.element().getFirstRow() <= row) {
            CellRangeAddress range = ahead.remove();
            Cell first = shown.get(range.getFirstColumn());
            if (range.getFirstRow() == row && first != null) {
                open.add(new Open(range, first));
            }
        }
        for (Open merged : open) {
            int first = merged.range.getFirstColumn();
            int last = merged.value.isStoredNumber() ? merged.range.getLastColumn() : first;
            for (int column = first; column <= Math.min(last, Sheet.MOST_COLUMNS); column++) {
                shown.put(column, merged.value.copiedTo(column, row > merged.range.getFirstRow()));
            }
        }
        return List.copyOf(shown.values());
    }
}
