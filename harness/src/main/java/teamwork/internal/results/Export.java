package teamwork.internal.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import teamwork.internal.text.Csv;

/** Results as one flat table, with a column for each player: a row a run, or a row a game. */
public final class Export {
    private static final List<String> OF_ONE_RUN = List.of("replicate", "nearest_rank");

    /** A column of the table. Its values are doubles, longs, flags or text, as the dtype says. */
    record Heading(String name, String dtype) {}

    private record Field<T>(Heading heading, Function<T, Object> value) {}

    private interface Source<T> {
        void forEach(Results.Visitor<T> visitor) throws IOException;
    }

    private final List<Heading> headings;
    private final Source<List<Object>> lines;

    private <T> Export(List<Field<T>> fields, Source<T> source) {
        headings = fields.stream().map(Field::heading).toList();
        lines = visitor -> source.forEach(item -> visitor.visit(
                fields.stream().map(field -> field.value.apply(item)).toList()));
    }

    public static Export ofRuns(Results results) {
        List<Field<Row>> fields = new ArrayList<>();
        for (Column column : results.flatColumns()) {
            spread(fields, column, column.name(), column.dtype(), (row, item) -> row.value(column.name(), item));
        }
        return new Export(fields, results::forEachRow);
    }

    public static Export ofGames(Results results) {
        List<Field<Replicates>> fields = new ArrayList<>();
        for (Column column : results.flatColumns()) {
            String name = column.name();
            if (name.equals("replicates")) {
                spread(fields, column, name, Column.WHOLE, (game, item) -> game.count());
            } else if (name.equals("passed")) {
                spread(
                        fields,
                        column,
                        "pass_rate",
                        Column.REAL,
                        (game, item) ->
                                (double) Math.round(game.mean(name) * (double) game.count()) / (double) game.count());
            } else if (Replicates.MEASURES.contains(name)) {
                spread(fields, column, name + "_mean", Column.REAL, (game, item) -> game.mean(name, item));
                spread(fields, column, name + "_sd", Column.REAL, (game, item) -> game.spread(name, item));
            } else if (!OF_ONE_RUN.contains(name)) {
                spread(fields, column, name, column.dtype(), (game, item) -> game.first()
                        .value(name, item));
            }
        }
        return new Export(fields, results::forEachGame);
    }

    private static <T> void spread(
            List<Field<T>> fields, Column column, String name, String dtype, BiFunction<T, Integer, Object> value) {
        IntStream.range(0, (int) column.items())
                .forEach(item -> fields.add(new Field<>(
                        new Heading(column.shape().isEmpty() ? name : name + "_" + (item + 1), dtype),
                        source -> value.apply(source, item))));
    }

    public void toCsv(Writer out) throws IOException {
        CsvWriter csv = Csv.writer(out);
        csv.writeRecord(headings.stream().map(Heading::name).toList());
        lines.forEach(line -> csv.writeRecord(line.stream().map(Csv::cell).toList()));
    }

    public void toParquet(Path file) throws IOException {
        try (ParquetTable table = new ParquetTable(file, headings)) {
            lines.forEach(table::write);
        }
    }
}
