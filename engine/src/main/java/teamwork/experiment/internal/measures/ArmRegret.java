package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.ARM_REGRET;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Trial;
import teamwork.experiment.internal.Recomputed;

/** The regret of the learned efforts among the arms alone. */
final class ArmRegret implements Recomputed {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.number(ARM_REGRET, Trial::armRegret);
    }
}
