package teamwork.internal.sweep;

import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;

/** A game's solution, worked out by the first thread that needs it and shared by all the game's runs. */
final class Solved {
    private final Game game;
    private @Nullable Solution solution;

    Solved(Game game) {
        this.game = game;
    }

    Game game() {
        return game;
    }

    synchronized Solution get() {
        if (solution == null) {
            solution = Solver.solve(game);
        }
        return solution;
    }
}
