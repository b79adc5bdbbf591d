package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.List;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Ranking;
import teamwork.game.Game;
import teamwork.game.internal.Custom;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;
import teamwork.parallel.internal.Jobs;

/**
 * Finds a game's pure equilibria. Up to rho = 1 this takes time linear in the team's size. Above, the search is
 * exhaustive for up to 12 players, and for larger teams whenever pruning leaves few enough active sets.
 */
public final class Solver {
    /** No profile with more regret than this is called an equilibrium. */
    static final double MAX_REGRET = 1e-8;

    /** Best responses stop after this many, or once the regret is below {@link #SETTLED_REGRET}. */
    private static final int MOST_RESPONSES = 20_000;

    private static final double SETTLED_REGRET = MAX_REGRET * 1e-6;

    private Solver() {}

    /**
     * Returns the equilibria, each of which has passed the independent check of {@link Regret}.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Solution solve(Game game) {
        FirstOrder conditions = new FirstOrder(game);
        Candidates candidates = candidates(conditions);
        List<double[]> profiles = new ArrayList<>(Ranking.distinct(candidates.profiles()));
        if (collapseIsAnEquilibrium(conditions)) {
            profiles.add(new double[game.size()]);
        }
        Symmetry symmetry = new Symmetry(game);
        symmetry.dropThoseOutOfOrder(profiles);
        List<Profile> equilibria = verified(game, profiles);
        if (conditions.grade() instanceof Custom && equilibria.stream().allMatch(Profile::isCollapse)) {
            // An equilibrium at a jump or a corner of the user's grade meets no first-order condition.
            profiles.add(bestResponsesFrom(game, 0.5));
            equilibria = verified(game, Ranking.distinct(profiles));
        }
        if (equilibria.isEmpty()) {
            return new Solution(verified(game, List.of(bestResponsesFrom(game, 0))), Coverage.INCOMPLETE);
        }
        boolean allPassed = equilibria.size() == profiles.size();
        return new Solution(
                symmetry.everyArrangement(equilibria), allPassed ? candidates.coverage() : Coverage.INCOMPLETE);
    }

    /** Chooses the method, and returns the profiles other than the collapse that it proposes. */
    private static Candidates candidates(FirstOrder conditions) {
        if (conditions.grade() instanceof Step step) {
            return StepSolver.solve(conditions, step);
        }
        if (conditions.grade() instanceof Grade.Irregular irregular) {
            return ScanSolver.solve(conditions, irregular);
        }
        if (conditions.rho() > 1) {
            return DisjunctiveSolver.solve(conditions);
        }
        return new Candidates(ConcaveSolver.solve(conditions), Coverage.COMPLETE);
    }

    /** Zero effort all round is an equilibrium if nobody gains by working alone. With rho below 0, nobody in a team can. */
    private static boolean collapseIsAnEquilibrium(FirstOrder conditions) {
        Game game = conditions.game();
        if (!(conditions.grade() instanceof Grade.LogConcave)) {
            return Regret.of(game, new double[game.size()]) == 0;
        }
        if (game.rho() < 0 && game.size() > 1) {
            return true;
        }
        for (int player = 0; player < game.size(); player++) {
            if (conditions.standaloneEffort(player) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns those of the profiles that pass the check by regret, by falling potential. */
    private static List<Profile> verified(Game game, List<double[]> profiles) {
        List<Profile> equilibria = new ArrayList<>();
        for (double[] efforts : Ranking.byPotential(game, profiles)) {
            Jobs.checkCancelled();
            Profile profile = Profile.of(game, efforts);
            if (Regret.isAtMost(profile, MAX_REGRET)) {
                equilibria.add(profile);
            }
        }
        return equilibria;
    }

    /** Starts everyone at one effort, and lets them take turns to respond. Each turn raises the potential, so they settle. */
    private static double[] bestResponsesFrom(Game game, double start) {
        double[] efforts = Efforts.all(game.size(), start);
        for (int response = 0; response < MOST_RESPONSES; response++) {
            Jobs.checkCancelled();
            int player = response % efforts.length;
            if (player == 0 && Regret.of(game, efforts) <= SETTLED_REGRET) {
                break;
            }
            efforts[player] = Regret.bestResponse(game, player, efforts);
        }
        return efforts;
    }
}
