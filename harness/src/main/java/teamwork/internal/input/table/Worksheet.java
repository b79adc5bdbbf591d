package teamwork.internal.input.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** The lines of one sheet of a workbook that hold something. Each pass reads them anew. */
final class Worksheet implements Iterable<Line> {
    private final String source;
    private final org.apache.poi.ss.usermodel.Sheet sheet;
    private final WorkbookCells values;

    /** {@code uncomputed} says that the workbook asks for its formulas to be computed when it is opened. */
    Worksheet(String source, org.apache.poi.ss.usermodel.Sheet sheet, boolean uncomputed) {
        this.source = source;
        this.sheet = sheet;
        values = new WorkbookCells(uncomputed);
    }

    String name() {
        return sheet.getSheetName().strip();
    }

    /** The lines as they are stored, with the value of a merged range in its first cell alone. */
    @Override
    public Iterator<Line> iterator() {
        return new Pass(new MergedRanges(List.of()), any -> true);
    }

    /**
     * The rows of a table as the sheet shows them.
     *
     * @param lines with the merged ranges filled in
     * @param hidden the numbers of those that the sheet hides
     */
    record Body(Iterable<Line> lines, List<Long> hidden) {}

    /** Reads the sheet to its end, where its merged ranges are listed. Those of the header and the title stay as they are. */
    Body below(Line header) {
        List<Long> hidden = new ArrayList<>();
        new Pass(new MergedRanges(List.of()), row -> row.getZeroHeight() && row.getRowNum() + 1 > header.number())
                .forEachRemaining(line -> hidden.add(line.number()));
        List<CellRangeAddress> merged = sheet.getMergedRegions().stream()
                .filter(range -> range.getFirstRow() + 1 > header.number())
                .toList();
        return new Body(() -> new Pass(new MergedRanges(merged), any -> true), hidden);
    }

    private final class Pass implements Iterator<Line> {
        private final MergedRanges merged;
        private final Predicate<Row> wanted;
        private @Nullable Iterator<Row> rows;
        private @Nullable Line ahead;
        private long characters;

        Pass(MergedRanges merged, Predicate<Row> wanted) {
            this.wanted = wanted;
            this.merged = merged;
        }

        @Override
        public boolean hasNext() {
            try {
                if (rows == null) {
                    rows = sheet.iterator();
                }
                while (ahead == null && rows.hasNext()) {
                    Row row = rows.next();
                    ahead = wanted.test(row) ? read(row) : null;
                }
            } catch (RuntimeException fault) {
                throw Workbook.refusal(source, fault);
            }
            return ahead != null;
        }

        @Override
        public Line next() {
            Line line = hasNext() ? ahead : null;
            if (line == null) {
                throw new NoSuchElementException();
            }
            ahead = null;
            return line;
        }

        private @Nullable Line read(Row row) {
            List<Cell> stored = new ArrayList<>();
            row.forEach(cell -> stored.add(values.read(cell)));
            stored.removeIf(cell -> cell.text().isEmpty());
            if (stored.isEmpty()) {
                return null;
            }
            List<Cell> cells = merged.fill(row.getRowNum(), stored);
            int width = cells.get(cells.size() - 1).column() + 1;
            if (width > Sheet.MOST_COLUMNS) {
                throw new BadInput(source, Sheet.TOO_WIDE);
            }
            cells.forEach(cell -> characters += cell.text().length());
            if (characters > Sheet.MOST_BYTES) {
                throw new BadInput(
                        source, "holds more than " + Numbers.bytes(Sheet.MOST_BYTES) + " of text, the limit");
            }
            return new Line(row.getRowNum() + 1L, width, cells, row.getZeroHeight());
        }
    }
}
