package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import teamwork.experiment.Column;
import teamwork.internal.text.BadInput;

/** A column as a file in NumPy's format 1.0: a header, and then the rows. */
final class Npy {
    /** The header has room for any shape, so that it can be rewritten in place as rows are added. */
    static final int HEADER_BYTES = 128;

    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final String FLOAT64 = "<f8";
    private static final String INT64 = "<i8";
    private static final String INT16 = "<i2";
    private static final String BOOL = "|b1";

    /** Text has the type {@code <Un}, which stands for n code points of four bytes each. */
    private static final Pattern TEXT = Pattern.compile("<U([1-9]\\d{0,2})");

    private static final Pattern ROWS_IN_HEADER = Pattern.compile("'shape': \\((\\d{1,18}),");

    private Npy() {}

    /** Returns NumPy's name for the type of a column's values. */
    static String dtype(Column column) {
        return switch (column.type()) {
            case REAL -> FLOAT64;
            case WHOLE -> column.itemBytes() == Short.BYTES ? INT16 : INT64;
            case FLAG -> BOOL;
            case TEXT -> "<U" + column.itemBytes() / Integer.BYTES;
        };
    }

    /** Returns the column that a manifest describes. */
    static Column column(String name, String dtype, Integer... shape) {
        Matcher text = TEXT.matcher(dtype);
        if (text.matches()) {
            return Column.text(name, Integer.parseInt(text.group(1)));
        }
        return switch (dtype) {
            case FLOAT64 -> Column.of(name, Column.Type.REAL, shape);
            case INT64 -> Column.of(name, Column.Type.WHOLE, shape);
            case INT16 -> new Column(name, Column.Type.WHOLE, Short.BYTES, List.of(shape));
            case BOOL -> Column.of(name, Column.Type.FLAG, shape);
            default -> throw new IllegalArgumentException("the column " + BadInput.quote(name) + " is not valid");
        };
    }

    /** Returns where a row starts in the file. */
    static long offset(Column column, long row) {
        return HEADER_BYTES + row * column.rowBytes();
    }

    static Path file(Column column, Path folder) {
        return folder.resolve(column.name() + ".npy");
    }

    /** Returns a header: the magic bytes, the length of the rest, and a Python dictionary padded with spaces. */
    static byte[] header(Column column, long rows) {
        String rowShape = column.shape().stream().map(length -> " " + length).collect(Collectors.joining(","));
        String dictionary = "{'descr': '" + dtype(column) + "', 'fortran_order': False, 'shape': (" + rows + ","
                + rowShape + "), }";
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put(MAGIC_AND_VERSION);
        header.putShort((short) (header.remaining() - Short.BYTES));
        header.put(dictionary.getBytes(UTF_8));
        header.put((" ".repeat(header.remaining() - 1) + "\n").getBytes(UTF_8));
        return header.array();
    }

    /** Returns the number of rows that a header states, if it states one. */
    static OptionalLong rowsIn(byte[] header) {
        Matcher shape = ROWS_IN_HEADER.matcher(new String(header, ISO_8859_1));
        return shape.find() ? OptionalLong.of(Long.parseLong(shape.group(1))) : OptionalLong.empty();
    }
}
