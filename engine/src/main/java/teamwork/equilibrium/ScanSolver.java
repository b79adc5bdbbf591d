package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import teamwork.equilibrium.Solution.Coverage;
import teamwork.equilibrium.internal.BestResponse;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.Deviation;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Numerics;
import teamwork.game.Game;
import teamwork.game.internal.Custom;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;
import teamwork.parallel.internal.Jobs;

/**
 * Solves a game under a grade that has a slope but is not log-concave. The shares can then add up to 1 at several outcomes,
 * and a point that meets the first-order conditions need not be an equilibrium. So this scans the outcomes for every way to
 * give the players their branches, and keeps the roots from which no deviation pays.
 */
final class ScanSolver {
    /** Up to this many players, a disjunctive task's search always runs to its end. */
    private static final int EXHAUSTIVE_PLAYERS = 8;

    /** A larger team's search stops after giving out this many branches. */
    private static final int MOST_STEPS = 20_000;

    /** The scan has this many evenly spaced outcomes, up to the best. */
    private static final int EVEN_POINTS = 60;

    /** Below those it has the best outcome times {@code e^-k}, for each whole k from this up to {@link Grade#DEPTH}. */
    private static final int FIRST_DEPTH = 5;

    /** Each gap between two outcomes of the scan is cut into this many. */
    private static final int SUBDIVISIONS = 3;

    /** A lone worker's profile that lies this close to a root is that root, found less exactly. */
    private static final double SAME_AS_ROOT = 1e-4;

    private final FirstOrder conditions;
    private final Game game;

    /** The branches that each player can take. */
    private final List<Branch> choices;

    /** The rising values of {@code log G} that are scanned. */
    private final double[] logOutcomes;

    /** The share at each of those, as {@code [player][choice][point]}. */
    private final double[][][] shares;

    /** The branches given out so far. */
    private final Branch[] branches;

    private final List<double[]> found = new ArrayList<>();
    private int steps;

    private ScanSolver(FirstOrder conditions, Grade.Irregular grade) {
        this.conditions = conditions;
        game = conditions.game();
        choices = conditions.rho() > 1 ? List.of(Branch.values()) : List.of(Branch.HIGH);
        logOutcomes = withFolds(subdivided(coarseLogOutcomes(grade)));
        branches = new Branch[game.size()];
        shares = new double[game.size()][choices.size()][];
        for (int player = 0; player < game.size(); player++) {
            for (int choice = 0; choice < choices.size(); choice++) {
                shares[player][choice] = scanShares(player, choices.get(choice));
            }
        }
    }

    static Candidates solve(FirstOrder conditions, Grade.Irregular grade) {
        if (conditions.game().bestOutcome() == 0) {
            return new Candidates(List.of(), Coverage.COMPLETE);
        }
        ScanSolver search = new ScanSolver(conditions, grade);
        search.assign(0, new double[search.logOutcomes.length], 0);
        search.offerLoneWorkers();
        // The user's own grade may turn between two points of the scan.
        boolean complete = !search.isCutShort() && !(grade instanceof Custom);
        return new Candidates(search.found, complete ? Coverage.COMPLETE : Coverage.INCOMPLETE);
    }

    /** Returns the logs of evenly spaced outcomes, of ever smaller ones, and of the grade's landmarks, in rising order. */
    private double[] coarseLogOutcomes(Grade.Irregular grade) {
        double best = game.bestOutcome();
        DoubleStream even = IntStream.rangeClosed(1, EVEN_POINTS).mapToDouble(i -> best * i / EVEN_POINTS);
        DoubleStream small =
                IntStream.rangeClosed(FIRST_DEPTH, (int) Grade.DEPTH).mapToDouble(k -> best * exp(-k));
        return DoubleStream.concat(DoubleStream.concat(even, small), grade.landmarks(0, best))
                .filter(outcome -> outcome > 0)
                .map(Elementary::log)
                .distinct()
                .sorted()
                .toArray();
    }

    private static double[] subdivided(double[] points) {
        DoubleStream.Builder fine = DoubleStream.builder();
        for (int i = 0; i + 1 < points.length; i++) {
            for (int part = 0; part < SUBDIVISIONS; part++) {
                fine.add(points[i] + (points[i + 1] - points[i]) * part / SUBDIVISIONS);
            }
        }
        return fine.add(points[points.length - 1]).build().toArray();
    }

    /** Adds each player's folds, where their share turns fastest. */
    private double[] withFolds(double[] points) {
        DoubleStream.Builder all = DoubleStream.builder();
        Arrays.stream(points).forEach(all);
        if (conditions.rho() > 1) {
            for (int player = 0; player < game.size(); player++) {
                Arrays.stream(folds(player, points)).forEach(all);
            }
        }
        return all.build().distinct().sorted().toArray();
    }

    /** The tanh keeps the function finite where the grade is flat, and moves no root. */
    private double[] folds(int player, double[] points) {
        return Numerics.roots(logOutcome -> StrictMath.tanh(conditions.pullAboveFold(player, logOutcome)), points);
    }

    private double[] scanShares(int player, Branch branch) {
        return Arrays.stream(logOutcomes)
                .map(logOutcome -> branch == Branch.IDLE ? 0 : conditions.share(player, logOutcome, branch))
                .toArray();
    }

    private boolean isCutShort() {
        return game.size() > EXHAUSTIVE_PLAYERS && steps > MOST_STEPS;
    }

    /** Tries every branch for this player and all later ones. {@code sums} adds up the earlier players' scanned shares. */
    private void assign(int player, double[] sums, int workers) {
        Jobs.checkCancelled();
        steps++;
        if (player == branches.length) {
            if (workers > 0) {
                offerRoots(sums);
            }
        } else if (!isCutShort()) {
            for (int choice = 0; choice < choices.size(); choice++) {
                branches[player] = choices.get(choice);
                int works = branches[player] == Branch.IDLE ? 0 : 1;
                assign(player + 1, MathArrays.ebeAdd(sums, shares[player][choice]), workers + works);
            }
        }
    }

    private void offerRoots(double[] sums) {
        double[] excess = Arrays.stream(sums).map(FirstOrder::excess).toArray();
        for (double root : Numerics.roots(logOutcome -> conditions.excess(logOutcome, branches), logOutcomes, excess)) {
            offer(conditions.efforts(root, branches));
        }
    }

    /** Offers each player's best effort as the only worker, which meets no first-order condition at a corner of the grade. */
    private void offerLoneWorkers() {
        for (int player = 0; player < game.size(); player++) {
            double[] alone =
                    Efforts.solo(game.size(), player, Regret.bestResponse(game, player, new double[game.size()]));
            if (found.stream().allMatch(root -> MathArrays.distanceInf(root, alone) > SAME_AS_ROOT)) {
                offer(alone);
            }
        }
    }

    private void offer(double[] efforts) {
        if (paysEveryone(efforts) && nobodyWouldMove(efforts)) {
            found.add(efforts);
        }
    }

    private boolean paysEveryone(double[] efforts) {
        return StatUtils.max(efforts) < 1
                && game.outcome(efforts) > 0
                && game.evaluation().logGrade(game.outcome(efforts)) > Double.NEGATIVE_INFINITY;
    }

    private boolean nobodyWouldMove(double[] efforts) {
        Deviation[] deviations = Deviation.all(game, efforts);
        // Idling is the quickest deviation to try, and rules out most roots.
        boolean nobodyWouldIdle = IntStream.range(0, efforts.length)
                .allMatch(i -> deviations[i].logPayoff(efforts[i]) >= deviations[i].logPayoff(0) - Solver.MAX_REGRET);
        return nobodyWouldIdle
                && IntStream.range(0, efforts.length)
                        .allMatch(i -> new BestResponse(deviations[i]).regret(efforts[i]) <= Solver.MAX_REGRET);
    }
}
