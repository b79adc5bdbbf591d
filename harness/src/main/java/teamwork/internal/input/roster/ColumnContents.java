package teamwork.internal.input.roster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import teamwork.analysis.Grouping;
import teamwork.internal.input.table.Cell;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** What each column of a class list mostly holds. It comes from a first pass, which also stops a list that is too long. */
final class ColumnContents {
    /** Rows that turn out to be no students do not count towards the limit, so reading goes on this far past it. */
    private static final int SPARE_ROWS = 100;

    private static final int LONGEST_VALUE = 100;

    /** A date in digits, a time of day, a date with its month's name, or the seconds since 1970. */
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}([-/.]) ?\\d{1,2}\\1 ?\\d{1,4}\\b.*|\\d{4}-\\d\\d-\\d\\dT.*|.*\\b\\d{1,2}:\\d\\d\\b.*|1\\d{9}"
                    + "|(?i)(\\d{1,2}[-. ]+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*[-. ]+(\\d{1,2},? )?\\d{2,4}");

    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+\\.[^@\\s]+");

    private static final Pattern ZERO_PADDED = Pattern.compile("0\\d+");

    private static final Pattern SECONDS_SINCE_1970 = Pattern.compile("1\\d{9}");

    enum Kind {
        NUMBERS,
        DATES,
        EMAILS,
        WORDS
    }

    private final int[] filled;
    private final BitSet zeroPadded = new BitSet();
    private final Map<Kind, int[]> counts = new EnumMap<>(Kind.class);

    /** For each column, the first row in which it holds a formula without a value. */
    private final Map<Integer, Line> uncomputed = new HashMap<>();

    private final List<String> labels = new ArrayList<>();
    private int rows;
    private int unlabelledRows;

    /** For each column, its first value, and whether it has any other. */
    private final Map<Integer, String> firstValues = new HashMap<>();

    private final BitSet varied = new BitSet();

    /** The times in the last column, and whether two rows share one. */
    private final Set<String> times = new HashSet<>();

    private boolean endsInSharedTime;

    ColumnContents(Sheet sheet) {
        filled = new int[sheet.titles().size()];
        for (Kind kind : Kind.values()) {
            counts.put(kind, new int[filled.length]);
        }
        sheet.forEachRow(row -> {
            if (++rows > Grouping.MOST_STUDENTS + SPARE_ROWS) {
                throw tooMany(sheet);
            }
            count(row);
        });
        if (rows == 0) {
            throw new BadInput(sheet.source(), "has a header but no students");
        }
    }

    static BadInput tooMany(Sheet sheet) {
        return new BadInput(
                sheet.source(), "lists more than " + Numbers.count(Grouping.MOST_STUDENTS) + " students, the limit");
    }

    private void count(Line row) {
        String first = row.cells().get(0).text();
        if (RowLabel.of(first)
                .filter(label -> label != RowLabel.STATISTIC_OR_NAME)
                .isPresent()) {
            labels.add(Language.words(first));
            return;
        }
        unlabelledRows++;
        String last = row.text(filled.length - 1);
        endsInSharedTime |= SECONDS_SINCE_1970.matcher(last).matches() && !times.add(last);
        for (Cell cell : row.cells()) {
            if (cell.column() < filled.length && !ScoreCells.isMissing(cell.text())) {
                filled[cell.column()]++;
                if (!firstValues
                        .computeIfAbsent(cell.column(), column -> cell.text())
                        .equals(cell.text())) {
                    varied.set(cell.column());
                }
                countsOf(kind(cell))[cell.column()]++;
                if (ZERO_PADDED.matcher(cell.shown()).matches()) {
                    zeroPadded.set(cell.column());
                }
                if (cell.kind() == Cell.Kind.UNCOMPUTED) {
                    uncomputed.computeIfAbsent(cell.column(), column -> row.only(List.of(column)));
                }
            }
        }
    }

    private static Kind kind(Cell cell) {
        String text = cell.text();
        if (text.length() > LONGEST_VALUE) {
            return Kind.WORDS;
        }
        if (cell.kind() == Cell.Kind.DATE || DATE.matcher(text).matches()) {
            return Kind.DATES;
        }
        if (cell.kind() == Cell.Kind.UNCOMPUTED
                || cell.kind() == Cell.Kind.ERROR
                || DecimalMark.isNumber(text)
                || ScoreCells.FRACTION.matcher(text).matches()) {
            return Kind.NUMBERS;
        }
        return EMAIL.matcher(text).matches() ? Kind.EMAILS : Kind.WORDS;
    }

    private int[] countsOf(Kind kind) {
        return Objects.requireNonNull(counts.get(kind));
    }

    /** Whether half or more of the column's values are of this kind. */
    boolean holds(int column, Kind kind) {
        return filled[column] > 0 && 2 * countsOf(kind)[column] >= filled[column];
    }

    /** Whether the column has a number such as 0012, which is likelier an ID than a score. */
    boolean isZeroPadded(int column) {
        return zeroPadded.get(column);
    }

    /** Whether the column has one word in some rows, and nothing in the others. */
    boolean marksSomeRows(int column) {
        return holds(column, Kind.WORDS) && !varied.get(column) && filled[column] < unlabelledRows;
    }

    /** Whether the last column gives the time at which the list was exported. */
    boolean endsInSharedTime() {
        return endsInSharedTime;
    }

    Optional<Line> firstUncomputed(int column) {
        return Optional.ofNullable(uncomputed.get(column));
    }

    /** The folded labels of the rows that seem to be no students. */
    List<String> labels() {
        return labels;
    }
}
