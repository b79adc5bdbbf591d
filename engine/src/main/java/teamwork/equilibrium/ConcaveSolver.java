package teamwork.equilibrium;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/** Up to rho = 1 the potential is concave, and the sum of the shares crosses 1 at one level or none. */
final class ConcaveSolver {
    /** An outcome this many e-foldings under the game's own scale cannot be told from the collapse. */
    private static final double DEPTH = 30;

    private ConcaveSolver() {}

    static List<double[]> solve(FirstOrder conditions) {
        Game game = conditions.game;
        double logBest = FastMath.log(game.bestOutcome());
        if (logBest == Double.NEGATIVE_INFINITY) {
            return List.of();
        }
        Branch[] branches = new Branch[game.size()];
        Arrays.fill(branches, Branch.HIGH);
        boolean step = game.evaluation().kind() == Evaluation.Kind.STEP;
        double from = step
                ? StepSolver.LOWEST_LEVEL
                : Math.min(logBest, -FastMath.log(game.evaluation().steepness())) - DEPTH;
        double to = step ? StepSolver.HIGHEST_LEVEL : logBest;
        if (!(conditions.excess(from, branches) * game.rho() > 0)) {
            return List.of();
        }
        double level = Numerics.root(x -> conditions.excess(x, branches), from, to);
        return List.of(conditions.efforts(level, branches));
    }
}
