package teamwork.internal.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes CSV that default readers open, and in which text cannot become a spreadsheet formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-+=@\\uff0d\\uff0b\\uff1d\\uff20]");

    private Csv() {}

    /** The writer keeps nothing back, so it need not be closed. */
    public static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }

    /** A number, flag or text as a cell. NaN is left empty, and flags are in capitals, which R needs. */
    public static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : Numbers.exact(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        return value instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : value.toString();
    }

    /** Text as a cell, quoted if it must be. */
    public static String quoted(String text) {
        StringWriter line = new StringWriter();
        writer(line).writeRecord(cell(text), "");
        return line.toString().substring(0, line.getBuffer().length() - ",\n".length());
    }
}
