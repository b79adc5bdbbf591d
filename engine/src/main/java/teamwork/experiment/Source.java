package teamwork.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Results in study order: those of a live {@link Experiment}, or stored ones. */
public interface Source {
    /** Returns the columns that the results hold, each with its description. */
    List<Column> columns();

    /** Hands every block to the sink, on the calling thread. */
    void run(Consumer<Block> sink);

    /** Visits every run. */
    default void forEachRow(Consumer<Row> visitor) {
        run(block -> block.forEachRow(visitor));
    }

    /** Returns the column of this name, if the results hold one. */
    default Optional<Column> column(String name) {
        return columns().stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /**
     * Returns whether the results hold a column.
     *
     * @since 1.2.0
     */
    default boolean holds(ColumnSpec column) {
        return column(column.name()).isPresent();
    }

    /** Returns every column that the rows can be asked for: those of {@link #completed}, and those derived on reading. */
    default List<Column> readable() {
        List<Column> columns = new ArrayList<>(completed().columns());
        columns.addAll(MissingColumns.derivedOnReading(this));
        return List.copyOf(columns);
    }

    /** Returns these results with the columns that newer results store, as far as they can be derived, after their own. */
    default Source completed() {
        return including(MissingColumns.usuallyStored(this));
    }

    /**
     * Returns these results as an export writes them: {@link #completed}, and then the columns that follow from those, such as
     * {@code workers} and {@code regime}.
     *
     * @since 1.2.0
     */
    default Source exported() {
        return completed().including(MissingColumns.derivedForExport(this));
    }

    /**
     * Returns the runs that pass every filter.
     *
     * @since 1.2.0
     */
    default Source where(List<Filter> filters) {
        return of(
                columns(),
                sink -> run(block -> {
                    Block kept = block.where(filters);
                    if (kept.size() > 0) {
                        sink.accept(kept);
                    }
                }));
    }

    /**
     * Returns results with these columns, whose blocks {@code reader} hands to the sink that it is given.
     *
     * @since 1.2.0
     */
    static Source of(List<Column> columns, Consumer<Consumer<Block>> reader) {
        List<Column> own = List.copyOf(columns);
        return new Source() {
            @Override
            public List<Column> columns() {
                return own;
            }

            @Override
            public void run(Consumer<Block> sink) {
                reader.accept(sink);
            }
        };
    }

    /**
     * Returns these results with some more of their {@link #readable} columns among their own.
     *
     * @since 1.2.0
     */
    default Source including(List<Column> derived) {
        return of(Stream.concat(columns().stream(), derived.stream()).toList(), this::run);
    }
}
