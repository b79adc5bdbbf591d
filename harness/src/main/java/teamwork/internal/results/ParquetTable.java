package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.ExpandableArrayBuffer;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Source;
import teamwork.internal.text.Io;
import teamwork.parallel.Scheduler;

/**
 * Writes results as Parquet, with NaN as null. A block's column is nearly a plain page already, so pages are made directly,
 * on all threads, and compressed in pure Java.
 */
public final class ParquetTable {
    private static final byte[] MAGIC = {'P', 'A', 'R', '1'};

    /** A row group is held in memory until it has this many bytes. */
    private static final int GROUP_BYTES = 16 << 20;

    private record Field(Column column, int item, Type type) {}

    private record Page(int rows, long plainBytes, byte[] bytes) {}

    private final OutputStream out;
    private final List<Field> fields = new ArrayList<>();
    private final List<List<Page>> pending = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private long position = MAGIC.length;
    private long pendingBytes;

    private ParquetTable(Source source, OutputStream out) {
        this.out = out;
        for (Column column : Results.flat(source)) {
            Type type =
                    switch (column.type()) {
                        case REAL -> Type.DOUBLE;
                        case WHOLE -> Type.INT64;
                        case FLAG -> Type.BOOLEAN;
                        case TEXT -> Type.BYTE_ARRAY;
                    };
            IntStream.range(0, (int) column.items()).forEach(item -> fields.add(new Field(column, item, type)));
        }
    }

    public static void write(Source source, Scheduler scheduler, OutputStream out) throws IOException {
        ParquetTable table = new ParquetTable(source, out);
        out.write(MAGIC);
        scheduler.<List<Page>>run(
                jobs -> source.run(block -> jobs.accept(() ->
                        table.fields.stream().map(field -> page(field, block)).toList())),
                Io.unchecked(table::add),
                () -> {});
        table.finish();
    }

    private static Page page(Field field, Block block) {
        Cells cells = block.cells(field.column.name());
        int rows = block.size();
        ExpandableArrayBuffer plain = new ExpandableArrayBuffer(rows * (Long.BYTES + 1) + Long.BYTES);
        int bitBytes = (rows + 7) / 8;
        int bits = field.type == Type.DOUBLE ? levelsHeader(plain, bitBytes) : 0;
        int at = field.type == Type.DOUBLE || field.type == Type.BOOLEAN ? bits + bitBytes : 0;
        byte[] text = {};
        for (int row = 0; row < rows; row++) {
            if (field.type == Type.BYTE_ARRAY) {
                text = row > 0 && cells.same(row, row - 1)
                        ? text
                        : cells.text(row).getBytes(UTF_8);
                plain.putInt(at, text.length, ByteOrder.LITTLE_ENDIAN);
                plain.putBytes(at + Integer.BYTES, text);
                at += Integer.BYTES + text.length;
                continue;
            }
            double number = cells.number(row, field.item);
            if (field.type == Type.DOUBLE ? !Double.isNaN(number) : field.type == Type.BOOLEAN && number != 0) {
                plain.byteArray()[bits + row / 8] |= (byte) (1 << row % 8);
            }
            if (field.type != Type.BOOLEAN && !Double.isNaN(number)) {
                plain.putLong(at, cells.whole(row, field.item), ByteOrder.LITTLE_ENDIAN);
                at += Long.BYTES;
            }
        }
        return compressed(plain.byteArray(), at, rows);
    }

    /** Which values are present is one bit-packed run: its length, a varint of {@code 2 · bytes + 1}, then the bits. */
    private static int levelsHeader(ExpandableArrayBuffer page, int bitBytes) {
        int at = Integer.BYTES;
        for (int rest = 2 * bitBytes + 1; rest > 0; rest >>= 7) {
            page.putByte(at++, (byte) ((rest & 0x7f) | (rest > 0x7f ? 0x80 : 0)));
        }
        page.putInt(0, at - Integer.BYTES + bitBytes, ByteOrder.LITTLE_ENDIAN);
        return at;
    }

    private static Page compressed(byte[] plain, int length, int rows) {
        SnappyCompressor snappy = new SnappyCompressor();
        byte[] packed = new byte[snappy.maxCompressedLength(length)];
        int packedLength = snappy.compress(plain, 0, length, packed, 0, packed.length);
        PageHeader header = new PageHeader(PageType.DATA_PAGE, length, packedLength)
                .setData_page_header(new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE));
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Io.run(() -> Util.writePageHeader(header, page));
        long plainBytes = (long) page.size() + length;
        page.write(packed, 0, packedLength);
        return new Page(rows, plainBytes, page.toByteArray());
    }

    private void add(List<Page> pages) throws IOException {
        pending.add(pages);
        pendingBytes += pages.stream().mapToLong(page -> page.bytes.length).sum();
        if (pendingBytes > GROUP_BYTES) {
            writeGroup();
        }
    }

    private void writeGroup() throws IOException {
        long rows = pending.stream().mapToLong(pages -> pages.get(0).rows).sum();
        List<ColumnChunk> chunks = new ArrayList<>();
        for (Field field : fields) {
            long start = position;
            long plainBytes = 0;
            for (List<Page> pages : pending) {
                Page page = pages.get(chunks.size());
                out.write(page.bytes);
                position += page.bytes.length;
                plainBytes += page.plainBytes;
            }
            chunks.add(new ColumnChunk(0)
                    .setMeta_data(new ColumnMetaData(
                            field.type,
                            List.of(Encoding.PLAIN, Encoding.RLE),
                            List.of(field.column.heading(field.item)),
                            CompressionCodec.SNAPPY,
                            rows,
                            plainBytes,
                            position - start,
                            start)));
        }
        groups.add(new RowGroup(
                chunks,
                chunks.stream()
                        .mapToLong(chunk -> chunk.meta_data.total_uncompressed_size)
                        .sum(),
                rows));
        pending.clear();
        pendingBytes = 0;
    }

    private void finish() throws IOException {
        if (!pending.isEmpty()) {
            writeGroup();
        }
        List<SchemaElement> schema =
                new ArrayList<>(List.of(new SchemaElement("results").setNum_children(fields.size())));
        for (Field field : fields) {
            SchemaElement element = new SchemaElement(field.column.heading(field.item))
                    .setType(field.type)
                    .setRepetition_type(
                            field.type == Type.DOUBLE ? FieldRepetitionType.OPTIONAL : FieldRepetitionType.REQUIRED);
            schema.add(field.type == Type.BYTE_ARRAY ? element.setConverted_type(ConvertedType.UTF8) : element);
        }
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(
                                1,
                                schema,
                                groups.stream()
                                        .mapToLong(group -> group.num_rows)
                                        .sum(),
                                groups)
                        .setCreated_by("teamwork"),
                footer);
        footer.writeTo(out);
        out.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.size())
                .array());
        out.write(MAGIC);
    }
}
