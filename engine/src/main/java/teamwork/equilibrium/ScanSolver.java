package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.game.Game;
import teamwork.game.internal.Custom;
import teamwork.game.internal.Grade;
import teamwork.parallel.Scheduler;

/**
 * Equilibria under a smooth grade whose logarithm is not concave. Then the shares can add up to 1 at several levels, and a
 * point that meets the first-order conditions need not be an equilibrium. So this scans the levels for every way to give the
 * players their branches, and keeps the roots from which no deviation pays.
 */
final class ScanSolver {
    /** Up to this many players, a disjunctive task's search always runs to its end. */
    private static final int EXHAUSTIVE_PLAYERS = 8;

    private static final int MOST_STEPS = 20_000;
    private static final int EVEN_POINTS = 60;
    private static final int POINTS_PER_LANDMARK = 3;

    private final FirstOrder conditions;
    private final Game game;
    private final double[] levels;

    /** By player: each branch's share at each level. */
    private final List<Map<Branch, double[]>> shares = new ArrayList<>();

    private final Branch[] branches;
    private final List<double[]> found = new ArrayList<>();
    private int steps;

    private ScanSolver(FirstOrder conditions) {
        this.conditions = conditions;
        game = conditions.game;
        levels = levels();
        branches = new Branch[game.size()];

        for (int i = 0; i < game.size(); i++) {
            int player = i;
            shares.add(new EnumMap<>(Branch.class));
            for (Branch branch : choices()) {
                shares.get(i)
                        .put(
                                branch,
                                Arrays.stream(levels)
                                        .map(level ->
                                                branch == Branch.IDLE ? 0 : conditions.share(player, level, branch))
                                        .toArray());
            }
        }
    }

    static Candidates solve(FirstOrder conditions) {
        Game game = conditions.game;
        if (game.bestOutcome() == 0) {
            return new Candidates(List.of(), Coverage.COMPLETE);
        }
        ScanSolver search = new ScanSolver(conditions);
        search.assign(0, new double[search.levels.length], 0);
        for (int i = 0; i < game.size(); i++) {
            // At a corner of the grade, working alone meets no first-order condition.
            double[] alone = Candidates.solo(game.size(), i, Regret.bestResponse(game, i, new double[game.size()]));
            if (search.found.stream().allMatch(root -> MathArrays.distanceInf(root, alone) > 1e-4)) {
                search.offer(alone);
            }
        }
        return new Candidates(
                search.found,
                search.isCutShort() || conditions.grade instanceof Custom ? Coverage.INCOMPLETE : Coverage.COMPLETE);
    }

    private List<Branch> choices() {
        return conditions.rho > 1 ? List.of(Branch.values()) : List.of(Branch.HIGH);
    }

    private boolean isCutShort() {
        return game.size() > EXHAUSTIVE_PLAYERS && steps > MOST_STEPS;
    }

    /** Even outcomes, ever smaller ones, the grade's landmarks, and the folds, where the shares turn fastest. */
    private double[] levels() {
        double best = game.bestOutcome();
        double[] coarse = Stream.of(
                        IntStream.rangeClosed(1, EVEN_POINTS).mapToDouble(i -> best * i / EVEN_POINTS),
                        IntStream.rangeClosed(5, (int) Grade.Smooth.DEPTH).mapToDouble(i -> best * FastMath.exp(-i)),
                        ((Grade.Irregular) conditions.grade).landmarks(0, best))
                .flatMapToDouble(some -> some)
                .filter(outcome -> outcome > 0)
                .map(FastMath::log)
                .distinct()
                .sorted()
                .toArray();
        double[] fine = IntStream.rangeClosed(0, (coarse.length - 1) * POINTS_PER_LANDMARK)
                .mapToDouble(i -> {
                    int below = i / POINTS_PER_LANDMARK;
                    return coarse[below]
                            + (coarse[Math.min(below + 1, coarse.length - 1)] - coarse[below])
                                    * (i % POINTS_PER_LANDMARK)
                                    / POINTS_PER_LANDMARK;
                })
                .toArray();
        DoubleStream folds = IntStream.range(0, conditions.rho > 1 ? game.size() : 0)
                .boxed()
                .flatMapToDouble(player ->
                        Arrays.stream(Numerics.roots(level -> Math.tanh(conditions.aboveFold(player, level)), fine)));
        return DoubleStream.concat(Arrays.stream(fine), folds)
                .distinct()
                .sorted()
                .toArray();
    }

    private void assign(int player, double[] sums, int working) {
        Scheduler.checkCancelled();
        steps++;
        if (player == branches.length) {
            double[] excess = Arrays.stream(sums).map(sum -> 1 - 2 / (sum + 1)).toArray();
            for (double level : working == 0
                    ? new double[0]
                    : Numerics.roots(x -> conditions.excess(x, branches), levels, excess)) {
                offer(conditions.efforts(level, branches));
            }
            return;
        }
        for (Branch branch : isCutShort() ? List.<Branch>of() : choices()) {
            branches[player] = branch;
            assign(
                    player + 1,
                    MathArrays.ebeAdd(
                            sums, Objects.requireNonNull(shares.get(player).get(branch))),
                    working + (branch == Branch.IDLE ? 0 : 1));
        }
    }

    private void offer(double[] efforts) {
        Deviation[] deviations = Deviation.all(game, efforts);
        // Idling is the quickest deviation to try, and rules out most.
        if (StatUtils.max(efforts) < 1
                && game.outcome(efforts) > 0
                && game.evaluation().logGrade(game.outcome(efforts)) > Double.NEGATIVE_INFINITY
                && IntStream.range(0, efforts.length)
                        .allMatch(i ->
                                deviations[i].logPayoff(efforts[i]) >= deviations[i].logPayoff(0) - Solver.MAX_REGRET)
                && IntStream.range(0, efforts.length)
                        .allMatch(i -> deviations[i].regret(efforts[i]) <= Solver.MAX_REGRET)) {
            found.add(efforts);
        }
    }
}
