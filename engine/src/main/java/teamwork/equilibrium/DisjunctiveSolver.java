package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.log;

import java.util.ArrayList;
import java.util.List;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Role;
import teamwork.game.internal.Efforts;

/**
 * Solves a game with rho above 1 under a log-concave grade. In an equilibrium either several players work, which {@link
 * ActiveSets} searches for, or one works alone.
 */
final class DisjunctiveSolver {
    private DisjunctiveSolver() {}

    static Candidates solve(FirstOrder conditions) {
        int size = conditions.game().size();
        List<List<Role>> roles = new ArrayList<>();
        double[] idleFrom = new double[size];
        for (int player = 0; player < size; player++) {
            List<Role> own = Role.of(conditions, player);
            roles.add(own);
            idleFrom[player] = own.get(own.size() - 1).from();
        }
        // The higher the position at which a player would start to idle, the keener they are to work.
        ActiveSets search = ActiveSets.search(
                conditions, roles, new Symmetry(conditions.game())::isInOrder, player -> idleFrom[player]);
        List<double[]> profiles = new ArrayList<>(search.found());
        for (int player = 0; player < size; player++) {
            double effort = conditions.standaloneEffort(player);
            if (effort > 0 && othersIdle(idleFrom, player, conditions.logReach(player) + log(effort))) {
                profiles.add(Efforts.solo(size, player, effort));
            }
        }
        return new Candidates(profiles, search.isComplete() ? Coverage.COMPLETE : Coverage.INCOMPLETE);
    }

    /** Returns whether everyone but the worker is content to idle at this outcome. */
    private static boolean othersIdle(double[] idleFrom, int worker, double logOutcome) {
        for (int other = 0; other < idleFrom.length; other++) {
            if (other != worker && !(logOutcome >= idleFrom[other] - Role.SLACK)) {
                return false;
            }
        }
        return true;
    }
}
