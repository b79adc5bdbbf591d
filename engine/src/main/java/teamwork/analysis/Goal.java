package teamwork.analysis;

import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.equilibrium.Profile;

/** What a task or a split into teams can be chosen for. Each is a number of one team's profile. */
public enum Goal {
    /** The outcome G. */
    OUTCOME,
    /** The grade σ(G). */
    GRADE,
    /** The mean effort. */
    TEAM_EFFORT,
    /** The least effort of any member. */
    LEAST_EFFORT,
    /** The sum of the payoffs. */
    PAYOFF,
    /** 1 if the team passes, else 0. */
    PASS_RATE;

    /** Returns its value at a profile. */
    public double of(Profile profile) {
        return switch (this) {
            case OUTCOME -> profile.outcome();
            case GRADE -> profile.grade();
            case TEAM_EFFORT -> StatUtils.mean(profile.efforts());
            case LEAST_EFFORT -> StatUtils.min(profile.efforts());
            case PAYOFF -> profile.welfare();
            case PASS_RATE -> profile.passes() ? 1 : 0;
        };
    }

    /** Returns whether it is a share, from 0 to 1. */
    public boolean isShare() {
        return this == TEAM_EFFORT || this == LEAST_EFFORT || this == PASS_RATE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
