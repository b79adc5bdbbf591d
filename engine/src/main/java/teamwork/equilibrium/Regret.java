package teamwork.equilibrium;

import teamwork.equilibrium.internal.BestResponse;
import teamwork.equilibrium.internal.Deviation;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;

/** How far a profile is from equilibrium, by a search of each player's payoffs that shares no equation with the solver. */
public final class Regret {
    /** At a usual peak, this much effort either way costs about 1e-10 of the payoff. */
    private static final double NUDGE = 4e-6;

    private Regret() {}

    /**
     * Returns the largest share of their best attainable payoff that any player gives up, over continuous deviations.
     * It is 0 at an equilibrium, and for a player whose best is 0.
     */
    public static double of(Game game, double... efforts) {
        Efforts.check(game, efforts);
        Deviation[] deviations = Deviation.all(game, efforts);
        double regret = 0;
        for (int i = 0; i < efforts.length; i++) {
            regret = Math.max(regret, new BestResponse(deviations[i]).regret(efforts[i]));
        }
        return regret;
    }

    /** Returns a player's best effort against the others' efforts; the least one, if several tie. */
    public static double bestResponse(Game game, int player, double... efforts) {
        Efforts.check(game, efforts);
        return new BestResponse(Deviation.all(game, efforts)[player])
                .best(efforts[player])
                .effort();
    }

    /** Returns whether the regret is at most this share. It searches only where a quick proof fails. */
    static boolean isAtMost(Profile profile, double share) {
        double[] efforts = profile.efforts();
        Deviation[] deviations = Deviation.all(profile.game(), efforts);
        for (int i = 0; i < efforts.length; i++) {
            boolean within = isProvedWithin(deviations[i], efforts[i], share / 2)
                    || new BestResponse(deviations[i]).regret(efforts[i]) <= share;
            if (!within) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether three payoffs prove that an effort gives up less than this share. If a concave log payoff drops on both
     * sides of the effort, its peak is higher by no more than the larger drop. Each drop must stand clear of rounding.
     */
    private static boolean isProvedWithin(Deviation deviation, double effort, double share) {
        if (!(deviation.isConcave() && effort > NUDGE && effort < 1 - NUDGE)) {
            return false;
        }
        double here = deviation.logPayoff(effort);
        double dropLeft = here - deviation.logPayoff(effort - NUDGE);
        double dropRight = here - deviation.logPayoff(effort + NUDGE);
        return Math.min(dropLeft, dropRight) > Deviation.NOISE * Math.max(Math.abs(here), 1)
                && Math.max(dropLeft, dropRight) < share;
    }
}
