package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.FirstOrder.Branch;

/**
 * A branch, and the levels at which it is a player's best response in a disjunctive task. A player's roles are the
 * pieces of their replacement correspondence, cut so that the share is monotone on each.
 */
record Role(Branch branch, double from, double to, double leastShare) {
    /** Roles reach this much further than computed, so that rounding opens no gap between two of them. */
    static final double SLACK = 1e-12;

    boolean holds(double level) {
        return level >= from - SLACK && level <= to + SLACK;
    }

    /** A player's roles under a smooth grade, the hardest-working first. */
    static List<Role> of(FirstOrder conditions, int player) {
        double alone = conditions.standaloneEffort(player);
        if (alone == 0) {
            return List.of(idleFrom(Double.NEGATIVE_INFINITY));
        }
        Dropout dropout = dropout(conditions, player);
        double standalone = conditions.logReach(player) + FastMath.log(alone);
        double last = FastMath.log(dropout.outcome());
        double foldEffort = 1 - 1 / conditions.rho;
        List<Role> roles = new ArrayList<>();
        if (alone <= foldEffort) {
            roles.add(new Role(Branch.LOW, last, standalone, dropout.share()));
        } else if (dropout.effort() >= foldEffort) {
            roles.add(new Role(Branch.HIGH, standalone, last, dropout.share()));
        } else {
            double alpha = conditions.game.player(player).alpha();
            double beyond = conditions.smooth().outcomeAt(alpha, 0, FastMath.exp(conditions.logReach(player)));
            double fold = Numerics.root(x -> conditions.aboveFold(player, x), standalone, FastMath.log(beyond));
            roles.add(new Role(Branch.HIGH, standalone, fold, conditions.share(player, fold, Branch.HIGH)));
            roles.add(new Role(Branch.LOW, last, fold, dropout.share()));
        }
        roles.add(idleFrom(FastMath.log(dropout.othersOutcome())));
        return roles;
    }

    static Role idleFrom(double level) {
        return new Role(Branch.IDLE, level, Double.POSITIVE_INFINITY, 0);
    }

    /** Follows the first-order condition from working alone to where work gains no more than it costs. */
    static Dropout dropout(FirstOrder conditions, int player) {
        double kept = Numerics.root(
                q -> {
                    Dropout point = stationary(conditions, player, q);
                    if (point.outcome() == 0) {
                        // The limit of the ratio below, which keeps the function continuous.
                        return 1 - point.share() / (1 - q);
                    }
                    return 1
                            + conditions.game.player(player).logFreeTimeValue(point.effort())
                                    / conditions.smooth().logGain(point.outcome(), q);
                },
                0,
                1 - 1e-13);
        return stationary(conditions, player, kept);
    }

    /** The point of the first-order condition at which the others alone would reach {@code kept} of the outcome. */
    private static Dropout stationary(FirstOrder conditions, int player, double kept) {
        double rho = conditions.rho;
        double reach = FastMath.exp(conditions.logReach(player));
        double share = -FastMath.expm1(rho * FastMath.log(kept));
        double own = FastMath.pow(share, 1 / rho);
        double outcome =
                conditions.smooth().outcomeAt(conditions.game.player(player).alpha(), share, reach * share / own);
        return new Dropout(kept * outcome, outcome * own / reach, outcome, share);
    }
}
