package teamwork.internal.input.table;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One row of a file. It keeps only the cells that hold something, so that empty ones cost nothing.
 *
 * @param number where it starts in the file, from 1
 * @param width the number of its cells, with the empty ones
 * @param cells those that hold something, from left to right
 * @param hidden whether a workbook hides it
 */
public record Line(long number, int width, List<Cell> cells, boolean hidden) {
    private static final Comparator<Cell> BY_COLUMN = Comparator.comparingInt(Cell::column);

    /** The cell in a column, which may be empty. */
    public Cell cell(int column) {
        Cell empty = Cell.ofText(column, "");
        int found = Collections.binarySearch(cells, empty, BY_COLUMN);
        return found < 0 ? empty : cells.get(found);
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** This line with the cells of some columns alone. */
    public Line only(Collection<Integer> columns) {
        return new Line(
                number,
                width,
                cells.stream().filter(cell -> columns.contains(cell.column())).toList(),
                hidden);
    }

    boolean isFilled(int column) {
        return !text(column).isEmpty();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(cell -> DecimalMark.isNumber(cell.text()));
    }

    /** Whether it is blank, or a comment. */
    boolean isIdle() {
        return cells.isEmpty() || (width == 1 && cells.get(0).kind() == Cell.Kind.TEXT && text(0).startsWith("#"));
    }
}
