package teamwork.experiment.internal.axes;

import java.util.Collection;
import java.util.List;
import teamwork.experiment.Key;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;

/** Says under which name results hold the value of an axis, in a study with phases. */
public final class PhaseAxes {
    /** The size that a team began with. Results hold it beside an axis of teams that later phases change. */
    public static final Variable FIRST_SIZE = Key.PLAYERS.all().inPhase(0);

    private PhaseAxes() {}

    /**
     * Returns the variable that has an axis's value in every row of a run. That is the axis's own, unless it is of the first phase
     * and a later one can change it. The {@code threshold} of a row is then that of its phase, and the axis is {@code phase0_threshold}.
     *
     * @param set all that the study sets or varies
     */
    public static Variable inRows(Variable axis, Collection<Variable> set, List<Turnover> turnovers) {
        boolean isChanged = set.stream().anyMatch(later -> later.phase() > 0 && overlap(later, axis))
                || turnovers.stream().anyMatch(turnover -> changes(turnover, axis, set));
        return isChanged && !axis.hasPhase() ? axis.inPhase(0) : axis;
    }

    /** Returns whether results with these axes need {@link #FIRST_SIZE}, since a level of like players does not show their number. */
    public static boolean needFirstSize(Collection<Variable> axes) {
        return axes.contains(Key.EXPERTISE.all().inPhase(0)) && !axes.contains(FIRST_SIZE);
    }

    private static boolean overlap(Variable one, Variable other) {
        return one.key() == other.key() && (one.player() == other.player() || one.player() == 0 || other.player() == 0);
    }

    /** A newcomer can fill a place that is empty in the smaller teams of a list, and can make a team of like players unlike. */
    private static boolean changes(Turnover turnover, Variable axis, Collection<Variable> set) {
        boolean hasNewcomers = !turnover.join().isEmpty();
        if (axis.player() > 0) {
            return hasNewcomers || turnover.leave().stream().anyMatch(player -> player <= axis.player());
        }
        boolean dependsOnMembers = axis.key() == Key.PLAYERS
                || axis.takesList()
                || set.stream().anyMatch(own -> own.key() == axis.key() && own.player() > 0);
        return dependsOnMembers && (hasNewcomers || !turnover.leave().isEmpty());
    }
}
