package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.agrona.collections.Long2ObjectHashMap;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Source;
import teamwork.internal.text.Csv;
import teamwork.internal.text.Io;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/** Writes results as CSV. Every thread turns blocks into text, and the calling thread writes the text in order. */
public final class CsvTable {
    private CsvTable() {}

    public static void write(Source source, Scheduler scheduler, OutputStream out) throws IOException {
        List<Field> fields = Field.allOf(source);
        String header = fields.stream().map(Field::heading).collect(Collectors.joining(",", "", "\n"));
        out.write(header.getBytes(UTF_8));
        Jobs.on(scheduler)
                .eachHolding(Results.BYTES_TO_EXPORT_A_BLOCK)
                .<byte[]>run(
                        jobs -> source.run(block -> jobs.accept(() -> lines(fields, block))),
                        Io.unchecked(out::write),
                        () -> {});
    }

    private static byte[] lines(List<Field> fields, Block block) {
        // The text of each value, by field and row.
        byte[][][] values = new byte[fields.size()][][];
        int length = 0;
        for (int field = 0; field < values.length; field++) {
            values[field] = values(fields.get(field), block);
            for (byte[] value : values[field]) {
                length += value.length + 1;
            }
        }

        byte[] lines = new byte[length];
        int end = 0;
        for (int row = 0; row < block.size(); row++) {
            for (byte[][] field : values) {
                System.arraycopy(field[row], 0, lines, end, field[row].length);
                end += field[row].length;
                lines[end++] = ',';
            }
            lines[end - 1] = '\n';
        }
        return lines;
    }

    /** Returns a field's value in each row, as UTF-8. */
    private static byte[][] values(Field field, Block block) {
        Cells cells = field.cellsIn(block);
        return field.column().type() == Column.Type.TEXT
                ? texts(cells, block.size())
                : numbers(cells, field.item(), block.size());
    }

    /** The runs of a game share their text, so a row that repeats the one before is not quoted again. */
    private static byte[][] texts(Cells cells, int rows) {
        byte[][] texts = new byte[rows][];
        for (int row = 0; row < rows; row++) {
            boolean repeats = row > 0 && cells.same(row, row - 1);
            texts[row] = repeats ? texts[row - 1] : Csv.quoted(cells.text(row)).getBytes(UTF_8);
        }
        return texts;
    }

    /** Efforts lie on the arms, so they and what follows from them take few values. Each value is formatted once. */
    private static byte[][] numbers(Cells cells, int item, int rows) {
        boolean isFlag = cells.column().type() == Column.Type.FLAG;
        Long2ObjectHashMap<byte[]> textByBits = new Long2ObjectHashMap<>();
        byte[][] texts = new byte[rows][];
        long previousBits = 0;
        for (int row = 0; row < rows; row++) {
            long bits = isFlag ? (long) cells.number(row, item) : cells.whole(row, item);
            byte[] text = row > 0 && bits == previousBits ? texts[row - 1] : textByBits.get(bits);
            if (text == null) {
                text = format(cells, row, item).getBytes(UTF_8);
                textByBits.put(bits, text);
            }
            texts[row] = text;
            previousBits = bits;
        }
        return texts;
    }

    private static String format(Cells cells, int row, int item) {
        return switch (cells.column().type()) {
            case FLAG -> Csv.cell(cells.number(row, item) != 0);
            case REAL -> Csv.cell(cells.number(row, item));
            case WHOLE, TEXT -> cells.text(row);
        };
    }
}
