package teamwork.experiment;

import java.util.Arrays;
import java.util.List;

/** The one place that knows what a column holds in results that lack it. */
final class Defaults {
    private Defaults() {}

    static Cells of(String name, Block block) {
        if (name.equals("name")) {
            return new Cells(Column.text(name, 1), block.size());
        }
        Key key = Key.named(name).orElseThrow(() -> new IllegalArgumentException("the results have no column " + name));
        Cells cells =
                new Cells(key.column(block.cells("effort").column().shape().get(0)), block.size());
        block.forEachRow(row -> {
            double[] values = new double[key.kind() == Key.Kind.PER_PLAYER ? (int) row.number("players") : 1];
            Arrays.fill(values, key.beforeItExisted());
            key.write(cells, row.index(), values);
        });
        return cells;
    }

    static List<Column> lacking(Source source) {
        int players =
                source.column("effort").map(effort -> effort.shape().get(0)).orElse(1);
        return Arrays.stream(Key.values())
                .map(key -> key.column(players))
                .filter(column -> source.column(column.name()).isEmpty())
                .toList();
    }
}
