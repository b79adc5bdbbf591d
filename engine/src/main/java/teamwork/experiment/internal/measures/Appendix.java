package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.ARM_REGRET;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;

/**
 * The standard columns that come after all others, even after those of optional measures and of the user's own, so that no other
 * column changes its place. Where the user has a column of the same name, theirs is kept in place of this one.
 */
public final class Appendix implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        // The trial has its game at hand, which the formula for older results must first read back from the row.
        columns.number(ARM_REGRET, Trial::armRegret);
    }

    /** The value needs no training, and so is worked out again like the other solved columns. */
    @Override
    public boolean isKept() {
        return false;
    }
}
