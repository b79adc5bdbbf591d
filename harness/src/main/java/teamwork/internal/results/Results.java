package teamwork.internal.results;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import teamwork.internal.text.BadInput;

/** Reads a results folder, a block of rows at a time. Only the rows that the manifest calls complete are seen. */
public final class Results {
    private static final int BLOCK_BYTES = 4 << 20;

    private final Path folder;
    private final Manifest manifest;

    /** Takes rows or games in order. */
    public interface Visitor<T> {
        void visit(T item) throws IOException;
    }

    Results(Path folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    /** Opens a folder, once every column has passed its checks. */
    public static Results open(Path folder) throws IOException {
        Results results = new Results(folder, Manifest.read(folder));
        results.verify();
        return results;
    }

    /** What a folder is meant to hold, without a look at its columns. */
    public static Plan planOf(Path folder) throws IOException {
        return Manifest.read(folder).plan();
    }

    public Path folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    public Plan plan() {
        return manifest.plan();
    }

    /** Whether a file is the manifest or one of the columns. */
    public boolean owns(Path file) throws IOException {
        List<Path> own = Stream.concat(
                        Stream.of(folder.resolve(Manifest.FILE)),
                        plan().columns().stream().map(column -> column.file(folder)))
                .toList();
        for (Path path : own) {
            if (Files.exists(file) && Files.exists(path) && Files.isSameFile(file, path)) {
                return true;
            }
        }
        return false;
    }

    /** The columns with at most one value a player, which are the ones that fit in a table. */
    public List<Column> flatColumns() {
        return plan().columns().stream()
                .filter(column -> column.shape().size() < 2 && !column.name().startsWith("trace_"))
                .toList();
    }

    /** Returns each column's checksum, for a writer to carry on. */
    List<CRC32C> verify() throws IOException {
        List<CRC32C> sums = new ArrayList<>();
        for (Column column : plan().columns()) {
            CRC32C sum = manifest.rows() == 0 ? new CRC32C() : checksum(column);
            if (sum.getValue() != manifest.checksums().get(sums.size())) {
                throw damaged(column, "its checksum does not match the manifest");
            }
            sums.add(sum);
        }
        return sums;
    }

    private CRC32C checksum(Column column) throws IOException {
        long end = column.offset(manifest.rows());
        if (!Files.exists(column.file(folder))) {
            throw damaged(column, "it is missing");
        }
        try (FileChannel channel = FileChannel.open(column.file(folder))) {
            if (channel.size() < end) {
                throw damaged(column, "it is truncated to " + channel.size() + " of " + end + " bytes");
            }
            ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
            fill(channel, buffer.limit(Column.HEADER_BYTES), 0);
            checkHeader(column, Arrays.copyOf(buffer.array(), Column.HEADER_BYTES));
            CRC32C sum = new CRC32C();
            for (long at = Column.HEADER_BYTES; at < end; at += buffer.limit()) {
                fill(channel, buffer.clear().limit((int) Math.min(buffer.capacity(), end - at)), at);
                sum.update(buffer.flip());
            }
            return sum;
        }
    }

    /** While a folder is unfinished, a header may be a commit ahead of the manifest, or behind it after a power cut. */
    private void checkHeader(Column column, byte[] header) {
        Matcher shape =
                Pattern.compile("'shape': \\((\\d{1,18}),").matcher(new String(header, StandardCharsets.ISO_8859_1));
        long rows = !manifest.finished() && shape.find() ? Long.parseLong(shape.group(1)) : manifest.rows();
        if (!Arrays.equals(header, column.header(rows))) {
            throw damaged(column, "its header does not match the manifest");
        }
    }

    private BadInput damaged(Column column, String cause) {
        return new BadInput(column.file(folder), "is damaged: " + cause + "; restore it, or run the study again");
    }

    private static void fill(FileChannel channel, ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("a column grew shorter while it was read");
            }
        }
    }

    private Rows read(List<Column> columns, long first, int count) throws IOException {
        Rows rows = new Rows(columns, count);
        for (Column column : columns) {
            try (FileChannel channel = FileChannel.open(column.file(folder))) {
                fill(channel, ByteBuffer.wrap(rows.cells(column.name()).bytes), column.offset(first));
            }
        }
        return rows;
    }

    /** One row, with its dumps. */
    public Row row(long index) throws IOException {
        return new Row(read(plan().columns(), index, 1), 0);
    }

    void forEachBlock(List<Column> columns, Visitor<Rows> visitor) throws IOException {
        long step = Math.max(
                1, BLOCK_BYTES / columns.stream().mapToLong(Column::rowBytes).sum());
        for (long first = 0; first < manifest.rows(); first += step) {
            visitor.visit(read(columns, first, (int) Math.min(step, manifest.rows() - first)));
        }
    }

    /** Visits every run, without its dumps. */
    public void forEachRow(Visitor<Row> visitor) throws IOException {
        forEachBlock(flatColumns(), rows -> {
            for (int i = 0; i < rows.size(); i++) {
                visitor.visit(new Row(rows, i));
            }
        });
    }

    /** Visits every game, once its replicates have been gathered. */
    public void forEachGame(Visitor<Replicates> visitor) throws IOException {
        Deque<Replicates> open = new ArrayDeque<>();
        forEachRow(row -> {
            if (!open.isEmpty() && open.getFirst().first().number("game") != row.number("game")) {
                visitor.visit(open.pop());
            }
            if (open.isEmpty()) {
                open.push(new Replicates(row));
            }
            open.getFirst().add(row);
        });
        if (!open.isEmpty()) {
            visitor.visit(open.pop());
        }
    }
}
