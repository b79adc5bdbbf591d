package teamwork.equilibrium.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import teamwork.equilibrium.Profile;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;

/** A game on the learners' arms, where arm j means the effort {@code j / (arms - 1)}. */
public final class GridGame {
    private static final int MOST_PROFILES = 2_000_000;

    /** Log payoffs this close differ by rounding alone. */
    private static final double TIE = 1e-12;

    private final Game game;
    private final int arms;
    private final int profiles;

    private GridGame(Game game, int arms, int profiles) {
        this.game = game;
        this.arms = arms;
        this.profiles = profiles;
    }

    /**
     * Returns the game on this many arms.
     *
     * @throws IllegalArgumentException if that makes more than 2,000,000 profiles
     */
    public static GridGame of(Game game, int arms) {
        double profiles = StrictMath.pow((double) arms, game.size());
        if (arms < 2) {
            throw new IllegalArgumentException("arms is " + arms + ", but must be 2 or more");
        }
        if (profiles > MOST_PROFILES) {
            throw new IllegalArgumentException("arms is " + arms + " for " + game.size()
                    + " players, but arms^players must be from 2 to " + MOST_PROFILES + " for the game on the grid");
        }
        return new GridGame(game, arms, (int) profiles);
    }

    /** Returns the most arms that {@link #of} takes for a team of this size. It is 1 if even two arms are too many. */
    public static int mostArms(int players) {
        int arms = (int) Math.round(StrictMath.pow(MOST_PROFILES, 1.0 / players));
        return StrictMath.pow((double) arms, players) > MOST_PROFILES ? arms - 1 : arms;
    }

    /** Returns the number of profiles. */
    public int profiles() {
        return profiles;
    }

    /** Returns the efforts of a profile, by its index from 0. The first player's arm varies fastest. */
    public double[] efforts(int profile) {
        double[] efforts = new double[game.size()];
        int rest = profile;
        for (int i = 0; i < efforts.length; i++) {
            efforts[i] = Efforts.ofArm(rest % arms, arms);
            rest /= arms;
        }
        return efforts;
    }

    /**
     * Returns the profiles from which no other arm pays anyone more, by falling potential. Their {@link
     * Profile#regret()} is still that of continuous deviations. The collapse stands for all those that pay nothing.
     */
    public List<Profile> equilibria() {
        double[] logGrades = logGrades();
        BitSet beaten = new BitSet(profiles);
        int stride = 1;
        for (int player = 0; player < game.size(); player++) {
            markBeaten(player, stride, logGrades, beaten);
            stride *= arms;
        }
        int collapse = 0;
        int allAtFullEffort = profiles - 1;
        List<double[]> listed = new ArrayList<>();
        for (int profile = beaten.nextClearBit(0); profile < profiles; profile = beaten.nextClearBit(profile + 1)) {
            boolean paysSomeone = logGrades[profile] > Double.NEGATIVE_INFINITY && profile != allAtFullEffort;
            // The collapse can stand for a profile that pays nobody only if it is an equilibrium itself.
            if (paysSomeone || profile == collapse || beaten.get(collapse)) {
                listed.add(efforts(profile));
            }
        }
        return Ranking.byPotential(game, listed).stream()
                .map(efforts -> Profile.of(game, efforts))
                .toList();
    }

    private double[] logGrades() {
        double[] logGrades = new double[profiles];
        Arrays.setAll(logGrades, profile -> game.evaluation().logGrade(game.outcome(efforts(profile))));
        return logGrades;
    }

    /**
     * Marks the profiles in which a player has a better arm. The player's next arm lies {@code stride} profiles on, so the
     * profiles in which they play arm 0 come in runs of that length, one run in every {@code stride · arms} profiles.
     */
    private void markBeaten(int player, int stride, double[] logGrades, BitSet beaten) {
        double[] logFreeTime = new double[arms];
        Arrays.setAll(logFreeTime, arm -> Efforts.logFreeTimeValue(game.player(player), Efforts.ofArm(arm, arms)));
        for (int run = 0; run < profiles; run += stride * arms) {
            for (int first = run; first < run + stride; first++) {
                double best = Double.NEGATIVE_INFINITY;
                for (int arm = 0; arm < arms; arm++) {
                    best = Math.max(best, logFreeTime[arm] + logGrades[first + arm * stride]);
                }
                for (int arm = 0; arm < arms; arm++) {
                    if (isClearlyBelow(logFreeTime[arm] + logGrades[first + arm * stride], best)) {
                        beaten.set(first + arm * stride);
                    }
                }
            }
        }
    }

    private static boolean isClearlyBelow(double logPayoff, double other) {
        return logPayoff < other - TIE * (1 + Math.abs(other));
    }

    /**
     * Returns each player's payoff at each profile, as {@code [player][profile]}. Where some are too small for a double,
     * {@link #underflows} says so, and all are replaced by their rank from 0, which keeps every pure equilibrium.
     */
    public double[][] payoffs() {
        if (underflows()) {
            return Arrays.stream(tabulate(this::logPayoffs))
                    .map(GridGame::ranks)
                    .toArray(double[][]::new);
        }
        return tabulate(game::payoffs);
    }

    /** Returns a value of each player at each profile, as {@code [player][profile]}. */
    private double[][] tabulate(UnaryOperator<double[]> valuesOfEfforts) {
        double[][] table = new double[game.size()][profiles];
        for (int profile = 0; profile < profiles; profile++) {
            double[] values = valuesOfEfforts.apply(efforts(profile));
            for (int player = 0; player < values.length; player++) {
                table[player][profile] = values[player];
            }
        }
        return table;
    }

    /** Returns the rank of each log payoff, from 0 for the least. Those that differ by rounding alone share a rank. */
    private static double[] ranks(double[] logPayoffs) {
        double[] sorted = Arrays.stream(logPayoffs).sorted().toArray();
        int[] ranks = new int[sorted.length];
        for (int i = 1; i < sorted.length; i++) {
            ranks[i] = ranks[i - 1] + (isClearlyBelow(sorted[i - 1], sorted[i]) ? 1 : 0);
        }
        return Arrays.stream(logPayoffs)
                .map(logPayoff -> ranks[Arrays.binarySearch(sorted, logPayoff)])
                .toArray();
    }

    /** Returns whether some payoff is above 0, but too small for a double to hold all its digits. */
    public boolean underflows() {
        for (int profile = 0; profile < profiles; profile++) {
            double[] efforts = efforts(profile);
            double[] payoffs = game.payoffs(efforts);
            for (int i = 0; i < payoffs.length; i++) {
                if (payoffs[i] < Double.MIN_NORMAL
                        && efforts[i] < 1
                        && logPayoffs(efforts)[i] > Double.NEGATIVE_INFINITY) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns each player's log payoff, less a constant of their own. */
    private double[] logPayoffs(double[] efforts) {
        double logGrade = game.evaluation().logGrade(game.outcome(efforts));
        double[] logPayoffs = new double[efforts.length];
        Arrays.setAll(logPayoffs, i -> Efforts.logFreeTimeValue(game.player(i), efforts[i]) + logGrade);
        return logPayoffs;
    }
}
