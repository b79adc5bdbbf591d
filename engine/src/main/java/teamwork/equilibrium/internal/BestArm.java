package teamwork.equilibrium.internal;

import teamwork.game.internal.Efforts;

/**
 * Finds a player's best arm by branch and bound. More effort never lowers the grade and always costs free time, so no
 * arm in a range pays more than the free time of its lowest arm with the grade of its highest.
 */
final class BestArm {
    private final Deviation deviation;
    private final int arms;
    private double best;

    BestArm(Deviation deviation, int arms) {
        this.deviation = deviation;
        this.arms = arms;
    }

    /** Returns the best arm's log payoff, or {@code known} if no arm beats that. */
    double logPayoffOr(double known) {
        best = known;
        // The highest arm leaves no free time and pays nothing, so it serves only as a bound.
        search(0, arms - 1, deviation.logGrade(1));
        return best;
    }

    /** Searches the arms from {@code from} up to but not including {@code end}, whose log grade is given. */
    private void search(int from, int end, double logGradeAtEnd) {
        if (from >= end || deviation.logFreeTimeValue(effort(from)) + logGradeAtEnd <= best) {
            return;
        }
        int middle = (from + end) / 2;
        double logGrade = deviation.logGrade(effort(middle));
        best = Math.max(best, deviation.logFreeTimeValue(effort(middle)) + logGrade);
        search(from, middle, logGrade);
        search(middle + 1, end, logGradeAtEnd);
    }

    private double effort(int arm) {
        return Efforts.ofArm(arm, arms);
    }
}
