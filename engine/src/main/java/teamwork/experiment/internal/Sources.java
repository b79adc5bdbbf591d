package teamwork.experiment.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import teamwork.experiment.Block;
import teamwork.experiment.Column;
import teamwork.experiment.Source;

/** Makes results from a reader of blocks, or from other results. */
public final class Sources {
    private record Read(List<Column> columns, Consumer<Consumer<Block>> reader) implements Source {
        @Override
        public void run(Consumer<Block> sink) {
            reader.accept(sink);
        }
    }

    private Sources() {}

    /** Returns results with these columns, whose blocks {@code reader} hands to the sink that it is given. */
    public static Source of(List<Column> columns, Consumer<Consumer<Block>> reader) {
        return new Read(List.copyOf(columns), reader);
    }

    /** Returns some results with more of their {@linkplain Source#readable readable} columns among their own. */
    public static Source including(Source source, List<Column> derived) {
        List<Column> columns = Stream.concat(source.columns().stream(), derived.stream())
                .sorted(Comparator.comparing(BuiltInColumns::followsDerived))
                .toList();
        return of(columns, source::run);
    }

    /** Returns results as an export writes them, with the columns that follow from their own, such as {@code workers}. */
    public static Source exported(Source source) {
        return including(source, Formulas.derivable(Formulas.EXPORTED, source.columns()));
    }
}
