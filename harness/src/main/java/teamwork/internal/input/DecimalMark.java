package teamwork.internal.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.internal.text.BadInput;

/** Reads a CSV file's numbers by the decimal mark that the file itself shows, and refuses those it leaves in doubt. */
final class DecimalMark {
    /** As in 50,000 or 1.125: a thousand times too large or too small if misread. */
    private static final Pattern DOUBTFUL = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}([ '\u202f.,])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

    private final char separator;
    private boolean points;
    private boolean commas;

    DecimalMark(char separator) {
        this.separator = separator;
    }

    void observe(String cell) {
        if (!GROUPED.matcher(cell).matches()) {
            points |= cell.contains(".");
            commas |= cell.contains(",");
        }
    }

    /** The cell with a decimal point and no grouping. {@code large} says that its values run into thousands. */
    String plain(String cell, String name, boolean large, String place) {
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            return cell.replace(',', '.');
        }
        String mark = grouped.group(1);
        String ungrouped = cell.replace(mark, "").replace(',', '.');
        if (!DOUBTFUL.matcher(cell).matches()) {
            return ungrouped;
        }
        boolean point = mark.equals(".");

        boolean isDecimal = point ? !commas && (points || separator != ';') : commas && !points;
        boolean isGrouping = point ? commas && !points : points && !commas;
        if (isDecimal && (!large || (point && separator == ','))) {
            return cell.replace(',', '.');
        }
        if (isGrouping && large) {
            return ungrouped;
        }
        throw new BadInput(
                place,
                name + " is " + BadInput.quote(cell) + ", which is ambiguous; write " + ungrouped + " or " + cell
                        + "0");
    }
}
