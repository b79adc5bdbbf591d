package teamwork.experiment;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Some rows of one column, as little-endian bytes in C order. */
public final class Cells {
    private final Column column;
    private final int items;
    private final ByteBuffer bytes;

    /** Makes room for this many rows, all 0. */
    public Cells(Column column, int rows) {
        this.column = column;
        items = Math.toIntExact(column.items());
        bytes = ByteBuffer.allocate(Math.toIntExact(column.rowBytes() * rows)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns what the cells are. */
    public Column column() {
        return column;
    }

    /** Returns the bytes themselves, not a copy. */
    public byte[] bytes() {
        return bytes.array();
    }

    /** Returns where a value starts among the bytes. */
    public int at(int row, int item) {
        return (row * items + item) * column.itemBytes();
    }

    /** Sets a number, or a flag to whether it is not 0. Every NaN gets the same bits, whichever the processor made. */
    public void set(int row, int item, double value) {
        switch (column.type()) {
            case REAL -> bytes.putLong(at(row, item), Double.doubleToLongBits(value));
            case WHOLE -> set(row, (long) value);
            case FLAG, TEXT -> bytes.put(at(row, item), (byte) (value != 0 ? 1 : 0));
        }
    }

    /** Sets a row of numbers, padded with NaN. */
    public void set(int row, double[] values) {
        for (int item = 0; item < items; item++) {
            set(row, item, item < values.length ? values[item] : Double.NaN);
        }
    }

    /** Sets a whole number. */
    public void set(int row, long value) {
        bytes.putLong(at(row, 0), value);
    }

    /** Sets text. */
    public void set(int row, String text) {
        for (int i = 0, at = at(row, 0); i < text.length(); i = text.offsetByCodePoints(i, 1), at += Integer.BYTES) {
            bytes.putInt(at, text.codePointAt(i));
        }
    }

    /** Copies a row of other cells. Numbers are padded with NaN where those have a smaller shape. */
    public void set(int row, Cells source, int sourceRow) {
        if (source.column.shape().equals(column.shape())) {
            System.arraycopy(source.bytes(), source.at(sourceRow, 0), bytes(), at(row, 0), source.at(1, 0));
            return;
        }
        int width =
                column.shape().isEmpty() ? 1 : column.shape().get(column.shape().size() - 1);
        int sourceWidth = source.column.shape().isEmpty()
                ? 1
                : source.column.shape().get(source.column.shape().size() - 1);
        for (int item = 0; item < items; item++) {
            int from = item / width * sourceWidth + item % width;
            set(
                    row,
                    item,
                    item % width < sourceWidth && from < source.items ? source.number(sourceRow, from) : Double.NaN);
        }
    }

    /** Returns a number. A flag counts as 0 or 1. */
    public double number(int row, int item) {
        return switch (column.type()) {
            case REAL -> bytes.getDouble(at(row, item));
            case WHOLE -> (double) whole(row, item);
            case FLAG, TEXT -> bytes.get(at(row, item));
        };
    }

    /** Returns a whole number exactly, or the bits of a double. */
    public long whole(int row, int item) {
        return bytes.getLong(at(row, item));
    }

    /** Returns text, or the digits of a whole number. */
    public String text(int row) {
        if (column.type() != Column.Type.TEXT) {
            return Long.toString(whole(row, 0));
        }
        StringBuilder text = new StringBuilder();
        for (int at = at(row, 0); at < at(row + 1, 0) && bytes.getInt(at) != 0; at += Integer.BYTES) {
            text.appendCodePoint(bytes.getInt(at));
        }
        return text.toString();
    }

    /** Returns whether two rows hold the same. */
    public boolean same(int row, int other) {
        return Arrays.equals(bytes(), at(row, 0), at(row + 1, 0), bytes(), at(other, 0), at(other + 1, 0));
    }
}
