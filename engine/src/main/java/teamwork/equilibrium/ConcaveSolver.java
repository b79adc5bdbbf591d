package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.log;

import java.util.List;
import java.util.Optional;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Newton;
import teamwork.equilibrium.internal.Numerics;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Outcome;

/**
 * Solves a game with rho up to 1, under a log-concave grade or on one mark of a step grade.
 *
 * <p>Take a trial outcome G. Each player's {@linkplain FirstOrder first-order condition} then gives their effort, and so their
 * <em>share</em> {@code weight · (contribution / G)^rho}. The efforts really do give G if the shares add up to 1, and that is
 * the equilibrium. The potential is strictly concave, so it happens at one trial or at none. The number that picks the trial is
 * called the {@linkplain Grade position}: it is {@code log G}, except under a step grade, where G stays on the mark.
 */
final class ConcaveSolver {
    private final FirstOrder conditions;
    private final Game game;
    private final double logBest;
    private final Grade.Range range;

    /** The sum of the players' alphas. */
    private final double alphas;

    /** The best outcome if all had to make the same effort a, so that {@code G = a · best}; 0 if no such effort pays. */
    private final double outcomeOfEquals;

    /** Up to rho = 1 a player's condition has a single solution, which goes by the name of the high branch. */
    private final Branch[] branches;

    ConcaveSolver(FirstOrder conditions) {
        this.conditions = conditions;
        game = conditions.game();
        logBest = Outcome.log(game, Efforts.all(game.size(), 1));
        range = conditions.grade().positions(logBest);
        branches = new Branch[game.size()];
        double sum = 0;
        for (int i = 0; i < branches.length; i++) {
            branches[i] = Branch.HIGH;
            sum += game.player(i).alpha();
        }
        alphas = sum;
        outcomeOfEquals = outcomeOfOne(alphas, exp(logBest));
    }

    /** Returns the one profile other than the collapse that meets the first-order conditions, if there is one. */
    static List<double[]> solve(FirstOrder conditions) {
        ConcaveSolver solver = new ConcaveSolver(conditions);
        if (!solver.hasRoot()) {
            return List.of();
        }
        Optional<double[]> root = conditions.rho() == 1 ? solver.additive() : solver.byNewton();
        return List.of(root.orElseGet(solver::byBracketing));
    }

    /**
     * There is a root if equal efforts beat the collapse. Otherwise there is one if, at the lowest position, the players' efforts
     * would give more than the trial outcome. Their shares then add up to more than 1, or to less than 1 if rho is negative.
     */
    boolean hasRoot() {
        if (conditions.grade() instanceof Grade.LogConcave && log(outcomeOfEquals) > range.from()) {
            return true;
        }
        return logBest > Double.NEGATIVE_INFINITY && conditions.excess(range.from(), branches) * conditions.rho() > 0;
    }

    /**
     * Finds the root by narrowing the whole range, which always converges. Under a steep grade the position's last digit moves
     * the efforts by much more than theirs, so Newton's method is then tried from there.
     */
    double[] byBracketing() {
        double root = Numerics.root(position -> conditions.excess(position, branches), range.from(), range.to());
        return Newton.from(conditions, root, range).orElseGet(() -> conditions.efforts(root, branches));
    }

    /** Starts from equal efforts, at which the players' conditions add up to {@code Σ alpha · a / (1 - a) = E}. */
    Optional<double[]> byNewton() {
        double best = exp(logBest);
        double outcome = outcomeOfEquals > 0 ? outcomeOfEquals : best / 2;
        double position = conditions.grade() instanceof Grade.LogConcave
                ? log(outcome)
                : -log(alphas * outcome / (best - outcome));
        return Newton.fromEqualEfforts(conditions, position, outcome / best, range);
    }

    /**
     * At rho = 1 a worker's condition is {@code reach · (1 - a) = alpha · σ / σ'}. These add up to the condition of one player
     * with all the workers' reach and alpha, which gives G. Whoever would then work less than nothing idles. That only raises
     * {@code σ / σ'}, so they never come back, and the rest are solved again. The result is empty if rounding leaves nobody.
     */
    Optional<double[]> additive() {
        double[] efforts = Efforts.all(game.size(), 1);
        while (true) {
            double workersAlphas = 0;
            double workersReach = 0;
            for (int i = 0; i < efforts.length; i++) {
                if (efforts[i] > 0) {
                    workersAlphas += game.player(i).alpha();
                    workersReach += additiveReach(i);
                }
            }
            double outcome = outcomeOfOne(workersAlphas, workersReach);
            boolean someoneIdles = false;
            for (int i = 0; i < efforts.length; i++) {
                if (efforts[i] > 0) {
                    // The workers leave Σ reach - G undone, in proportion to alpha. In this order a small G keeps its
                    // digits.
                    double part = game.player(i).alpha() / workersAlphas;
                    double work = (additiveReach(i) - part * workersReach) + part * outcome;
                    efforts[i] = work > 0 ? Math.min(work / additiveReach(i), 1) : 0;
                    someoneIdles |= efforts[i] == 0;
                }
            }
            if (!someoneIdles) {
                return workersReach > 0 ? Optional.of(efforts) : Optional.empty();
            }
        }
    }

    private double additiveReach(int player) {
        return exp(conditions.logReach(player));
    }

    /** Returns the outcome that a single player of this alpha and reach would choose. Under a step grade that is the mark. */
    private double outcomeOfOne(double alpha, double reach) {
        return conditions.grade() instanceof Grade.LogConcave grade
                ? grade.outcomeAt(alpha, 1, reach)
                : game.evaluation().threshold();
    }
}
