package teamwork.experiment;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
import static teamwork.experiment.StandardColumns.NAME;

import java.util.ArrayList;
import java.util.List;
import teamwork.experiment.internal.Formula;
import teamwork.experiment.internal.Formulas;
import teamwork.experiment.internal.OlderReleases;
import teamwork.experiment.internal.ParameterColumns;

/** The one place that knows what a built-in column holds in results that do not store it. */
final class MissingColumns {
    /** A column of text has room for one code point at least, even if all its values are empty. */
    private static final int SHORTEST_TEXT = 1;

    private MissingColumns() {}

    static Cells cells(String name, Block block) {
        // New cells hold zeros, which read as an empty name and as a run of fixed length.
        if (name.equals(NAME.name())) {
            return new Cells(NAME.column(SHORTEST_TEXT), block.size());
        }
        if (name.equals(AUTO_EPISODES.name())) {
            return new Cells(AUTO_EPISODES.column(), block.size());
        }
        for (Formula formula : Formulas.ALL) {
            if (formula.column().name().equals(name)) {
                return formula.applyTo(block);
            }
        }
        Key key = Key.named(name)
                .filter(OlderReleases::lacked)
                .orElseThrow(() -> new IllegalArgumentException("the results have no column " + name));
        return filledWith(key, OlderReleases.valueInEffect(key), block.size());
    }

    private static Cells filledWith(Key key, double value, int rows) {
        Cells cells = new Cells(ParameterColumns.column(key, 1), rows);
        for (int row = 0; row < rows; row++) {
            if (key.kind() == Key.Kind.CHOICE) {
                cells.set(row, key.choices().get((int) value));
            } else {
                cells.set(row, 0, value);
            }
        }
        return cells;
    }

    /** Returns the columns that today's results store, that these results lack, and that can be made up for. */
    static List<Column> usuallyStored(Source source) {
        List<Column> columns = new ArrayList<>();
        for (Key key : Key.values()) {
            if (OlderReleases.lacked(key) && source.column(key.toString()).isEmpty()) {
                columns.add(ParameterColumns.column(key, 1));
            }
        }
        columns.addAll(derivable(Formulas.STORED, source));
        return columns;
    }

    /** Returns the columns that no results store, and that follow from the columns of these results. */
    static List<Column> derivedOnReading(Source source) {
        return derivable(Formulas.ON_READING, source);
    }

    /** Returns those of the columns derived on reading that an export writes. */
    static List<Column> derivedForExport(Source source) {
        return derivable(Formulas.EXPORTED, source);
    }

    private static List<Column> derivable(List<Formula> formulas, Source source) {
        return formulas.stream()
                .filter(formula -> source.column(formula.column().name()).isEmpty())
                .filter(formula -> formula.inputs().stream()
                        .allMatch(input -> source.column(input).isPresent()))
                .map(Formula::column)
                .toList();
    }
}
