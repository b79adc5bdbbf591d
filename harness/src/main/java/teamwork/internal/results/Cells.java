package teamwork.internal.results;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import org.agrona.concurrent.UnsafeBuffer;

/** Some rows of one column, as the bytes they are on disk. */
final class Cells {
    final Column column;
    final byte[] bytes;
    final int items;
    private final int itemBytes;
    private final UnsafeBuffer buffer;

    Cells(Column column, int rows) {
        this.column = column;
        items = Math.toIntExact(column.items());
        itemBytes = column.itemBytes();
        bytes = new byte[Math.toIntExact(column.rowBytes() * rows)];
        buffer = new UnsafeBuffer(bytes);
    }

    private int at(int row, int item) {
        return (row * items + item) * itemBytes;
    }

    /** An array shorter than the row is padded with NaN. */
    void put(int row, Object value) {
        if (value instanceof double[] numbers) {
            for (int item = 0; item < items; item++) {
                putReal(at(row, item), item < numbers.length ? numbers[item] : Double.NaN);
            }
        } else if (value instanceof Double number) {
            putReal(at(row, 0), number);
        } else if (value instanceof Number number) {
            buffer.putLong(at(row, 0), number.longValue(), LITTLE_ENDIAN);
        } else if (value instanceof Boolean flag) {
            buffer.putByte(at(row, 0), (byte) (flag ? 1 : 0));
        } else {
            int[] characters = value.toString().codePoints().toArray();
            for (int i = 0; i < characters.length; i++) {
                buffer.putInt(at(row, 0) + i * Integer.BYTES, characters[i], LITTLE_ENDIAN);
            }
        }
    }

    /** Every NaN is written with the same bits, whichever the processor made. */
    private void putReal(int at, double value) {
        buffer.putLong(at, Double.doubleToLongBits(value), LITTLE_ENDIAN);
    }

    /** A flag counts as 0 or 1. */
    double number(int row, int item) {
        return switch (column.dtype()) {
            case Column.REAL -> buffer.getDouble(at(row, item), LITTLE_ENDIAN);
            case Column.WHOLE -> (double) buffer.getLong(at(row, item), LITTLE_ENDIAN);
            default -> buffer.getByte(at(row, item));
        };
    }

    /** A double, a long, a flag or text. */
    Object value(int row, int item) {
        return switch (column.dtype()) {
            case Column.REAL -> Double.valueOf(number(row, item));
            case Column.WHOLE -> Long.valueOf(buffer.getLong(at(row, item), LITTLE_ENDIAN));
            case Column.FLAG -> Boolean.valueOf(number(row, item) != 0);
            default -> text(at(row, item));
        };
    }

    private String text(int start) {
        StringBuilder text = new StringBuilder();
        for (int at = start; at < start + itemBytes && buffer.getInt(at) != 0; at += Integer.BYTES) {
            text.appendCodePoint(buffer.getInt(at, LITTLE_ENDIAN));
        }
        return text.toString();
    }
}
