package teamwork.internal.input.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/**
 * Makes our cells of POI's. A number's format counts only where it changes what the number means: a percentage, a date or time,
 * or an ID with leading zeros.
 */
final class WorkbookCells {
    private static final Pattern BREAK = Pattern.compile("\\R|\u00a0");

    /** Quoted or escaped text, a colour in brackets and the parts for other signs say nothing of a format's kind. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|;.*");

    private static final Pattern FIXED_DIGITS = Pattern.compile("[- ]*0[-0 ]*");

    /** The streaming reader puts this before an error's value. */
    private static final String ERROR_PREFIX = "ERROR:";

    private final boolean uncomputed;

    /** Some libraries store 0 for every formula, and mark the workbook as {@code uncomputed}. */
    WorkbookCells(boolean uncomputed) {
        this.uncomputed = uncomputed;
    }

    Cell read(org.apache.poi.ss.usermodel.Cell cell) {
        int column = cell.getColumnIndex();
        boolean formula = cell.getCellType() == CellType.FORMULA;
        CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (type == CellType.BLANK || (type == CellType.NUMERIC && lacksNumber(cell))) {
            return formula ? Cell.uncomputed(column) : Cell.ofText(column, "");
        }
        return switch (type) {
            case NUMERIC ->
                formula && uncomputed && cell.getNumericCellValue() == 0 ? Cell.uncomputed(column) : number(cell);
            case BOOLEAN -> Cell.ofText(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                Cell.of(
                        column,
                        Strings.CS
                                .removeStart(cell.getStringCellValue(), ERROR_PREFIX)
                                .strip(),
                        Cell.Kind.ERROR);
            default -> Cell.ofText(column, oneLine(cell.getStringCellValue()));
        };
    }

    /** The streaming reader leaves escapes such as _x000D_ in a text that is stored in the sheet itself. */
    private static String oneLine(String stored) {
        String text = stored.contains("_x") ? new XSSFRichTextString(stored).getString() : stored;
        return BREAK.matcher(text).replaceAll(" ").strip();
    }

    /** An empty value, as openpyxl stores for a formula, passes for a number until it is asked for. */
    private static boolean lacksNumber(org.apache.poi.ss.usermodel.Cell cell) {
        try {
            return Double.isNaN(cell.getNumericCellValue());
        } catch (NumberFormatException empty) {
            return true;
        }
    }

    private Cell number(org.apache.poi.ss.usermodel.Cell cell) {
        int column = cell.getColumnIndex();
        double value = cell.getNumericCellValue();
        BigDecimal decimal = BigDecimal.valueOf(value);
        String text = plain(decimal);
        CellStyle style = cell.getCellStyle();
        if (style == null || style.getDataFormat() == 0) {
            return Cell.of(column, text, Cell.Kind.NUMBER);
        }
        String format = Objects.requireNonNullElse(style.getDataFormatString(), "");
        String bare = DECORATION.matcher(format).replaceAll("");
        if (DateUtil.isValidExcelDate(value) && isDate(style.getDataFormat(), bare)) {
            return Cell.of(column, date(cell.getLocalDateTimeCellValue(), value), Cell.Kind.DATE);
        }
        if (bare.contains("%")) {
            return new Cell(column, text, plain(decimal.movePointRight(2)) + "%", Cell.Kind.PERCENTAGE, false);
        }
        boolean padded =
                value >= 0 && value % 1 == 0 && FIXED_DIGITS.matcher(bare).matches();
        String shown = padded
                ? CellFormat.getInstance(Locale.ROOT, format).apply(value).text.strip()
                : text;
        return new Cell(column, text, shown, Cell.Kind.NUMBER, false);
    }

    /** The built-in formats 27 to 36 and 50 to 58 are dates of East Asia, which POI does not list. */
    private static boolean isDate(int id, String code) {
        return DateUtil.isADateFormat(id, code) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }

    /** A workbook stores a time of day as a share of its day 0. */
    private static String date(LocalDateTime stored, double days) {
        LocalDateTime moment = stored.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        return days < 1
                ? moment.toLocalTime().toString()
                : moment.toString().replaceFirst("T00:00$", "").replace('T', ' ');
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
