package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Ranking;
import teamwork.equilibrium.internal.Role;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Step;

/**
 * Solves a game under a step grade. Its equilibria form a continuum along each mark, so this proposes one point of each: the
 * profile of highest potential among those whose outcome is exactly the mark.
 */
final class StepSolver {
    private final FirstOrder conditions;
    private final Game game;
    private final double mark;

    /** The conditions are those of a game with a single mark. */
    private StepSolver(FirstOrder conditions) {
        this.conditions = conditions;
        game = conditions.game();
        mark = game.evaluation().threshold();
    }

    static Candidates solve(FirstOrder conditions, Step grade) {
        return grade.rungs() == 1 ? new StepSolver(conditions).bestOnTheMark() : onEachMark(conditions.game(), grade);
    }

    /**
     * Solves each mark as if it were the only one. Someone may then prefer another mark to that point, so the nearest
     * equilibrium on the same mark stands in for it.
     */
    private static Candidates onEachMark(Game game, Step grade) {
        List<double[]> profiles = new ArrayList<>();
        Set<Coverage> coverages = EnumSet.noneOf(Coverage.class);
        for (double mark : grade.marks().toArray()) {
            // The pass mark is solved even if it is out of reach, so that the coverage says so.
            if (mark < game.bestOutcome() || mark == grade.threshold()) {
                Evaluation oneMark = Evaluation.of(Evaluation.Kind.STEP, Math.min(mark, Evaluation.HIGHEST_THRESHOLD));
                Candidates onMark = new StepSolver(new FirstOrder(game.withEvaluation(oneMark))).bestOnTheMark();
                coverages.add(mark > Evaluation.HIGHEST_THRESHOLD ? Coverage.INCOMPLETE : onMark.coverage());
                for (double[] best : onMark.profiles()) {
                    Continuum.nearest(game, mark, best, 1).ifPresent(profiles::add);
                }
            }
        }
        // Coverages are declared from the strongest claim to the weakest, and the weakest holds for the whole.
        return new Candidates(profiles, Collections.max(coverages));
    }

    private Candidates bestOnTheMark() {
        if (mark == 0) {
            return new Candidates(List.of(), Coverage.COMPLETE);
        }
        if (conditions.grade() instanceof Step step && step.isOutOfReach(game.bestOutcome())) {
            return new Candidates(List.of(), Coverage.OUT_OF_REACH);
        }
        Candidates stationary = conditions.rho() > 1
                ? disjunctiveStationaryPoints()
                : new Candidates(ConcaveSolver.solve(conditions), Coverage.CONTINUUM);
        List<double[]> best = Ranking.byPotential(game, stationary.profiles()).stream()
                .limit(1)
                .map(this::withoutNegligibleWork)
                .toList();
        // If only one player can contribute, the continuum is a single point.
        long able =
                game.players().stream().filter(player -> player.expertise() > 0).count();
        return new Candidates(best, able == 1 ? Coverage.COMPLETE : stationary.coverage());
    }

    /** A player whose work fits in the slack under the mark would stop. The others scale up their efforts to make it good. */
    private double[] withoutNegligibleWork(double[] efforts) {
        double[] kept = efforts;
        for (int player = 0; player < efforts.length; player++) {
            double[] without = Efforts.with(kept, player, 0);
            double outcome = game.outcome(without);
            if (kept[player] > 0 && game.evaluation().passes(outcome)) {
                kept = Arrays.stream(without)
                        .map(effort -> Math.min(effort * mark / outcome, 1))
                        .toArray();
            }
        }
        return kept;
    }

    /** Returns the points of the mark at which the potential can be highest, for rho above 1. */
    private Candidates disjunctiveStationaryPoints() {
        int size = game.size();
        List<List<Role>> roles = IntStream.range(0, size).mapToObj(this::roles).toList();
        ActiveSets search = ActiveSets.search(conditions, roles, this::canBeBest, this::foldPosition);
        List<double[]> profiles = new ArrayList<>(search.found());
        for (int player = 0; player < size; player++) {
            double effort = mark / exp(conditions.logReach(player));
            if (effort < 1) {
                profiles.add(Efforts.solo(size, player, effort));
            }
        }
        return new Candidates(profiles, search.isComplete() ? Coverage.CONTINUUM : Coverage.INCOMPLETE);
    }

    /** Under a step grade the pull falls one for one with the position, so its lead at position 0 is where it runs out. */
    private double foldPosition(int player) {
        return conditions.pullAboveFold(player, 0);
    }

    private List<Role> roles(int player) {
        double fold = Math.min(foldPosition(player), Step.HIGHEST_POSITION);
        Role idle = Role.idleFrom(Step.LOWEST_POSITION);
        if (fold < Step.LOWEST_POSITION) {
            return List.of(idle);
        }
        return List.of(
                new Role(Branch.HIGH, Step.LOWEST_POSITION, fold, conditions.share(player, fold, Branch.HIGH)),
                new Role(Branch.LOW, Step.LOWEST_POSITION, fold, 0),
                idle);
    }

    /** Returns whether the latest player's branch, beside those of the earlier players, can give the highest potential. */
    private boolean canBeBest(Branch[] branches, int latest) {
        for (int earlier = 0; earlier < latest; earlier++) {
            // On the low branch cost is concave in the share, so moving share between two players there raises the
            // potential.
            if (branches[earlier] == Branch.LOW && branches[latest] == Branch.LOW) {
                return false;
            }
            if (shouldSwap(branches, earlier, latest) || shouldSwap(branches, latest, earlier)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether one player works less than another although their work comes cheaper, so that a swap loses nothing. */
    private boolean shouldSwap(Branch[] branches, int one, int other) {
        return branches[one].compareTo(branches[other]) < 0 && worksCheaper(one, other);
    }

    /** A player works cheaper if they reach no less and mind work no more. Of two equal players, the earlier one does. */
    private boolean worksCheaper(int one, int other) {
        double moreReach = conditions.logReach(one) - conditions.logReach(other);
        double lessAlpha = game.player(other).alpha() - game.player(one).alpha();
        return moreReach >= 0 && lessAlpha >= 0 && (moreReach > 0 || lessAlpha > 0 || one < other);
    }
}
