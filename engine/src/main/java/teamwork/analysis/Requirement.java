package teamwork.analysis;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import teamwork.equilibrium.Profile;

/**
 * A bound on a goal that every team must keep. One on the pass rate holds for the share of teams that pass.
 *
 * @param goal what is bounded
 * @param atLeast whether from below, or else from above
 * @param bound which is itself allowed
 */
public record Requirement(Goal goal, boolean atLeast, double bound) {
    /** Every team passes. */
    public static final Requirement PASSING = new Requirement(Goal.PASS_RATE, true, 1);

    boolean holds(List<Profile> teams) {
        DoubleSummaryStatistics values = teams.stream().mapToDouble(goal::of).summaryStatistics();
        double value = goal == Goal.PASS_RATE ? values.getAverage() : atLeast ? values.getMin() : values.getMax();
        return atLeast ? value >= bound : value <= bound;
    }

    @Override
    public String toString() {
        return goal
                + (atLeast ? ">=" : "<=")
                + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
