package teamwork.experiment;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** The values of one column in some consecutive rows. They are held as little-endian bytes, row after row. */
public final class Cells {
    /** This pads a row of shorts, as NaN does a row of reals. */
    private static final short NO_SHORT = -1;

    private final Column column;
    private final int items;
    private final ByteBuffer bytes;

    /** Makes room for this many rows, all 0. */
    public Cells(Column column, int rows) {
        this(column, new byte[Math.toIntExact(column.rowBytes() * rows)]);
    }

    private Cells(Column column, byte[] bytes) {
        this.column = column;
        items = Math.toIntExact(column.items());
        this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the column that the values belong to. */
    public Column column() {
        return column;
    }

    /** Returns cells that hold these bytes themselves, laid out as {@link #toBytes} gives them. */
    public static Cells fromBytes(Column column, byte[] bytes) {
        if (bytes.length % column.rowBytes() != 0) {
            throw new IllegalArgumentException(bytes.length + " bytes are no whole number of rows of " + column.name());
        }
        return new Cells(column, bytes);
    }

    /** Returns a copy of the values, row after row, laid out as in a NumPy array of the column's type. */
    public byte[] toBytes() {
        return bytes.array().clone();
    }

    private int startOf(int row) {
        return row * items * column.itemBytes();
    }

    /** An item past the end of its row would be a value of the next row, so it is refused. */
    private int startOf(int row, int item) {
        if (item < 0 || item >= items) {
            throw new IllegalArgumentException(
                    "item is " + item + ", but must be from 0 to " + (items - 1) + " in the column " + column.name());
        }
        return startOf(row) + item * column.itemBytes();
    }

    private boolean holdsShorts() {
        return column.itemBytes() == Short.BYTES;
    }

    private IllegalArgumentException holdsNo(String kind) {
        return new IllegalArgumentException("the column " + column.name() + " holds no " + kind);
    }

    /** Sets a number, or a flag to whether the number is not 0. Every NaN gets the same bits, whichever the processor made. */
    public void set(int row, int item, double value) {
        switch (column.type()) {
            case REAL -> bytes.putLong(startOf(row, item), Double.doubleToLongBits(value));
            case WHOLE -> {
                if (holdsShorts()) {
                    bytes.putShort(startOf(row, item), Double.isNaN(value) ? NO_SHORT : (short) value);
                } else {
                    bytes.putLong(startOf(row, item), (long) value);
                }
            }
            case FLAG -> bytes.put(startOf(row, item), (byte) (value != 0 ? 1 : 0));
            case TEXT -> throw holdsNo("numbers");
        }
    }

    /** Sets a row of numbers, padded with NaN. */
    public void set(int row, double[] values) {
        if (values.length > items) {
            throw new IllegalArgumentException(
                    values.length + " values do not fit the column " + column.name() + ", whose rows hold " + items);
        }
        for (int item = 0; item < items; item++) {
            set(row, item, item < values.length ? values[item] : Double.NaN);
        }
    }

    /** Sets a whole number. A column of whole numbers keeps it exactly, even above 2^53. */
    public void set(int row, long value) {
        if (column.type() == Column.Type.WHOLE && !holdsShorts()) {
            bytes.putLong(startOf(row), value);
        } else {
            set(row, 0, (double) value);
        }
    }

    /** Sets text. */
    public void set(int row, String text) {
        if (column.type() != Column.Type.TEXT) {
            throw holdsNo("text");
        }
        int at = startOf(row);
        int end = startOf(row + 1);
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (at == end) {
                throw new IllegalArgumentException("the text is too long for the column " + column.name());
            }
            bytes.putInt(at, text.codePointAt(i));
            at += Integer.BYTES;
        }
        Arrays.fill(bytes.array(), at, end, (byte) 0);
    }

    /** Copies a row of other cells. Numbers are padded with NaN where the other cells have a smaller shape. */
    public void set(int row, Cells source, int sourceRow) {
        boolean storedAlike = source.column.type() == column.type()
                && source.column.itemBytes() == column.itemBytes()
                && source.column.shape().equals(column.shape());
        if (storedAlike) {
            System.arraycopy(source.bytes.array(), source.startOf(sourceRow), bytes.array(), startOf(row), startOf(1));
        } else if (column.type() == Column.Type.TEXT) {
            set(row, source.text(sourceRow));
        } else {
            setPadded(row, source, sourceRow);
        }
    }

    /** A row is a table, such as players by arms, and each of its lines is padded on its own. */
    private void setPadded(int row, Cells source, int sourceRow) {
        int width = lineWidth();
        int sourceWidth = source.lineWidth();
        for (int item = 0; item < items; item++) {
            int line = item / width;
            int place = item % width;
            int sourceItem = line * sourceWidth + place;
            boolean isHeld = place < sourceWidth && sourceItem < source.items;
            set(row, item, isHeld ? source.number(sourceRow, sourceItem) : Double.NaN);
        }
    }

    private int lineWidth() {
        List<Integer> shape = column.shape();
        return shape.isEmpty() ? 1 : shape.get(shape.size() - 1);
    }

    /** Returns a number. A flag counts as 0 or 1. */
    public double number(int row, int item) {
        return switch (column.type()) {
            case REAL -> bytes.getDouble(startOf(row, item));
            case WHOLE, FLAG -> (double) whole(row, item);
            case TEXT -> throw holdsNo("numbers");
        };
    }

    /** Returns a row of numbers, without its padding. */
    double[] numbers(int row) {
        int length = items;
        while (length > 0 && Double.isNaN(number(row, length - 1))) {
            length--;
        }
        double[] numbers = new double[length];
        for (int item = 0; item < length; item++) {
            numbers[item] = number(row, item);
        }
        return numbers;
    }

    /** Returns a whole number exactly, a flag as 0 or 1, or the bits of a double. */
    public long whole(int row, int item) {
        return switch (column.type()) {
            case REAL, WHOLE -> holdsShorts() ? bytes.getShort(startOf(row, item)) : bytes.getLong(startOf(row, item));
            case FLAG -> bytes.get(startOf(row, item));
            case TEXT -> throw holdsNo("numbers");
        };
    }

    /** Returns text, or the digits of a row's first number. */
    public String text(int row) {
        return switch (column.type()) {
            case REAL -> Double.toString(number(row, 0));
            case WHOLE, FLAG -> Long.toString(whole(row, 0));
            case TEXT -> codePoints(row);
        };
    }

    private String codePoints(int row) {
        StringBuilder text = new StringBuilder();
        for (int at = startOf(row); at < startOf(row + 1) && bytes.getInt(at) != 0; at += Integer.BYTES) {
            text.appendCodePoint(bytes.getInt(at));
        }
        return text.toString();
    }

    /** Returns whether two rows hold the same values. */
    public boolean same(int row, int other) {
        byte[] all = bytes.array();
        return Arrays.equals(all, startOf(row), startOf(row + 1), all, startOf(other), startOf(other + 1));
    }

    /** Returns whether all the rows hold the same values. */
    public boolean allSame() {
        byte[] all = bytes.array();
        // Each row is compared with the next, in one sweep over the bytes.
        return all.length == 0 || Arrays.equals(all, 0, all.length - startOf(1), all, startOf(1), all.length);
    }
}
