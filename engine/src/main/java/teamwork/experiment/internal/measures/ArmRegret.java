package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.ARM_REGRET;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;

/** The regret of the learned efforts among the arms alone. */
final class ArmRegret implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.number(ARM_REGRET, Trial::armRegret);
    }

    @Override
    public boolean isKept() {
        return false;
    }
}
