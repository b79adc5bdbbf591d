package teamwork.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import teamwork.experiment.internal.Formulas;
import teamwork.experiment.internal.Sources;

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

    /** Returns whether the results hold a column. */
    default boolean holds(ColumnSpec column) {
        return column(column.name()).isPresent();
    }

    /** Returns every column that the rows can be asked for: those that they hold, and those that follow from them. */
    default List<Column> readable() {
        return Sources.including(this, Formulas.derivable(Formulas.ALL, columns()))
                .columns();
    }

    /** Returns the runs that pass every filter. */
    default Source where(List<Filter> filters) {
        return Sources.of(
                columns(),
                sink -> run(block -> {
                    Block kept = block.where(filters);
                    if (kept.size() > 0) {
                        sink.accept(kept);
                    }
                }));
    }
}
