package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.ORIGIN;
import static teamwork.experiment.StandardColumns.PHASE;

import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.axes.PhaseAxes;
import teamwork.learning.Phase;

/** In a study with phases: each row's phase, where its players came from, and the value of each axis that differs between phases. */
final class PhaseColumns implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        if (bounds.phases() == 1) {
            return;
        }
        columns.whole(PHASE, Trial::phase);
        columns.numbers(ORIGIN, PhaseColumns::origins, bounds.players());
        for (Variable axis : bounds.phaseAxes()) {
            Parameters.declare(axis, columns, bounds);
        }
        if (PhaseAxes.needFirstSize(bounds.phaseAxes())) {
            Parameters.declare(PhaseAxes.FIRST_SIZE, columns, bounds);
        }
    }

    private static double[] origins(Trial trial) {
        if (trial.phase() == 0) {
            return new double[trial.run().game().size()];
        }
        Phase phase = trial.whole().first().laterPhases().get(trial.phase() - 1);
        return phase.origins().stream()
                .mapToDouble(origin -> origin == Phase.NEWCOMER ? 0 : origin + 1)
                .toArray();
    }
}
