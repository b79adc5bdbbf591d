package teamwork.internal.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.internal.text.BadInput;

/** Reads the numbers in a table's text by the decimal mark that the file itself shows, and refuses those it leaves in doubt. */
public final class DecimalMark {
    /** As in 50,000 or 1.125: a thousand times too large or too small if misread. */
    private static final Pattern DOUBTFUL = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Digits in groups of three, as in 1 000 000 or 1,234.5. The first group of the pattern is the mark between them. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}([ '\u202f.,])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

    private static final Pattern NUMBER =
            Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,' \u202f]*([eE][-+]?\\d+)?[ \u202f]?%?");

    private final char separator;
    private boolean sawDecimalPoint;
    private boolean sawDecimalComma;

    DecimalMark(char separator) {
        this.separator = separator;
    }

    /** Whether a text looks like a number or a percentage, with either decimal mark. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Notes the decimal mark of a cell that can be read in only one way. Every cell is observed before any is read. */
    public void observe(String cell) {
        if (!GROUPED.matcher(cell).matches()) {
            sawDecimalPoint |= cell.contains(".");
            sawDecimalComma |= cell.contains(",");
        }
    }

    /** The cell with a decimal point and no grouping. {@code large} says that its values run into thousands. */
    public String plain(String cell, String name, boolean large, String place) {
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            // Text that is no number stays as it was typed, for the error to quote.
            return isNumber(cell) ? cell.replace(',', '.') : cell;
        }
        String mark = grouped.group(1);
        String ungrouped = cell.replace(mark, "").replace(',', '.');
        if (!DOUBTFUL.matcher(cell).matches()) {
            return ungrouped;
        }
        boolean point = mark.equals(".");
        // A point in a file of commas is the usual decimal mark, even where values are large.
        boolean usual = point && separator == ',';
        if (isDecimalMark(point) && (!large || usual)) {
            return cell.replace(',', '.');
        }
        if (large && isOnlyMarkSeen(!point)) {
            return ungrouped;
        }
        throw new BadInput(
                place,
                name + " is " + BadInput.quote(cell) + ", which is ambiguous; write " + ungrouped + " or " + cell
                        + "0, to show whether the mark sets off thousands or decimals");
    }

    /** Without evidence a point counts as the decimal mark, except between semicolons, which go with decimal commas. */
    private boolean isDecimalMark(boolean point) {
        boolean noEvidence = !sawDecimalPoint && !sawDecimalComma;
        return noEvidence ? point && separator != ';' : isOnlyMarkSeen(point);
    }

    private boolean isOnlyMarkSeen(boolean point) {
        return point ? sawDecimalPoint && !sawDecimalComma : sawDecimalComma && !sawDecimalPoint;
    }
}
