package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.internal.Step;

/** Under the step grade, the profile of highest potential among those that just reach the mark. */
final class StepSolver {

    private final FirstOrder conditions;
    private final Game game;

    private StepSolver(FirstOrder conditions) {
        this.conditions = conditions;
        game = conditions.game;
    }

    static Candidates solve(FirstOrder conditions) {
        Game game = conditions.game;
        double mark = game.evaluation().threshold();
        if (mark == 0) {
            return new Candidates(List.of(), Coverage.COMPLETE);
        }
        if (((Step) conditions.grade).isOutOfReach(game.bestOutcome())) {
            return new Candidates(List.of(), Coverage.OUT_OF_REACH);
        }
        Candidates all = conditions.rho > 1
                ? new StepSolver(conditions).stationaryPoints()
                : new Candidates(ConcaveSolver.solve(conditions), Coverage.CONTINUUM);
        List<double[]> best = Ranking.byPotential(game, all.profiles()).stream()
                .limit(1)
                .map(efforts -> withoutNegligibleWork(game, efforts))
                .toList();
        boolean alone = game.players().stream().filter(p -> p.expertise() > 0).count() == 1;
        return new Candidates(best, alone ? Coverage.COMPLETE : all.coverage());
    }

    /** With several marks, someone may leave a mark's best point for another mark. Its nearest equilibrium then stands in. */
    static Candidates onEachMark(Game game, Step step) {
        List<double[]> profiles = new ArrayList<>();
        Set<Coverage> coverages = EnumSet.noneOf(Coverage.class);
        step.marks()
                .filter(mark -> mark < game.bestOutcome() || mark == step.threshold())
                .forEach(mark -> {
                    Candidates alone = solve(new FirstOrder(game.withEvaluation(
                            Evaluation.of(Evaluation.Kind.STEP, Math.min(mark, Evaluation.HIGHEST_THRESHOLD)))));
                    coverages.add(mark > Evaluation.HIGHEST_THRESHOLD ? Coverage.INCOMPLETE : alone.coverage());
                    alone.profiles()
                            .forEach(best -> Mark.nearest(game, mark, best, 1).ifPresent(profiles::add));
                });
        return new Candidates(profiles, Collections.max(coverages));
    }

    /** A player whose work fits in the slack under the mark would stop. The others make it up. */
    private static double[] withoutNegligibleWork(Game game, double[] efforts) {
        double[] kept = efforts;
        for (int i = 0; i < efforts.length; i++) {
            double[] without = kept.clone();
            without[i] = 0;
            double outcome = game.outcome(without);
            if (kept[i] > 0 && game.evaluation().passes(outcome)) {
                kept = Arrays.stream(without)
                        .map(effort -> Math.min(effort * game.evaluation().threshold() / outcome, 1))
                        .toArray();
            }
        }
        return kept;
    }

    private Candidates stationaryPoints() {
        int size = game.size();
        List<List<Role>> roles = IntStream.range(0, size).mapToObj(this::roles).toList();
        ActiveSets search = new ActiveSets(conditions, roles, this::promising);
        if (!search.complete()) {
            Comparator<Integer> cheapestFirst = Comparator.comparingDouble(i -> -conditions.aboveFold(i, 0));
            search.tryPrefixes(
                    IntStream.range(0, size).boxed().sorted(cheapestFirst).toList());
        }
        List<double[]> profiles = new ArrayList<>(search.found());
        for (int i = 0; i < size; i++) {
            double effort = game.evaluation().threshold() / FastMath.exp(conditions.logReach(i));
            if (effort < 1) {
                profiles.add(Candidates.solo(size, i, effort));
            }
        }
        return new Candidates(profiles, search.complete() ? Coverage.CONTINUUM : Coverage.INCOMPLETE);
    }

    /** The level enters the condition linearly here, so the distance to the fold at level 0 is the fold's level. */
    private List<Role> roles(int player) {
        double fold = Math.min(conditions.aboveFold(player, 0), Step.HIGHEST_LEVEL);
        Role idle = Role.idleFrom(Step.LOWEST_LEVEL);
        if (fold < Step.LOWEST_LEVEL) {
            return List.of(idle);
        }
        return List.of(
                new Role(Branch.HIGH, Step.LOWEST_LEVEL, fold, conditions.share(player, fold, Branch.HIGH)),
                new Role(Branch.LOW, Step.LOWEST_LEVEL, fold, 0),
                idle);
    }

    /**
     * Cost is concave in the share on the low branch, so two players there could both gain by trading. And nobody works
     * harder than a player who is at least as able and minds work no more: the two could swap.
     */
    private boolean promising(Branch[] branches) {
        int last = 0;
        while (last + 1 < branches.length && branches[last + 1] != null) {
            last++;
        }
        for (int i = 0; i < last; i++) {
            int order = branches[i].compareTo(branches[last]);
            if (order == 0 ? branches[i] == Branch.LOW : order < 0 ? outdoes(i, last) : outdoes(last, i)) {
                return false;
            }
        }
        return true;
    }

    /** Of two equal players the earlier one outdoes the later. */
    private boolean outdoes(int one, int other) {
        double reach = conditions.logReach(one) - conditions.logReach(other);
        double alpha = game.player(other).alpha() - game.player(one).alpha();
        return reach >= 0 && alpha >= 0 && (reach > 0 || alpha > 0 || one < other);
    }
}
