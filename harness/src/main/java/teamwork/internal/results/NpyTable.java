package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import teamwork.experiment.Block;
import teamwork.experiment.Column;
import teamwork.experiment.Source;
import teamwork.internal.text.Io;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * Writes results as one NumPy array of records, with the fields of the CSV export. Every value keeps its type and its bits, and
 * NumPy alone can read them.
 */
public final class NpyTable {
    /** This is version 2.0 of the format, whose header has room for the fields of the largest teams. */
    private static final byte[] MAGIC_AND_VERSION = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 2, 0};

    /** The format asks that the records start at a multiple of this many bytes. */
    private static final int ALIGNMENT = 64;

    private NpyTable() {}

    public static void write(Source source, Scheduler scheduler, OutputStream out) throws IOException {
        // The header states the number of rows, and a stream cannot be rewound, so the rows are counted first.
        AtomicLong rows = new AtomicLong();
        source.run(block -> rows.addAndGet(block.size()));
        out.write(header(Field.allOf(source), rows.get()));

        List<Column> columns = Results.withoutDumps(source);
        Jobs.on(scheduler)
                .eachHolding(Results.BYTES_TO_EXPORT_A_BLOCK)
                .<byte[]>run(
                        jobs -> source.run(block -> jobs.accept(() -> records(columns, block))),
                        Io.unchecked(out::write),
                        () -> {});
    }

    private static byte[] header(List<Field> fields, long rows) {
        String types = fields.stream()
                .map(field -> "('" + field.heading() + "', '" + Npy.dtype(field.column()) + "')")
                .collect(Collectors.joining(", ", "[", "]"));
        String dictionary = "{'descr': " + types + ", 'fortran_order': False, 'shape': (" + rows + ",), }";
        int unpadded = MAGIC_AND_VERSION.length + Integer.BYTES + dictionary.length() + 1;
        int padding = Math.floorMod(-unpadded, ALIGNMENT);
        byte[] text = (dictionary + " ".repeat(padding) + "\n").getBytes(US_ASCII);
        return ByteBuffer.allocate(unpadded + padding)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC_AND_VERSION)
                .putInt(text.length)
                .put(text)
                .array();
    }

    /** A row of a per-player column already holds its fields side by side, so each row of each column is one copy. */
    private static byte[] records(List<Column> columns, Block block) {
        int recordBytes =
                Math.toIntExact(columns.stream().mapToLong(Column::rowBytes).sum());
        byte[] records = new byte[recordBytes * block.size()];
        int offset = 0;
        for (Column column : columns) {
            byte[] values = block.cells(column.name()).toBytes();
            int rowBytes = (int) column.rowBytes();
            for (int row = 0; row < block.size(); row++) {
                System.arraycopy(values, row * rowBytes, records, row * recordBytes + offset, rowBytes);
            }
            offset += rowBytes;
        }
        return records;
    }
}
