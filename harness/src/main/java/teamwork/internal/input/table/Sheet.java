package teamwork.internal.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/**
 * The table in a CSV file or a workbook: its headings, and the rows under them. No row is kept. Each visit reads the rows
 * anew, so a reader can stop at its own limit however long the file is.
 */
public final class Sheet {
    /** The largest file, and the most text in a workbook. */
    public static final int MOST_BYTES = 32_000_000;

    /** As many as Excel has. */
    static final int MOST_COLUMNS = 16_384;

    private static final int LONGEST_LINE = 4_000_000;

    static final String TOO_WIDE = "has a row of more than " + Numbers.count(MOST_COLUMNS) + " columns, the limit";

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s._-]+");

    private final String source;
    private final String kind;
    private final boolean guessesCodePage;
    private final FileOptions options;
    private final @Nullable String sheetName;
    private final List<String> otherSheets;
    private final List<Long> hidden;
    private final Iterable<Line> lines;
    private final List<Line> above;
    private final Line header;
    private final List<String> titles = new ArrayList<>();
    private @Nullable Line secondHeader;
    private @Nullable Line units;

    /**
     * Finds the table in a file's bytes.
     *
     * @param source names the file in errors
     * @param example shows a header, for the error if there is none
     * @param isKnown tells the {@linkplain #tidy tidied} headings to look for
     */
    public Sheet(String source, byte[] bytes, FileOptions options, String example, Predicate<String> isKnown) {
        this.options = options;
        HeaderSearch search = new HeaderSearch(isKnown);
        HeaderSearch.Found found;
        if (TextFile.isWorkbook(bytes)) {
            Workbook book = new Workbook(source, bytes);
            Worksheet sheet = book.sheet(options.sheet());
            if (options.sheet() == null) {
                checkNoRival(source, book, sheet, search);
            }
            sheetName = sheet.name();
            kind = "the sheet " + BadInput.quote(sheetName) + " of a workbook";
            guessesCodePage = false;
            otherSheets =
                    book.sheetsBesides(sheet).stream().map(Worksheet::name).toList();
            this.source = otherSheets.isEmpty() ? source : source + ", sheet " + BadInput.quote(sheet.name());
            found = search.inWorkbook(sheet).orElseThrow(() -> noTable(example));
            Worksheet.Body body = sheet.below(found.header());
            lines = body.lines();
            hidden = body.hidden();
        } else {
            Charset charset = TextFile.charset(bytes, options.encoding());
            boolean isUnicode = charset.name().startsWith("UTF");
            guessesCodePage = !isUnicode && options.encoding() == null;
            kind = "a CSV file"
                    + (isUnicode ? "" : " in " + charset)
                    + (guessesCodePage ? " (if names look wrong, give --encoding)" : "");
            sheetName = null;
            otherSheets = List.of();
            this.source = source;
            String text = TextFile.decode(source, bytes, options, charset);
            checkLengthsOfLines(text);
            found = search.inText(source, text).orElseThrow(() -> noTable(example));
            lines = found.lines();
            hidden = List.of();
        }
        above = found.above();
        header = found.header();
        if (!hidden.isEmpty() && options.hiddenRows() == null) {
            throw new BadInput(
                    this.source,
                    "has hidden rows (" + hiddenLines()
                            + "); add --hidden-rows keep to read them, or --hidden-rows skip to leave them out");
        }
        readTitles();
    }

    /** The parser gives up on a huge line just as it does on a quote that is never closed, so the line is looked for first. */
    private void checkLengthsOfLines(String text) {
        int start = 0;
        for (long line = 1; start < text.length(); line++) {
            int lineEnd = text.indexOf('\n', start);
            int end = lineEnd < 0 ? text.length() : lineEnd;
            if (end - start > LONGEST_LINE) {
                throw new BadInput(
                        place(line),
                        "has " + Numbers.count(end - start, "character") + ", but a line may have "
                                + Numbers.count(LONGEST_LINE) + " at most");
            }
            start = end + 1;
        }
    }

    /** Returns the end of an error about a cell that is too long. Only a cell that runs over lines can come from an open quote. */
    public static String askOfQuote(String cell) {
        return cell.contains("\n") ? "; is a quote left open?" : "";
    }

    private BadInput noTable(String example) {
        return new BadInput(source, "has no table; it needs a header such as " + example + " and rows under it");
    }

    /** The first sheet is in doubt if another has known headings, and either the first has none or the other was in view. */
    private static void checkNoRival(String source, Workbook book, Worksheet first, HeaderSearch search) {
        Predicate<Worksheet> hasTable = sheet ->
                search.inWorkbook(sheet).filter(found -> found.known() > 0).isPresent();
        for (Worksheet other : book.sheetsBesides(first)) {
            if ((book.wasInView(other) || !hasTable.test(first)) && hasTable.test(other)) {
                throw new BadInput(
                        source,
                        "its first sheet is " + BadInput.quote(first.name()) + ", but " + BadInput.quote(other.name())
                                + (book.wasInView(other)
                                        ? " was in view when it was saved"
                                        : " has the headings that are looked for")
                                + "; name the one to read with --sheet");
            }
        }
    }

    private String hiddenLines() {
        return (hidden.size() == 1 ? "line " : "lines ")
                + Mentions.of(hidden.stream().map(String::valueOf).toList());
    }

    private void readTitles() {
        header.cells().forEach(cell -> checkComputed(header, cell));
        Line next = firstRow(any -> true).orElse(null);
        if (next != null && HeaderRows.isSecondRow(next, header)) {
            secondHeader = next;
            titles.addAll(HeaderRows.joined(header, next));
        } else {
            for (int column = 0; column < header.width(); column++) {
                titles.add(header.text(column));
            }
        }
        units = firstRow(any -> true).filter(HeaderRows::isUnits).orElse(null);
        if (secondHeader == null && hasUnheadedRowNumbers()) {
            titles.add(0, "");
        } else if (secondHeader == null) {
            firstRow(any -> true)
                    .ifPresent(row -> HeaderRows.stepsAbove(header, above, row).forEach(this::addTitle));
        }
    }

    private void addTitle(Cell heading) {
        while (titles.size() <= heading.column()) {
            titles.add("");
        }
        titles.set(heading.column(), heading.text());
    }

    /** R's write.table numbers the rows, and gives that column no heading. */
    private boolean hasUnheadedRowNumbers() {
        final class RowNumbers {
            private long rows;

            boolean fits(Line row) {
                rows++;
                return row.width() == header.width() + 1
                        && row.isFilled(header.width())
                        && row.text(0).equals(Long.toString(rows));
            }
        }
        RowNumbers numbers = new RowNumbers();
        return firstRow(row -> !numbers.fits(row)).isEmpty() && numbers.rows > 0;
    }

    /** A heading as the parameter it means: {@code " Max Grade"} and {@code max.grade} are both {@code max_grade}. */
    public static String tidy(String heading) {
        return BETWEEN_WORDS.matcher(heading.strip().toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** Each column's heading, {@linkplain #tidy tidied}. */
    public List<String> headings() {
        return titles.stream().map(Sheet::tidy).toList();
    }

    /** Each column's heading as it was written. A header of two rows gives both, as in "Exams Final". */
    public List<String> titles() {
        return List.copyOf(titles);
    }

    /** The header's line, or its first. */
    public Line header() {
        return header;
    }

    /** The lines before the header. */
    public List<Line> above() {
        return above;
    }

    /** The header's second line, if it has two. */
    public Optional<Line> secondHeader() {
        return Optional.ofNullable(secondHeader);
    }

    /** The row of units under the header, which is not among the rows. */
    public Optional<Line> units() {
        return Optional.ofNullable(units);
    }

    /** Visits the rows under the header, leaving out its repeats and any hidden rows that are to be skipped. */
    public void forEachRow(Consumer<Line> visit) {
        firstRow(row -> {
            visit.accept(row);
            return false;
        });
    }

    private Optional<Line> firstRow(Predicate<Line> wanted) {
        long start = units().or(this::secondHeader).orElse(header).number();
        try {
            for (Line line : lines) {
                if (line.number() > start
                        && !line.isIdle()
                        && !(line.hidden() && skipsHiddenRows())
                        && !line.cells().equals(header.cells())
                        && wanted.test(line)) {
                    return Optional.of(line);
                }
            }
            return Optional.empty();
        } catch (CsvParseException fault) {
            throw new BadInput(
                    source, CsvLines.isTooWide(fault) ? TOO_WIDE : fault.getMessage() + "; is a quote left open?");
        }
    }

    private boolean skipsHiddenRows() {
        return options.hiddenRows() == FileOptions.HiddenRows.SKIP;
    }

    /** A cell whose value is needed. A formula that has no value, or that failed, is refused. */
    public Cell cell(Line line, int column) {
        Cell cell = line.cell(column);
        checkComputed(line, cell);
        if (cell.kind() == Cell.Kind.ERROR) {
            throw new BadInput(
                    place(line.number(), column),
                    "holds the spreadsheet error " + BadInput.quote(cell.text())
                            + "; mend its formula, or type the value");
        }
        return cell;
    }

    private void checkComputed(Line line, Cell cell) {
        if (cell.kind() == Cell.Kind.UNCOMPUTED) {
            throw new BadInput(
                    place(line.number(), cell.column()),
                    "cell " + CellReference.convertNumToColString(cell.column()) + line.number()
                            + " is a formula with no stored value; recalculate the workbook in a spreadsheet program and save it, or type the value");
        }
    }

    /** Whether a row of a text ends before this column. A workbook does not say where a row ends. */
    public boolean endsBefore(Line row, int column) {
        return sheetName == null && row.width() <= column;
    }

    /** A reader of this file's numbers, which has observed none yet. */
    public DecimalMark decimalMark() {
        return new DecimalMark(lines instanceof CsvLines text ? text.separator() : ',');
    }

    /** The kind of file, with the sheet that is read or any code page. */
    public String kind() {
        return kind;
    }

    /** Returns whether the code page is a guess. Those of Western and Central Europe cannot be told apart by their bytes. */
    public boolean guessesCodePage() {
        return guessesCodePage;
    }

    /** Says which sheet is read, if the user named none and there are several. */
    public Optional<String> choiceOfSheet() {
        if (sheetName == null || options.sheet() != null || otherSheets.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("only the sheet " + BadInput.quote(sheetName) + " is read; --sheet names another: "
                + Mentions.quoted(otherSheets));
    }

    /** Names the hidden rows that are left out, as in "lines 4, 7". */
    public Optional<String> skippedRows() {
        return skipsHiddenRows() && !hidden.isEmpty() ? Optional.of(hiddenLines()) : Optional.empty();
    }

    /** The file, and its sheet if it has several. */
    public String source() {
        return source;
    }

    public String place(long line) {
        return source + ", line " + line;
    }

    public String place(long line, int column) {
        return place(line) + ", column " + (column + 1);
    }
}
