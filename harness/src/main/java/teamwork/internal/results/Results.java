package teamwork.internal.results;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Filter;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.internal.Sources;
import teamwork.internal.input.Streams;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Io;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;
import teamwork.internal.text.Table;
import teamwork.learning.Run;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/** Reads a results folder, a block of rows at a time. Only the rows that the manifest calls complete are seen. */
public final class Results implements Source {
    private static final int BLOCK_BYTES = 2 << 20;

    /** A block is held as it was read and as it is encoded, and as text its values take several times their bytes. */
    static final long BYTES_TO_EXPORT_A_BLOCK = 6L * BLOCK_BYTES;

    private static final int CHECKSUM_BUFFER_BYTES = 1 << 16;

    private final Path folder;

    /** Where the columns are: in the folder itself, or in its {@link Staging} folder. */
    private final Path files;

    private final Manifest manifest;

    /** The stored columns, and those that are made up for where an earlier release stored none. */
    private final List<Column> columns;

    /** When the manifest's file was written, as of the last look at it. */
    private volatile long manifestMillis;

    /** The rows that are seen; null for all of them. */
    private final @Nullable KeptRows kept;

    /** The caller holds the folder's lock, so the manifest's file cannot be newer than this manifest. */
    Results(Path folder, Manifest manifest) {
        this(folder, folder, manifestMillis(folder), manifest, null);
    }

    private Results(Path folder, Path files, long manifestMillis, Manifest manifest, @Nullable KeptRows kept) {
        this.folder = folder;
        this.files = files;
        this.manifestMillis = manifestMillis;
        this.manifest = manifest;
        this.kept = kept;
        columns = OlderColumns.completed(manifest.plan().columns());
    }

    /** Returns 0 if there is no manifest. */
    private static long manifestMillis(Path files) {
        return files.resolve(Manifest.FILE).toFile().lastModified();
    }

    /** Opens a folder, once every column has passed its checks. */
    public static Results open(Path folder) throws IOException {
        Results results = unverified(folder);
        results.verify();
        return results;
    }

    /** Opens a folder, and leaves {@link #verify} to the caller. */
    static Results unverified(Path folder) throws IOException {
        Path files = Staging.whereToRead(folder);
        long millis = manifestMillis(files);
        return new Results(folder, files, millis, Manifest.read(files), null);
    }

    /** Returns what a folder is meant to hold, without a look at its columns. */
    public static Plan planOf(Path folder) throws IOException {
        return unverified(folder).plan();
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

    /** Returns these results with only the rows that pass every filter. They are read once here, to be counted. */
    public Results keeping(List<Filter> filters) {
        return new Results(folder, files, manifestMillis, manifest, KeptRows.of(unfiltered(), filters));
    }

    /** Returns the filters that the rows have passed; usually there are none. */
    public List<Filter> filters() {
        return kept == null ? List.of() : kept.filters();
    }

    /** Returns the number of rows that are seen. */
    public long rows() {
        return kept == null ? manifest.rows() : kept.count();
    }

    /** Says how many rows the filters kept, if there are filters. */
    public Optional<String> kept() {
        String tests = filters().stream().map(Filter::toString).collect(Collectors.joining(" and "));
        String count = Numbers.count(rows()) + " of " + Numbers.count(manifest.rows(), plan().rowName());
        return kept == null
                ? Optional.empty()
                : Optional.of("Kept " + count + ", where " + Table.printable(tests) + ".");
    }

    /** Says how to finish an unfinished folder. A manifest holds a whole study, but only the checksum of a list of games. */
    public String howToFinish() {
        return plan().study().isList()
                ? "to finish it, repeat the command that began it, with --resume"
                : "to finish it, run: teamwork run --resume --out " + Shell.word(folder);
    }

    /** Tells the user, before runs are added, if the stored ones have other draws than the new ones will get. */
    Optional<String> otherDraws() {
        return plan().isTrained() && manifest.rows() > 0 && plan().streamVersion() != Run.streamVersion()
                ? Optional.of(folder + " holds runs of " + Streams.contrast(plan().streamVersion())
                        + "; the stored runs stay as they are, and the column stream tells them from the new ones")
                : Optional.empty();
    }

    /** Returns whether a file is the manifest or one of the columns, under any name. */
    public boolean owns(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        List<Path> ownFiles = new ArrayList<>(List.of(folder.resolve(Manifest.FILE)));
        plan().columns().forEach(column -> ownFiles.add(Npy.file(column, folder)));
        for (Path own : ownFiles) {
            if (Files.exists(own) && Files.isSameFile(file, own)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    /** Returns the columns with at most one value a player, which are the ones that fit in a table. */
    static List<Column> withoutDumps(Source source) {
        return source.columns().stream()
                .filter(column -> column.scope() != Column.Scope.DUMP)
                .toList();
    }

    /** Refuses a damaged folder. Returns each column's running checksum, for a writer to carry on. */
    List<CRC32C> verify() throws IOException {
        try {
            return Jobs.on(Scheduler.create()).map(plan().columns().size(), this::verified);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private CRC32C verified(int place) {
        Column column = plan().columns().get(place);
        try {
            // A folder without rows may have been killed before its columns were created.
            CRC32C checksum = manifest.rows() == 0 ? new CRC32C() : checkFile(column);
            if (checksum.getValue() != manifest.checksums().get(place)) {
                throw damaged(column, "its checksum does not match the manifest");
            }
            return checksum;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks a column's length and header, and returns the checksum of its complete rows. */
    private CRC32C checkFile(Column column) throws IOException {
        Path file = Npy.file(column, files);
        if (!Files.exists(file)) {
            throw damaged(column, "it is missing");
        }
        long end = Npy.offset(column, manifest.rows());
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() < end) {
                throw damaged(column, "it is truncated to " + channel.size() + " of " + end + " bytes");
            }
            byte[] header = new byte[Npy.HEADER_BYTES];
            fill(channel, ByteBuffer.wrap(header), 0);
            checkHeader(column, header);
            return checksum(channel, Npy.HEADER_BYTES, end);
        }
    }

    private static CRC32C checksum(FileChannel channel, long start, long end) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect(CHECKSUM_BUFFER_BYTES);
        for (long position = start; position < end; position += CHECKSUM_BUFFER_BYTES) {
            buffer.clear().limit((int) Math.min(CHECKSUM_BUFFER_BYTES, end - position));
            fill(channel, buffer, position);
            checksum.update(buffer.flip());
        }
        return checksum;
    }

    /**
     * While a folder is unfinished, a header may count any number of rows: it can be a commit ahead of the manifest, or behind it
     * after a power cut.
     */
    private void checkHeader(Column column, byte[] header) throws IOException {
        long rows = manifest.finished() ? manifest.rows() : Npy.rowsIn(header).orElse(manifest.rows());
        if (!Arrays.equals(header, Npy.header(column, rows))) {
            throw damaged(column, "its header does not match the manifest");
        }
    }

    private BadInput damaged(Column column, String cause) throws IOException {
        checkNotReplaced();
        return new BadInput(
                Npy.file(column, files),
                "is damaged: " + cause + "; restore it, or run the study again with --overwrite");
    }

    private static void fill(FileChannel channel, ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("a column grew shorter while it was read");
            }
        }
    }

    /** Returns some consecutive rows. Each column is read when it is first needed. */
    Block block(long firstRow, int count) {
        return OlderColumns.block(count, name -> plan().column(name).map(column -> read(column, firstRow, count)));
    }

    private Cells read(Column column, long firstRow, int count) {
        byte[] bytes = new byte[Math.toIntExact(count * column.rowBytes())];
        Io.run(() -> {
            try (FileChannel channel = FileChannel.open(Npy.file(column, files))) {
                fill(channel, ByteBuffer.wrap(bytes), Npy.offset(column, firstRow));
            } finally {
                checkNotReplaced();
            }
        });
        return Cells.fromBytes(column, bytes);
    }

    /**
     * Refuses to go on if another command has begun to replace the results. Such a command takes the manifest away before it touches
     * a column, so whatever was read before this check belongs to these results. A run that only adds rows does no harm.
     */
    private void checkNotReplaced() throws IOException {
        long millis = manifestMillis(files);
        if (millis == manifestMillis) {
            return;
        }
        if (millis == 0 || !isContinuedBy(Manifest.read(files))) {
            throw new BadInput(folder, "its results were replaced while they were being read; repeat the command");
        }
        manifestMillis = millis;
    }

    private boolean isContinuedBy(Manifest later) {
        if (later.rows() == manifest.rows() && !later.checksums().equals(manifest.checksums())) {
            return false;
        }
        return later.rows() >= manifest.rows()
                && later.plan().difference(plan()).isEmpty();
    }

    /** Returns one row, with its dumps. */
    public Row row(long index) {
        return new Row(block(kept == null ? index : kept.placeOf(index, unfiltered()), 1), 0);
    }

    @Override
    public void run(Consumer<Block> sink) {
        filtered(unfiltered()).run(sink);
    }

    /** Returns these results in blocks that are small enough for a reader of the learning curves and the Q tables. */
    public Source withDumps() {
        return filtered(Sources.of(columns(), sink -> readFrom(0, columns(), sink)));
    }

    /** Returns all the complete rows, whatever filters these results have. */
    public Source unfiltered() {
        return Sources.of(columns(), sink -> readFrom(0, withoutDumps(this), sink));
    }

    /** Filters that keep every row have chosen nothing, so the rows are then summarised exactly as without them. */
    private Source filtered(Source all) {
        return rows() == manifest.rows() ? all : all.where(filters());
    }

    /** Hands over the rows from this one on. Blocks are sized for a sink that reads these columns. */
    void readFrom(long firstRow, List<Column> read, Consumer<Block> sink) {
        long rowBytes = read.stream().mapToLong(Column::rowBytes).sum();
        // A block holds whole runs, with all their phases.
        long rowsPerBlock = Math.max(1, BLOCK_BYTES / rowBytes / plan().phases()) * plan().phases();
        for (long row = firstRow; row < manifest.rows(); row += rowsPerBlock) {
            sink.accept(block(row, (int) Math.min(rowsPerBlock, manifest.rows() - row)));
        }
    }
}
