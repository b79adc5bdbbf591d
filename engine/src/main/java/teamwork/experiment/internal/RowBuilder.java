package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import teamwork.experiment.Block;
import teamwork.experiment.Bounds;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Measure;

/** All the columns of an experiment, in their order, and how a block of them is filled. */
final class RowBuilder {
    private final List<DeclaredColumns.Declared> declared = new ArrayList<>();

    /**
     * The columns of these measures, for a study within these bounds.
     *
     * @param trains whether to include the columns that need training
     */
    RowBuilder(List<Measure> measures, Bounds bounds, boolean trains) {
        for (Measure measure : measures) {
            declared.addAll(DeclaredColumns.of(measure, bounds));
        }
        if (!trains) {
            declared.removeIf(one -> BuiltInColumns.needsTraining(one.column()));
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

    List<Column> columns() {
        return declared.stream().map(DeclaredColumns.Declared::column).toList();
    }

    Block fill(List<LazyTrial> trials) {
        List<Cells> filled = new ArrayList<>();
        // This block sees the list grow, so that a derived column can read the columns before it.
        Block earlier = Block.of(trials.size(), filled);
        for (DeclaredColumns.Declared one : declared) {
            filled.add(one.fill(trials, earlier));
        }
        return Block.of(trials.size(), filled);
    }
}
