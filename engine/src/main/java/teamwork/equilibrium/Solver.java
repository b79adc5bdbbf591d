package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.game.Game;
import teamwork.game.internal.Custom;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;
import teamwork.parallel.Scheduler;

/**
 * Finds a game's pure equilibria. Up to rho = 1 this takes time linear in the team's size. Above, the search is
 * exhaustive for up to 12 players, and for larger teams whenever pruning leaves few enough active sets.
 */
public final class Solver {
    /** No profile with more regret than this is called an equilibrium. */
    static final double MAX_REGRET = 1e-8;

    /** Best responses tried when nothing else gave an equilibrium. */
    private static final int MAX_RESPONSES = 20_000;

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
        if (nobodyWorksAlone(conditions)) {
            profiles.add(new double[game.size()]);
        }
        Symmetry symmetry = new Symmetry(game);
        profiles.removeIf(efforts -> !symmetry.isInOrder(efforts));
        List<Profile> equilibria = verified(game, profiles);
        if (conditions.grade instanceof Custom && equilibria.stream().allMatch(Profile::isCollapse)) {
            profiles.add(bestResponseDynamics(game, 0.5));
            equilibria = verified(game, Ranking.distinct(profiles));
        }
        if (equilibria.isEmpty()) {
            return new Solution(verified(game, List.of(bestResponseDynamics(game, 0))), Coverage.INCOMPLETE);
        }
        return new Solution(
                symmetry.everyArrangement(equilibria),
                equilibria.size() == profiles.size() ? candidates.coverage() : Coverage.INCOMPLETE);
    }

    private static Candidates candidates(FirstOrder conditions) {
        if (conditions.grade instanceof Step step) {
            return step.rungs() == 1 ? StepSolver.solve(conditions) : StepSolver.onEachMark(conditions.game, step);
        }
        if (conditions.grade instanceof Grade.Irregular) {
            return ScanSolver.solve(conditions);
        }
        return conditions.rho > 1
                ? DisjunctiveSolver.solve(conditions)
                : new Candidates(ConcaveSolver.solve(conditions), Coverage.COMPLETE);
    }

    private static boolean nobodyWorksAlone(FirstOrder conditions) {
        Game game = conditions.game;
        if (!(conditions.grade instanceof Grade.Smooth)) {
            return Regret.of(game, new double[game.size()]) == 0;
        }
        return (game.rho() < 0 && game.size() > 1)
                || IntStream.range(0, game.size()).allMatch(i -> conditions.standaloneEffort(i) == 0);
    }

    private static List<Profile> verified(Game game, List<double[]> profiles) {
        return Ranking.byPotential(game, profiles).stream()
                .map(efforts -> Profile.of(game, efforts))
                .filter(profile -> {
                    Scheduler.checkCancelled();
                    return Regret.isAtMost(profile, MAX_REGRET);
                })
                .toList();
    }

    /** Each best response raises the potential, so they settle. */
    private static double[] bestResponseDynamics(Game game, double start) {
        double[] efforts = new double[game.size()];
        Arrays.fill(efforts, start);
        for (int turn = 0; turn < MAX_RESPONSES; turn++) {
            Scheduler.checkCancelled();
            int player = turn % efforts.length;
            if (player == 0 && Regret.of(game, efforts) <= MAX_REGRET * 1e-6) {
                break;
            }
            efforts[player] = Regret.bestResponse(game, player, efforts);
        }
        return efforts;
    }
}
