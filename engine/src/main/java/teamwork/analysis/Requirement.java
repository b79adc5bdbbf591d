package teamwork.analysis;

import java.math.BigDecimal;
import java.util.List;
import teamwork.equilibrium.Profile;
import teamwork.game.Game;

/**
 * A bound on a goal that every team must keep. One on the pass rate holds for the share of teams that pass.
 *
 * @param goal what is bounded
 * @param atLeast true if the goal must be at least the bound, and false if it must be at most the bound
 * @param bound the last value that is allowed
 */
public record Requirement(Goal goal, boolean atLeast, double bound) {
    /** Every team passes. */
    public static final Requirement PASSING = new Requirement(Goal.PASS_RATE, true, 1);

    /** Returns whether the teams keep this requirement, given a profile for each. */
    boolean holds(List<Profile> teams) {
        if (goal == Goal.PASS_RATE) {
            return allows(teams.stream().mapToDouble(goal::of).average().orElse(0));
        }
        return teams.stream().mapToDouble(goal::of).allMatch(this::allows);
    }

    /** Returns by what share the tightest team clears the bound, which for the pass rate is its pass mark. */
    double room(List<Profile> teams, List<Game> games) {
        double least = Double.POSITIVE_INFINITY;
        for (int team = 0; team < teams.size(); team++) {
            boolean isOfPassing = goal == Goal.PASS_RATE;
            double value = (isOfPassing ? Goal.OUTCOME : goal).of(teams.get(team));
            double limit = isOfPassing ? games.get(team).evaluation().threshold() : bound;
            double lead = value == limit ? 0 : (value - limit) / Math.max(value, Math.abs(limit));
            least = Math.min(least, atLeast ? lead : -lead);
        }
        return least;
    }

    boolean allows(double value) {
        return atLeast ? value >= bound : value <= bound;
    }

    @Override
    public String toString() {
        return goal
                + (atLeast ? ">=" : "<=")
                + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
