package teamwork.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;

/** An effort for each player of a game, and what follows from it. Every array returned is a copy, one value a player. */
public final class Profile {
    private final Game game;
    private final double[] efforts;
    private final double outcome;
    private final boolean rearranged;

    /** The regret takes a search, so it is NaN until it is asked for. */
    private volatile double regret;

    private Profile(Game game, double[] efforts, double outcome, double regret, boolean rearranged) {
        this.game = game;
        this.efforts = efforts;
        this.outcome = outcome;
        this.regret = regret;
        this.rearranged = rearranged;
    }

    /** Returns the profile of these efforts, each from 0 to 1. */
    public static Profile of(Game game, double... efforts) {
        return new Profile(game, efforts.clone(), game.outcome(efforts), Double.NaN, false);
    }

    /** Returns this profile with its efforts swapped among equal players, which changes neither the outcome nor the regret. */
    Profile rearranged(double[] swappedEfforts) {
        return new Profile(game, swappedEfforts, outcome, regret(), true);
    }

    /** Returns whether this profile came from {@link #rearranged(double[])}, and so tells nothing that its original does not. */
    boolean isRearranged() {
        return rearranged;
    }

    Game game() {
        return game;
    }

    /** Returns the part of the turn that each player spends on the task. */
    public double[] efforts() {
        return efforts.clone();
    }

    /** Returns the work done. */
    public double[] contributions() {
        double[] contributions = new double[efforts.length];
        Arrays.setAll(contributions, i -> game.contribution(i, efforts[i]));
        return contributions;
    }

    /** Returns the shares of the outcome, which add up to 1 unless the outcome is 0. */
    public double[] shares() {
        return game.shares(efforts);
    }

    /** Returns the team outcome G. */
    public double outcome() {
        return outcome;
    }

    /** Returns σ(G). */
    public double grade() {
        return game.evaluation().grade(outcome);
    }

    /** Returns whether the outcome reaches the pass mark. */
    public boolean passes() {
        return game.evaluation().passes(outcome);
    }

    /** Returns the payoffs. */
    public double[] payoffs() {
        return game.payoffs(efforts);
    }

    /** Returns the sum of the payoffs. */
    public double welfare() {
        return Arrays.stream(payoffs()).sum();
    }

    /** Returns the indices, from 0, of the players who do nothing while someone else works. */
    public int[] freeRiders() {
        if (isCollapse()) {
            return new int[0];
        }
        return IntStream.range(0, efforts.length).filter(i -> efforts[i] == 0).toArray();
    }

    /** Returns the {@linkplain Game#potential potential}; minus infinity when a payoff is 0. */
    public double potential() {
        return game.potential(efforts);
    }

    /** Returns whether nobody works. */
    public boolean isCollapse() {
        for (double effort : efforts) {
            if (effort > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the {@linkplain Regret#of regret}. */
    public double regret() {
        if (Double.isNaN(regret)) {
            regret = Regret.of(game, efforts);
        }
        return regret;
    }

    /** Returns the largest difference between a player's effort here and in {@code other}. */
    public double gap(double... other) {
        Efforts.check(game, other);
        double gap = 0;
        for (int i = 0; i < efforts.length; i++) {
            gap = Math.max(gap, Math.abs(efforts[i] - other[i]));
        }
        return gap;
    }

    /** Returns whether the other is a profile of the same efforts in an equal game. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile profile && Arrays.equals(efforts, profile.efforts) && game.equals(profile.game);
    }

    @Override
    public int hashCode() {
        return 31 * game.hashCode() + Arrays.hashCode(efforts);
    }

    @Override
    public String toString() {
        return "efforts " + Arrays.toString(efforts) + ", outcome " + outcome;
    }
}
