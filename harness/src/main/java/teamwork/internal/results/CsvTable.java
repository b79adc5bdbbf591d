package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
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
    /** Efforts and what follows from them repeat, so a column remembers the digits of this many values. */
    private static final int REMEMBERED = 4096;

    private CsvTable() {}

    public static void write(Source source, Scheduler scheduler, OutputStream out) throws IOException {
        List<Column> columns = Results.flat(source);
        out.write(columns.stream()
                .flatMap(column -> IntStream.range(0, (int) column.items()).mapToObj(column::heading))
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(UTF_8));
        scheduler.<byte[]>run(
                jobs -> source.run(
                        block -> jobs.accept(() -> text(columns, block).getBytes(UTF_8))),
                Io.unchecked(out::write),
                () -> {});
    }

    private static String text(List<Column> columns, Block block) {
        List<IntFunction<String>> cells = new ArrayList<>();
        for (Column column : columns) {
            IntStream.range(0, (int) column.items())
                    .forEach(item -> cells.add(formatter(block.cells(column.name()), item)));
        }
        StringBuilder text = new StringBuilder(block.size() * cells.size() * Long.BYTES);
        for (int row = 0; row < block.size(); row++) {
            for (IntFunction<String> cell : cells) {
                text.append(cell.apply(row)).append(',');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.toString();
    }

    private static IntFunction<String> formatter(Cells cells, int item) {
        Long2ObjectHashMap<String> digits = new Long2ObjectHashMap<>();
        String[] last = {""};
        return row -> {
            if (row == 0 || !cells.same(row, row - 1)) {
                last[0] = switch (cells.column().type()) {
                    case FLAG -> Csv.cell(cells.number(row, item) != 0);
                    case TEXT -> Csv.quoted(cells.text(row));
                    case WHOLE -> cells.text(row);
                    case REAL ->
                        digits.size() < REMEMBERED
                                ? digits.computeIfAbsent(
                                        cells.whole(row, item), (long bits) -> Csv.cell(Double.longBitsToDouble(bits)))
                                : Csv.cell(cells.number(row, item));
                };
            }
            return last[0];
        };
    }
}
