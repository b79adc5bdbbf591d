package teamwork.equilibrium;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import teamwork.game.Game;

/**
 * Where softmax learners at a fixed temperature come to rest: the policies with {@code π_i(j) ∝ exp(U_i(j) / (τ_i · max U_i))},
 * where {@code U_i(j)} is arm j's expected payoff against the others' policies. It is the logit equilibrium, with each player's
 * own λ, on the branch that starts at uniform play. Every array returned is a copy.
 */
public final class Logit {
    /** The largest team. */
    public static final int MOST_PLAYERS = 64;

    private static final int MOST_EXACT_PLAYERS = 3;

    /** The most numbers in the tables of one game. */
    private static final double MOST_ENTRIES = 2e7;

    private static final int GRID = 385;

    /** The coarser answer is found no more finely than this. */
    private static final double LEAST_ERROR = 1e-5;

    private final double[][] policies;
    private final boolean converged;
    private final double reached;
    private final double error;

    private Logit(double[][] policies, boolean converged, double reached, double error) {
        this.policies = policies;
        this.converged = converged;
        this.reached = reached;
        this.error = error;
    }

    /**
     * Checks that a game of this size can be traced.
     *
     * @throws IllegalArgumentException if not
     */
    public static void checkSize(int players, int arms) {
        if (players > MOST_PLAYERS || (double) players * arms * GRID > MOST_ENTRIES) {
            throw new IllegalArgumentException("the logit rest point takes at most " + MOST_PLAYERS + " players, and "
                    + (int) (MOST_ENTRIES / GRID) + " arms in all");
        }
    }

    /** Returns the rest point on so many arms, at one temperature or one a player. */
    public static Logit of(Game game, int arms, double... temperatures) {
        checkSize(game.size(), arms);
        if (arms < 2
                || (temperatures.length != 1 && temperatures.length != game.size())
                || !Arrays.stream(temperatures).allMatch(one -> one > 0)) {
            throw new IllegalArgumentException(
                    "there must be two arms or more, and one temperature above 0 or one a player");
        }
        boolean exact = game.size() <= MOST_EXACT_PLAYERS && Math.pow(arms, game.size()) <= MOST_ENTRIES;
        double coldest = Arrays.stream(temperatures).min().orElseThrow();
        double[] warmth = IntStream.range(0, game.size())
                .mapToDouble(i -> temperatures[i % temperatures.length] / coldest)
                .toArray();
        LogitPath path = new LogitPath(game.size(), arms, payoffs(game, arms, exact ? 0 : GRID, warmth));
        boolean converged = path.traceTo(1 / coldest);
        double error = exact
                ? 0
                : !converged
                        ? Double.NaN
                        : path.under(payoffs(game, arms, GRID / 2 + 1, warmth))
                                .map(coarser ->
                                        LEAST_ERROR + MathArrays.distanceInf(means(coarser), means(path.policies())))
                                .orElse(Double.NaN);
        return new Logit(path.policies(), converged, converged ? coldest : 1 / path.lambda(), error);
    }

    /** {@code U_i(j) / max U_i}, over how much warmer the player is than the coldest. */
    static UnaryOperator<double[][]> payoffs(Game game, int arms, int grid, double[] warmth) {
        ExpectedGrades grades = new ExpectedGrades(game, arms, grid);
        double[][] freeTime = game.players().stream()
                .map(player -> IntStream.range(0, arms)
                        .mapToDouble(arm -> FastMath.exp(player.logFreeTimeValue((double) arm / (arms - 1))))
                        .toArray())
                .toArray(double[][]::new);
        return policies -> {
            double[][] payoffs = grades.apply(policies);
            for (int i = 0; i < payoffs.length; i++) {
                payoffs[i] = MathArrays.ebeMultiply(payoffs[i], freeTime[i]);
                double best = Arrays.stream(payoffs[i]).max().orElseThrow();
                MathArrays.scaleInPlace(best > Double.MIN_NORMAL ? 1 / best / warmth[i] : 0, payoffs[i]);
            }
            return payoffs;
        };
    }

    private static double[] means(double[][] policies) {
        return Arrays.stream(policies)
                .mapToDouble(policy -> IntStream.range(0, policy.length)
                        .mapToDouble(arm -> policy[arm] * arm / (policy.length - 1))
                        .sum())
                .toArray();
    }

    /** Returns the chance of each of a player's arms. */
    public double[] policy(int player) {
        return policies[player].clone();
    }

    /** Returns a player's likeliest effort. */
    public double mode(int player) {
        return (double) new ArrayRealVector(policies[player]).getMaxIndex() / (policies[player].length - 1);
    }

    /** Returns the least effort that this share of a player's draws do not exceed. */
    public double quantile(int player, double share) {
        double[] policy = policies[player];
        int arm = 0;
        for (double sum = policy[0]; sum < share && arm < policy.length - 1; sum += policy[arm]) {
            arm++;
        }
        return (double) arm / (policy.length - 1);
    }

    /** Returns each player's mean effort. */
    public double[] meanEfforts() {
        return means(policies);
    }

    /** Returns whether the branch could be followed all the way. If not, the policies are those at {@link #temperature()}. */
    public boolean converged() {
        return converged;
    }

    /** Returns the coldest player's temperature at these policies. */
    public double temperature() {
        return reached;
    }

    /**
     * Returns an estimate of the error in the mean efforts: 0 for up to three players, and otherwise how far they move on a
     * grid of outcomes that is half as fine. It is NaN if that could not be found.
     */
    public double error() {
        return error;
    }
}
