package teamwork.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Writes a flat table as Parquet. NaN becomes null. */
final class ParquetTable implements Closeable {
    /** A row group is held in memory, with a dictionary for each column, so its cells are limited. */
    private static final int CELLS_PER_GROUP = 2_000_000;

    private final MessageType schema;
    private final ParquetWriter<Group> writer;

    ParquetTable(Path file, List<Export.Heading> headings) throws IOException {
        schema = new MessageType(
                "results", headings.stream().map(ParquetTable::type).toList());
        writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new PlainParquetConfiguration())
                .withType(schema)
                .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupRowCountLimit(CELLS_PER_GROUP / headings.size())
                .build();
    }

    private static Type type(Export.Heading heading) {
        return (switch (heading.dtype()) {
                    case Column.REAL -> Types.optional(PrimitiveTypeName.DOUBLE);
                    case Column.WHOLE -> Types.required(PrimitiveTypeName.INT64);
                    case Column.FLAG -> Types.required(PrimitiveTypeName.BOOLEAN);
                    default -> Types.required(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
                })
                .named(heading.name());
    }

    void write(List<Object> line) throws IOException {
        Group group = new SimpleGroup(schema);
        for (int i = 0; i < line.size(); i++) {
            Object value = line.get(i);
            if (value instanceof Long whole) {
                group.add(i, whole.longValue());
            } else if (value instanceof Boolean flag) {
                group.add(i, flag.booleanValue());
            } else if (value instanceof String text) {
                group.add(i, text);
            } else if (value instanceof Double real && !real.isNaN()) {
                group.add(i, real.doubleValue());
            }
        }
        writer.write(group);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
