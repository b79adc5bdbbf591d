package teamwork.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;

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

    /** The number of outcomes on which a team too large for exact tables is followed. */
    private static final int GRID = 385;

    /** An answer on a grid is never claimed to be closer than this. */
    private static final double LEAST_ERROR = 1e-5;

    /** A trace takes about this long even if its tables are tiny. */
    private static final double LEAST_SECONDS = 1.5e-3;

    /** A whole trace spends about this long on each entry of the last player's table. */
    private static final double SECONDS_PER_GRADE = 140e-9;

    /** The exact table of three players is read less often. */
    private static final double SECONDS_PER_GRADE_OF_A_TRIO = 35e-9;

    /** A whole trace spends about this long on each arm and outcome of a player who joins the grid. */
    private static final double SECONDS_PER_GRID_ENTRY = 1.2e-6;

    /** Why the trace of the branch stopped. */
    public enum Stop {
        /** It reached the temperature that was asked for. */
        ARRIVED,
        /** Another branch came too close to be told from this one, as it does when players are all but equal. */
        FORK,
        /** No rest point was found just ahead, however short the step. */
        DEAD_END,
        /** It used up its steps. */
        STEP_LIMIT
    }

    private final double[][] policies;
    private final Stop stop;
    private final double temperature;
    private final double error;

    private Logit(double[][] policies, Stop stop, double temperature, double error) {
        this.policies = policies;
        this.stop = stop;
        this.temperature = temperature;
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

    /**
     * Returns the time that {@link #of} takes on one core of a current workstation, to within a factor of about two. That holds
     * for a logistic grade at the default final temperature. A step grade can take three times as long.
     */
    public static double seconds(int players, int arms) {
        if (isExact(players, arms)) {
            double perGrade = players == MOST_EXACT_PLAYERS ? SECONDS_PER_GRADE_OF_A_TRIO : SECONDS_PER_GRADE;
            return LEAST_SECONDS + Math.pow(arms, players) * perGrade;
        }
        return LEAST_SECONDS + (double) GRID * arms * (SECONDS_PER_GRADE + (players - 2) * SECONDS_PER_GRID_ENTRY);
    }

    /** Returns the memory that {@link #of} takes at most, roughly. */
    public static long bytes(int players, int arms) {
        double entries = isExact(players, arms) ? Math.pow(arms, players) : (double) players * arms * GRID;
        return Math.round(entries) * Double.BYTES;
    }

    /** Returns the rest point on this many arms. Give one temperature for the whole team, or one for each player. */
    public static Logit of(Game game, int arms, double... temperatures) {
        checkSize(game.size(), arms);
        if (arms < 2
                || (temperatures.length != 1 && temperatures.length != game.size())
                || !Arrays.stream(temperatures).allMatch(temperature -> temperature > 0)) {
            throw new IllegalArgumentException(
                    "there must be two arms or more, and one temperature above 0 or one a player");
        }
        double coldest = Arrays.stream(temperatures).min().orElseThrow();
        double[] warmth = new double[game.size()];
        Arrays.setAll(warmth, player -> temperatures[temperatures.length == 1 ? 0 : player] / coldest);
        boolean exact = isExact(game.size(), arms);
        LogitPayoffs payoffs = new LogitPayoffs(game, arms, expectedGrades(game, arms), warmth);
        LogitPath path = new LogitPath(game.size(), arms, payoffs.withEqualsTied());
        Stop stop = path.traceTo(1 / coldest);
        if (stop != Stop.ARRIVED) {
            return new Logit(path.policies(), stop, 1 / path.lambda(), exact ? 0 : Double.NaN);
        }
        // Tied players' own payoffs can differ a little, as they do on a grid, so the last point is found with those.
        double[][] policies = path.policiesUnder(payoffs).orElseGet(path::policies);
        if (exact) {
            return new Logit(policies, stop, coldest, 0);
        }
        ArmValues coarserGrades = new ExpectedGrades(game, arms, GRID / 2 + 1);
        double error = path.policiesUnder(new LogitPayoffs(game, arms, coarserGrades, warmth))
                .map(coarser -> LEAST_ERROR + MathArrays.distanceInf(meanEfforts(coarser), meanEfforts(policies)))
                .orElse(Double.NaN);
        return new Logit(policies, stop, coldest, error);
    }

    private static boolean isExact(int players, int arms) {
        return players <= MOST_EXACT_PLAYERS && Math.pow(arms, players) <= MOST_ENTRIES;
    }

    private static ArmValues expectedGrades(Game game, int arms) {
        if (!isExact(game.size(), arms)) {
            return new ExpectedGrades(game, arms, GRID);
        }
        return game.size() == MOST_EXACT_PLAYERS
                ? new TrioGrades(game, arms)
                : new ExpectedGrades(game, arms, ExpectedGrades.EXACT);
    }

    private static double[] meanEfforts(double[][] policies) {
        return Arrays.stream(policies).mapToDouble(Logit::meanEffort).toArray();
    }

    private static double meanEffort(double[] policy) {
        int lastArm = policy.length - 1;
        return IntStream.rangeClosed(0, lastArm)
                .mapToDouble(arm -> policy[arm] * arm / lastArm)
                .sum();
    }

    /** Returns the chance of each of a player's arms. */
    public double[] policy(int player) {
        return policies[player].clone();
    }

    /** Returns a player's likeliest effort. */
    public double mode(int player) {
        return Efforts.ofArm(new ArrayRealVector(policies[player]).getMaxIndex(), policies[player].length);
    }

    /** Returns the least effort that this share of a player's draws do not exceed. */
    public double quantile(int player, double share) {
        double[] policy = policies[player];
        int arm = 0;
        double chanceUpToArm = policy[0];
        while (chanceUpToArm < share && arm < policy.length - 1) {
            arm++;
            chanceUpToArm += policy[arm];
        }
        return Efforts.ofArm(arm, policy.length);
    }

    /** Returns each player's mean effort. */
    public double[] meanEfforts() {
        return meanEfforts(policies);
    }

    /** Returns whether the branch could be followed all the way. If not, the policies are those at {@link #temperature()}. */
    public boolean converged() {
        return stop == Stop.ARRIVED;
    }

    /** Returns why the trace stopped. */
    public Stop stop() {
        return stop;
    }

    /** Returns the coldest player's temperature at these policies. */
    public double temperature() {
        return temperature;
    }

    /**
     * Returns an estimate of the error in the mean efforts: 0 where the tables are exact, which takes at most three
     * players, and otherwise how far the efforts move on a grid of outcomes that is half as fine. It is NaN if that could not be found.
     */
    public double error() {
        return error;
    }
}
