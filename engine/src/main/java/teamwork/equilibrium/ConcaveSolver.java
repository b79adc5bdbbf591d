package teamwork.equilibrium;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.game.Game;

/** Up to rho = 1 the potential is concave, and the sum of the shares crosses 1 at one level or none. */
final class ConcaveSolver {
    private ConcaveSolver() {}

    static List<double[]> solve(FirstOrder conditions) {
        Game game = conditions.game;
        double logBest = FastMath.log(game.bestOutcome());
        if (logBest == Double.NEGATIVE_INFINITY) {
            return List.of();
        }
        Branch[] branches = new Branch[game.size()];
        Arrays.fill(branches, Branch.HIGH);
        double[] levels = conditions.grade.levels(logBest);
        if (!(conditions.excess(levels[0], branches) * game.rho() > 0)) {
            return List.of();
        }
        double level = Numerics.root(x -> conditions.excess(x, branches), levels[0], levels[1]);
        return List.of(conditions.efforts(level, branches));
    }
}
