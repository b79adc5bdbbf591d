package teamwork.experiment;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
import static teamwork.experiment.StandardColumns.NAME;

import teamwork.experiment.internal.Formula;
import teamwork.experiment.internal.Formulas;
import teamwork.experiment.internal.PhaseRows;

/** Gives the built-in columns that results need not store. */
final class DerivedColumns {
    /** A column of text has room for one code point at least, even if all its values are empty. */
    private static final int SHORTEST_TEXT = 1;

    private DerivedColumns() {}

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
        return PhaseRows.derived(name, block)
                .orElseThrow(() -> new IllegalArgumentException("the results have no column " + name));
    }
}
