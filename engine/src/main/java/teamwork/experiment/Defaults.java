package teamwork.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The one place that knows what a column holds in results that lack it. */
final class Defaults {
    private Defaults() {}

    static Cells of(String name, Block block) {
        if (name.equals("name")) {
            return new Cells(Column.text(name, 1), block.size());
        }
        if (name.equals(Played.AUTO)) {
            return new Cells(Column.of(name, Column.Type.FLAG), block.size());
        }
        Optional<Cells> derived = Columns.derive(name, block);
        if (derived.isPresent()) {
            return derived.get();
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
        return Stream.concat(Arrays.stream(Key.values()).map(key -> key.column(players)), of(Derived.STORED))
                .filter(column -> source.column(column.name()).isEmpty())
                .toList();
    }

    static Stream<Column> of(Derived derived) {
        return new Columns(List.of(derived), Bounds.NONE).list().stream();
    }
}
