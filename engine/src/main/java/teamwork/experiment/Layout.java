package teamwork.experiment;

import static teamwork.experiment.StandardColumns.REPLICATE;
import static teamwork.experiment.StandardColumns.STREAM;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All the columns of an experiment, in their order, and how a block of them is filled. */
final class Layout {
    private final List<Columns.Declared> declared = new ArrayList<>();

    /**
     * The columns of these measures, for a study within these bounds.
     *
     * @param trains whether to include the columns that need training
     */
    Layout(List<Measure> measures, Bounds bounds, boolean trains) {
        for (Measure measure : measures) {
            declared.addAll(Columns.of(measure, bounds));
        }
        if (!trains) {
            declared.removeIf(one -> needsTraining(one.column()));
        }
        if (declared.isEmpty()) {
            throw new IllegalArgumentException(
                    trains
                            ? "the measures declare no column, but an experiment needs one or more"
                            : "every column of these measures needs training, so none is left without it");
        }
        refuseRepeatedNames();
    }

    private void refuseRepeatedNames() {
        Set<String> names = new HashSet<>();
        for (Column column : columns()) {
            if (!names.add(column.name())) {
                throw new IllegalArgumentException("the measures declare the column " + column.name() + " twice");
            }
        }
    }

    /** Returns whether what a run learns decides its value of a column. */
    static boolean needsTraining(Column column) {
        return column.scope() != Column.Scope.GAME
                && !Set.of(REPLICATE.name(), STREAM.name()).contains(column.name());
    }

    List<Column> columns() {
        return declared.stream().map(Columns.Declared::column).toList();
    }

    Block fill(List<Trial> trials) {
        List<Cells> filled = new ArrayList<>();
        // This block sees the list grow, so that a derived column can read the columns before it.
        Block earlier = Block.of(trials.size(), filled);
        for (Columns.Declared one : declared) {
            filled.add(one.fill(trials, earlier));
        }
        return Block.of(trials.size(), filled);
    }
}
