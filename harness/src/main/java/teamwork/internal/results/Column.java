package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import teamwork.internal.text.BadInput;

/**
 * One .npy file of a results folder.
 *
 * @param name the file's name without its ending
 * @param dtype NumPy's name for the type: one of the constants here, or text
 * @param shape the shape of one row
 */
public record Column(String name, String dtype, List<Integer> shape) {
    public static final String REAL = "<f8";
    public static final String WHOLE = "<i8";
    public static final String FLAG = "|b1";

    /** Room for any shape, so that the header can be rewritten in place as rows are added. */
    static final int HEADER_BYTES = 128;

    private static final String TEXT = "<U";
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

    public Column {
        if (!name.matches("[a-z_0-9]+")
                || !dtype.matches("<f8|<i8|\\|b1|<U[1-9]\\d{0,2}")
                || shape.stream().anyMatch(length -> length < 1)) {
            throw new IllegalArgumentException("the column " + BadInput.quote(name) + " is not valid");
        }
    }

    public static Column of(String name, String dtype, Integer... shape) {
        return new Column(name, dtype, List.of(shape));
    }

    /** The dtype of text of up to this many characters. */
    public static String text(int length) {
        return TEXT + length;
    }

    int itemBytes() {
        return dtype.startsWith(TEXT)
                ? Integer.BYTES * Integer.parseInt(dtype.substring(TEXT.length()))
                : dtype.equals(FLAG) ? 1 : Long.BYTES;
    }

    long items() {
        long items = 1;
        for (int length : shape) {
            items *= length;
        }
        return items;
    }

    long rowBytes() {
        return items() * itemBytes();
    }

    /** Where a row starts in the file. */
    long offset(long row) {
        return HEADER_BYTES + row * rowBytes();
    }

    Path file(Path folder) {
        return folder.resolve(name + ".npy");
    }

    /** The header of NumPy's format 1.0: a Python dictionary, padded with spaces to a multiple of 64 bytes. */
    byte[] header(long rows) {
        String lengths = rows + "," + shape.stream().map(length -> " " + length).collect(Collectors.joining(","));
        String dictionary = "{'descr': '" + dtype + "', 'fortran_order': False, 'shape': (" + lengths + "), }";
        ByteBuffer header =
                ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN).put(MAGIC_AND_VERSION);
        header.putShort((short) (header.remaining() - Short.BYTES)).put(dictionary.getBytes(UTF_8));
        return header.put((" ".repeat(header.remaining() - 1) + "\n").getBytes(UTF_8))
                .array();
    }
}
