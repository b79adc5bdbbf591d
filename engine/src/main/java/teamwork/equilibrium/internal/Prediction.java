package teamwork.equilibrium.internal;

import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;

/** The profile by which a search for a task or for teams judges a game. */
public final class Prediction {
    private Prediction() {}

    /** Returns the predicted equilibrium. A game in which the solver found none counts as one in which nobody works. */
    public static Profile of(Game game) {
        return Solver.solve(game).equilibria().stream()
                .findFirst()
                .orElseGet(() -> Profile.of(game, new double[game.size()]));
    }
}
