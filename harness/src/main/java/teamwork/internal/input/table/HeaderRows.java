package teamwork.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells which lines beside a header belong to it: a second row, a row of units, or the higher steps of a stepped header.
 *
 * <p>In a header of two rows, a <em>group</em> is a heading that spans several columns. It is saved in the first of them, and
 * leaves the others empty.
 */
final class HeaderRows {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\(.*[\\p{L}%-].*\\)|\\[.*]|[-–—]|(in )?%|units?|text|string|number|numeric|integer"
                    + "|points|pts\\.?|marks|percent(age)?|share|fraction|dimensionless|unitless|(/|out of) ?[\\d.,]+|0 ?(-|–|to|\\.\\.) ?\\d+");
    private static final Pattern ORDINAL = Pattern.compile("[1-9]\\d?");

    private HeaderRows() {}

    static boolean isUnits(Line line) {
        return line.cells().stream().allMatch(cell -> UNIT.matcher(cell.text()).matches());
    }

    /** A second row names the columns of a group, and has no numbers but those that count such columns. */
    static boolean isSecondRow(Line line, Line header) {
        List<Cell> alone = header.cells().stream()
                .filter(heading -> !isGroup(heading, header, line))
                .toList();
        if (alone.size() == header.cells().size()) {
            return false;
        }
        for (Cell cell : line.cells()) {
            if (DecimalMark.isNumber(cell.text())
                    && !ORDINAL.matcher(cell.text()).matches()) {
                return false;
            }
        }
        // A row of data would have something under the first heading, which is usually that of the names.
        Cell first = header.cells().get(0);
        if (alone.contains(first)) {
            return !line.isFilled(first.column());
        }
        return alone.stream().noneMatch(heading -> line.isFilled(heading.column()))
                && !(alone.isEmpty() && line.hasNumber());
    }

    private static boolean isGroup(Cell heading, Line header, Line under) {
        int next = heading.column() + 1;
        return under.isFilled(heading.column()) && under.isFilled(next) && !header.isFilled(next);
    }

    /** Each column's title from both rows, such as "Exams Final". */
    static List<String> joined(Line header, Line second) {
        List<String> titles = new ArrayList<>();
        String group = "";
        for (int column = 0; column < Math.max(header.width(), second.width()); column++) {
            if (header.isFilled(column) || !second.isFilled(column)) {
                group = header.text(column);
            }
            titles.add((group + " " + second.text(column)).strip());
        }
        return titles;
    }

    /**
     * The headings of the columns of data past the header's end, from the lines right above it. A gradebook often has the name
     * of each test there, over its maximum.
     */
    static List<Cell> stepsAbove(Line header, List<Line> above, Line firstRow) {
        List<Line> upwards = new ArrayList<>();
        for (int i = above.size() - 1; i >= 0 && above.get(i).number() == header.number() - upwards.size() - 1; i--) {
            upwards.add(above.get(i));
        }
        int end = header.cells().get(header.cells().size() - 1).column();
        return upwards.stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> cell.column() > end && firstRow.isFilled(cell.column()))
                .filter(cell -> !DecimalMark.isNumber(cell.text()))
                .collect(Collectors.toMap(Cell::column, cell -> cell, (nearer, higher) -> nearer, TreeMap::new))
                .values()
                .stream()
                .toList();
    }
}
