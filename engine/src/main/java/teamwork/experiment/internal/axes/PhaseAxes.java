package teamwork.experiment.internal.axes;

import java.util.Collection;
import java.util.List;
import teamwork.experiment.Key;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;

/** Says under which name results hold the value of an axis, in a study with phases. */
public final class PhaseAxes {
    private PhaseAxes() {}

    /**
     * Returns the variable that has an axis's value in every row of a run. That is the axis's own, unless it is of the first phase
     * and a later one can change it. The {@code threshold} of a row is then that of its phase, and the axis is {@code phase0_threshold}.
     *
     * @param set all that the study sets or varies
     */
    public static Variable inRows(Variable axis, Collection<Variable> set, List<Turnover> turnovers) {
        boolean isChanged = set.stream().anyMatch(later -> later.phase() > 0 && overlap(later, axis))
                || turnovers.stream().anyMatch(turnover -> changes(turnover, axis));
        return isChanged && !axis.hasPhase() ? axis.inPhase(0) : axis;
    }

    private static boolean overlap(Variable one, Variable other) {
        return one.key() == other.key() && (one.player() == other.player() || one.player() == 0 || other.player() == 0);
    }

    private static boolean changes(Turnover turnover, Variable axis) {
        if (axis.player() > 0) {
            return turnover.leave().stream().anyMatch(player -> player <= axis.player());
        }
        boolean isOfTeam = axis.key() == Key.PLAYERS || axis.key() == Key.EXPERTISE;
        return isOfTeam && !(turnover.leave().isEmpty() && turnover.join().isEmpty());
    }
}
