package teamwork.internal.input.table;

import java.util.regex.Pattern;

/**
 * One cell of a table.
 *
 * @param column its place in its line, from 0
 * @param text its value, without spaces around it
 * @param shown its value as a workbook's format shows it, where that adds a meaning: {@code 0000120}, or {@code 102%}
 * @param kind what it holds. A cell of a CSV file is text or an error
 * @param mergedFromAbove whether it only continues a merged range that starts in an earlier row
 */
public record Cell(int column, String text, String shown, Kind kind, boolean mergedFromAbove) {
    /** How spreadsheets in any language write an error, such as #N/A, #REF!, #DIV/0! or #BEZUG!. */
    private static final Pattern ERROR = Pattern.compile("#(N/[ABD]|NV|[¡¿]?\\p{Lu}[\\p{Lu}/0]+[!?])");

    /** What a cell holds. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that is shown a hundred times as large, with a percent sign. */
        PERCENTAGE,
        DATE,
        /** A formula whose value the workbook does not store. */
        UNCOMPUTED,
        /** What a spreadsheet shows for a formula that failed. */
        ERROR
    }

    static Cell of(int column, String text, Kind kind) {
        return new Cell(column, text, text, kind, false);
    }

    static Cell ofText(int column, String text) {
        return of(column, text, text.startsWith("#") && ERROR.matcher(text).matches() ? Kind.ERROR : Kind.TEXT);
    }

    static Cell uncomputed(int column) {
        return of(column, "=", Kind.UNCOMPUTED);
    }

    Cell copiedTo(int otherColumn, boolean inLaterRow) {
        return new Cell(otherColumn, text, shown, kind, inLaterRow);
    }

    /** Whether a workbook stores it as a number, so that its decimal mark is in no doubt. */
    public boolean isStoredNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENTAGE;
    }
}
