package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.Solution.Coverage;

/** Equilibria for rho above 1 and a smooth grade, by the paper's active sets. */
final class DisjunctiveSolver {
    private DisjunctiveSolver() {}

    static Candidates solve(FirstOrder conditions) {
        int size = conditions.game.size();
        List<List<Role>> roles =
                IntStream.range(0, size).mapToObj(i -> Role.of(conditions, i)).toList();
        double[] idleFrom = roles.stream()
                .mapToDouble(own -> own.get(own.size() - 1).from())
                .toArray();
        ActiveSets search = new ActiveSets(conditions, roles, new Symmetry(conditions.game)::isInOrder);
        if (!search.complete()) {
            Comparator<Integer> keenestFirst = Comparator.comparingDouble(i -> -idleFrom[i]);
            search.tryPrefixes(
                    IntStream.range(0, size).boxed().sorted(keenestFirst).toList());
        }
        List<double[]> profiles = new ArrayList<>(search.found());
        for (int i = 0; i < size; i++) {
            double effort = conditions.standaloneEffort(i);
            double level = conditions.logReach(i) + FastMath.log(effort);
            boolean othersRest = true;
            for (int other = 0; other < size; other++) {
                othersRest &= other == i || level >= idleFrom[other] - Role.SLACK;
            }
            if (effort > 0 && othersRest) {
                profiles.add(Candidates.solo(size, i, effort));
            }
        }
        return new Candidates(profiles, search.complete() ? Coverage.COMPLETE : Coverage.INCOMPLETE);
    }
}
