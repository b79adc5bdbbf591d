package teamwork.equilibrium;

import teamwork.game.Game;

/** How far a profile is from equilibrium, by a search of each player's payoffs that shares no equation with the solver. */
public final class Regret {
    private Regret() {}

    /**
     * Returns the largest share of their best attainable payoff that any player gives up, over continuous deviations.
     * It is 0 at an equilibrium, and for a player whose best is 0.
     */
    public static double of(Game game, double... efforts) {
        game.checkEfforts(efforts);
        Deviation[] deviations = Deviation.all(game, efforts);
        double regret = 0;
        for (int i = 0; i < efforts.length; i++) {
            regret = Math.max(regret, deviations[i].regret(efforts[i]));
        }
        return regret;
    }

    /** Returns a player's best effort against the others' efforts; the least one, if several tie. */
    public static double bestResponse(Game game, int player, double... efforts) {
        game.checkEfforts(efforts);
        return Deviation.all(game, efforts)[player].best(efforts[player]);
    }
}
