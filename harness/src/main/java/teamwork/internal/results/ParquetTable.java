package teamwork.internal.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import teamwork.experiment.Block;
import teamwork.experiment.Source;
import teamwork.internal.text.Io;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * Writes results as Parquet, with NaN as null. A file is a series of row groups and a footer that describes them. A row group has a
 * chunk for each field, and a chunk has a {@link ParquetPage} for each block. A block's column is nearly a page already, so pages
 * are made directly, on all threads, and compressed in pure Java.
 */
public final class ParquetTable {
    private static final byte[] MAGIC = {'P', 'A', 'R', '1'};
    private static final int PARQUET_VERSION = 1;

    /** A row group is held in memory until it has this many bytes. */
    private static final int GROUP_BYTES = 16 << 20;

    private final OutputStream out;
    private final List<Field> fields;
    private final List<RowGroup> groups = new ArrayList<>();
    private long bytesWritten = MAGIC.length;

    /** The pages of the next row group, by block and field. */
    private final List<List<ParquetPage>> pending = new ArrayList<>();

    private long pendingBytes;

    private ParquetTable(List<Field> fields, OutputStream out) {
        this.fields = fields;
        this.out = out;
    }

    public static void write(Source source, Scheduler scheduler, OutputStream out) throws IOException {
        ParquetTable table = new ParquetTable(Field.allOf(source), out);
        out.write(MAGIC);
        Jobs.on(scheduler)
                .eachHolding(Results.BYTES_TO_EXPORT_A_BLOCK)
                .<List<ParquetPage>>run(
                        jobs -> source.run(block -> jobs.accept(() -> table.pages(block))),
                        Io.unchecked(table::add),
                        () -> {});
        table.finish();
    }

    private static Type typeOf(Field field) {
        return switch (field.column().type()) {
            case REAL -> Type.DOUBLE;
            case WHOLE -> Type.INT64;
            case FLAG -> Type.BOOLEAN;
            case TEXT -> Type.BYTE_ARRAY;
        };
    }

    private List<ParquetPage> pages(Block block) {
        return fields.stream().map(field -> ParquetPage.of(field, block)).toList();
    }

    private void add(List<ParquetPage> pages) throws IOException {
        pending.add(pages);
        for (ParquetPage page : pages) {
            pendingBytes += page.bytes().length;
        }
        if (pendingBytes > GROUP_BYTES) {
            writeGroup();
        }
    }

    private void writeGroup() throws IOException {
        long rows = pending.stream().mapToLong(pages -> pages.get(0).rows()).sum();
        List<ColumnChunk> chunks = new ArrayList<>();
        long plainBytes = 0;
        for (int field = 0; field < fields.size(); field++) {
            ColumnMetaData chunk = writeChunk(field, rows);
            chunks.add(new ColumnChunk(0).setMeta_data(chunk));
            plainBytes += chunk.total_uncompressed_size;
        }
        groups.add(new RowGroup(chunks, plainBytes, rows));
        pending.clear();
        pendingBytes = 0;
    }

    /** Writes the pending pages of one field, and returns their description for the footer. */
    private ColumnMetaData writeChunk(int index, long rows) throws IOException {
        long start = bytesWritten;
        long plainBytes = 0;
        for (List<ParquetPage> pages : pending) {
            ParquetPage page = pages.get(index);
            out.write(page.bytes());
            bytesWritten += page.bytes().length;
            plainBytes += page.plainBytes();
        }
        Field field = fields.get(index);
        return new ColumnMetaData(
                typeOf(field),
                List.of(Encoding.PLAIN, Encoding.RLE),
                List.of(field.heading()),
                CompressionCodec.SNAPPY,
                rows,
                plainBytes,
                bytesWritten - start,
                start);
    }

    private List<SchemaElement> schema() {
        List<SchemaElement> schema = new ArrayList<>();
        schema.add(new SchemaElement("results").setNum_children(fields.size()));
        for (Field field : fields) {
            Type type = typeOf(field);
            SchemaElement element = new SchemaElement(field.heading())
                    .setType(type)
                    .setRepetition_type(
                            type == Type.DOUBLE ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED);
            if (type == Type.BYTE_ARRAY) {
                element.setConverted_type(ConvertedType.UTF8);
            }
            schema.add(element);
        }
        return schema;
    }

    /** A file ends with the footer, the footer's length, and the magic bytes again. */
    private void finish() throws IOException {
        if (!pending.isEmpty()) {
            writeGroup();
        }
        long rows = groups.stream().mapToLong(group -> group.num_rows).sum();
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(PARQUET_VERSION, schema(), rows, groups).setCreated_by("teamwork"), footer);
        footer.writeTo(out);
        out.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.size())
                .array());
        out.write(MAGIC);
    }
}
