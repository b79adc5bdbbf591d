package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.collections.Long2ObjectHashMap;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Source;
import teamwork.internal.text.Csv;
import teamwork.internal.text.Io;
import teamwork.parallel.Scheduler;

/** Writes results as CSV. Blocks become text on all threads. */
public final class CsvTable {
    private CsvTable() {}

    public static void write(Source source, Scheduler scheduler, OutputStream out) throws IOException {
        List<Column> columns = Results.flat(source);
        out.write(columns.stream()
                .flatMap(column -> IntStream.range(0, (int) column.items()).mapToObj(column::heading))
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(UTF_8));
        scheduler.<byte[]>run(
                jobs -> source.run(block -> jobs.accept(() -> text(columns, block))),
                Io.unchecked(out::write),
                () -> {});
    }

    private static byte[] text(List<Column> columns, Block block) {
        List<byte[][]> fields = new ArrayList<>();
        int length = 0;
        for (Column column : columns) {
            for (int item = 0; item < column.items(); item++) {
                byte[][] field = field(block.cells(column.name()), item, block.size());
                for (byte[] cell : field) {
                    length += cell.length + 1;
                }
                fields.add(field);
            }
        }
        byte[] text = new byte[length];
        for (int row = 0, at = 0; row < block.size(); row++) {
            for (byte[][] field : fields) {
                System.arraycopy(field[row], 0, text, at, field[row].length);
                at += field[row].length;
                text[at++] = ',';
            }
            text[at - 1] = '\n';
        }
        return text;
    }

    /** One value of each row, as text. Efforts and what follows from them repeat, so each number is formatted once. */
    private static byte[][] field(Cells cells, int item, int rows) {
        byte[][] field = new byte[rows][];
        Long2ObjectHashMap<byte[]> known = new Long2ObjectHashMap<>();
        long last = 0;
        for (int row = 0; row < rows; row++) {
            long key =
                    switch (cells.column().type()) {
                        case FLAG -> (long) cells.number(row, item);
                        case TEXT -> row > 0 && cells.same(row, row - 1) ? last : row;
                        case WHOLE, REAL -> cells.whole(row, item);
                    };
            byte[] cell = row > 0 && key == last ? field[row - 1] : known.get(key);
            if (cell == null) {
                cell = cell(cells, row, item).getBytes(UTF_8);
                known.put(key, cell);
            }
            field[row] = cell;
            last = key;
        }
        return field;
    }

    private static String cell(Cells cells, int row, int item) {
        return switch (cells.column().type()) {
            case FLAG -> Csv.cell(cells.number(row, item) != 0);
            case TEXT -> Csv.quoted(cells.text(row));
            case WHOLE -> cells.text(row);
            case REAL -> Csv.cell(cells.number(row, item));
        };
    }
}
