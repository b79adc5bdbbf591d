package teamwork.game.internal;

import static teamwork.game.internal.Elementary.pow;

import java.util.Arrays;
import teamwork.game.Game;

/** The team outcome {@code G = (Σ weight · contribution^rho)^(1/rho)}, of efforts that the caller has checked. */
public final class Outcome {
    private Outcome() {}

    /** Returns G. */
    public static double of(Game game, double[] efforts) {
        double pivot = pivot(game, efforts);
        if (pivot == 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < efforts.length; i++) {
            sum += term(game, i, efforts[i], pivot);
        }
        return pivot * pow(sum, 1 / game.rho());
    }

    /** Returns {@code log G}. */
    public static double log(Game game, double[] efforts) {
        return Elementary.log(of(game, efforts));
    }

    /** Returns each player's term as a share of the sum, or all 0 when G is 0. */
    public static double[] shares(Game game, double[] efforts) {
        double pivot = pivot(game, efforts);
        double[] shares = new double[efforts.length];
        if (pivot > 0) {
            Arrays.setAll(shares, i -> term(game, i, efforts[i], pivot));
            double sum = Arrays.stream(shares).sum();
            Arrays.setAll(shares, i -> shares[i] / sum);
        }
        return shares;
    }

    /**
     * Returns the contribution that dominates the sum: the largest, or the least if rho is negative. Dividing by it keeps
     * every power in range, whatever rho is.
     */
    private static double pivot(Game game, double[] efforts) {
        double pivot = game.contribution(0, efforts[0]);
        for (int i = 1; i < efforts.length; i++) {
            double contribution = game.contribution(i, efforts[i]);
            pivot = game.rho() > 0 ? Math.max(pivot, contribution) : Math.min(pivot, contribution);
        }
        return pivot;
    }

    /** Returns a player's term of the sum, {@code weight · (contribution / pivot)^rho}. */
    private static double term(Game game, int player, double effort, double pivot) {
        return game.player(player).weight() * pow(game.contribution(player, effort) / pivot, game.rho());
    }
}
