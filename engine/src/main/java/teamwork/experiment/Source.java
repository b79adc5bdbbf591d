package teamwork.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Results in study order: those of a live {@link Experiment}, or stored ones. */
public interface Source {
    /** Returns the columns that it holds. */
    List<Column> columns();

    /** Hands every block to the sink, on the calling thread. */
    void run(Consumer<Block> sink);

    /** Visits every run. */
    default void forEachRow(Consumer<Row> visitor) {
        run(block -> block.forEachRow(visitor));
    }

    /** Returns the column of this name, if it holds one. */
    default Optional<Column> column(String name) {
        return columns().stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Returns every column that its rows can be asked for. */
    default List<Column> readable() {
        return Stream.of(
                        completed().columns().stream(),
                        Defaults.of(Derived.ON_READING),
                        Defaults.of(Derived.PLAYED)
                                .filter(any -> column("played_effort").isPresent()))
                .flatMap(columns -> columns)
                .toList();
    }

    /** Returns these results with every column that can be derived for them, after their own. */
    default Source completed() {
        Source own = this;
        return new Source() {
            @Override
            public List<Column> columns() {
                return Stream.concat(own.columns().stream(), Defaults.lacking(own).stream())
                        .toList();
            }

            @Override
            public void run(Consumer<Block> sink) {
                own.run(sink);
            }
        };
    }
}
