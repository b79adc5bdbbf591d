package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;
import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;

import java.util.Arrays;
import java.util.Optional;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Recomputed;
import teamwork.experiment.internal.Rows;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;

/** The logit rest point at the learners' final temperatures, and how far their mean efforts lie from it. */
public final class LogitGap implements Recomputed {
    /** Returns where a run's learners are expected to rest, unless they are not softmax learners or the point was not found. */
    public static Optional<Logit> restPoint(Run run) {
        Learner learner = run.learner();
        if (learner.policy() != Policy.SOFTMAX) {
            return Optional.empty();
        }
        double[] temperatures = new double[run.game().size()];
        Arrays.setAll(temperatures, player -> learner.ofPlayer(player).lastTemperature());
        return Optional.of(Logit.of(run.game(), learner.arms(), temperatures)).filter(Logit::converged);
    }

    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(
                LOGIT_EFFORT,
                trial -> restPoint(trial.run()).map(Logit::meanEfforts).orElse(new double[0]),
                bounds.players());
        columns.derived(LOGIT_GAP, LogitGap::gap);
    }

    /** The gap is NaN where there is no rest point, as {@link Math#max} passes a NaN on. */
    private static double gap(Row row) {
        double gap = 0;
        for (int player = 0; player < Rows.players(row); player++) {
            gap = Math.max(gap, Math.abs(row.get(MEAN_EFFORT, player) - row.get(LOGIT_EFFORT, player)));
        }
        return gap;
    }
}
