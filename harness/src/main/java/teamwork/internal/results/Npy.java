package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import teamwork.experiment.Column;
import teamwork.internal.text.BadInput;

/** A column as a file in NumPy's format 1.0. */
final class Npy {
    /** Room for any shape, so that the header can be rewritten in place as rows are added. */
    static final int HEADER_BYTES = 128;

    private static final Map<Column.Type, String> DTYPES =
            Map.of(Column.Type.REAL, "<f8", Column.Type.WHOLE, "<i8", Column.Type.FLAG, "|b1");
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

    private Npy() {}

    static String dtype(Column column) {
        return DTYPES.getOrDefault(column.type(), "<U" + column.itemBytes() / Integer.BYTES);
    }

    static Column column(String name, String dtype, Integer... shape) {
        if (dtype.matches("<U[1-9]\\d{0,2}")) {
            return Column.text(name, Integer.parseInt(dtype.substring(2)));
        }
        return DTYPES.keySet().stream()
                .filter(type -> dtype.equals(DTYPES.get(type)))
                .findFirst()
                .map(type -> Column.of(name, type, shape))
                .orElseThrow(
                        () -> new IllegalArgumentException("the column " + BadInput.quote(name) + " is not valid"));
    }

    /** Where a row starts in the file. */
    static long offset(Column column, long row) {
        return HEADER_BYTES + row * column.rowBytes();
    }

    static Path file(Column column, Path folder) {
        return folder.resolve(column.name() + ".npy");
    }

    /** A Python dictionary, padded with spaces to a multiple of 64 bytes. */
    static byte[] header(Column column, long rows) {
        String lengths =
                rows + "," + column.shape().stream().map(length -> " " + length).collect(Collectors.joining(","));
        String dictionary = "{'descr': '" + dtype(column) + "', 'fortran_order': False, 'shape': (" + lengths + "), }";
        ByteBuffer header =
                ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN).put(MAGIC_AND_VERSION);
        header.putShort((short) (header.remaining() - Short.BYTES)).put(dictionary.getBytes(UTF_8));
        return header.put((" ".repeat(header.remaining() - 1) + "\n").getBytes(UTF_8))
                .array();
    }
}
