package teamwork.equilibrium;

import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;
import teamwork.equilibrium.internal.Reach;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Elementary;

/**
 * Takes everyone's policies to the payoffs that their softmax sees, {@code U_i(j) / (warmth_i · max U_i)}, both as {@code
 * [player][arm]}. A player's <em>warmth</em> is their temperature over the coldest player's, so that one λ serves for all.
 */
final class LogitPayoffs implements ArmValues {
    /** Players whose traits are this close, relatively, count as equal: the trace could not tell which of them leads. */
    private static final double ALIKE = 1e-8;

    private final ArmValues grades;
    private final double[] warmth;

    /** {@code (1 - effort)^alpha}, by player and arm. */
    private final double[][] freeTimeValues;

    /** For each player, the earliest player who is their equal. */
    private final int[] firstEqual;

    private final boolean tiesEquals;

    /** {@code grades} gives the grade that each arm can expect. */
    LogitPayoffs(Game game, int arms, ArmValues grades, double[] warmth) {
        this.grades = grades;
        this.warmth = warmth;
        tiesEquals = false;
        freeTimeValues = new double[game.size()][arms];
        firstEqual = new int[game.size()];
        for (int player = 0; player < game.size(); player++) {
            for (int arm = 0; arm < arms; arm++) {
                double effort = Efforts.ofArm(arm, arms);
                freeTimeValues[player][arm] = Elementary.exp(Efforts.logFreeTimeValue(game.player(player), effort));
            }
            firstEqual[player] = findFirstEqual(game, player);
        }
    }

    private LogitPayoffs(LogitPayoffs like, ArmValues grades, boolean tiesEquals) {
        this.grades = grades;
        this.tiesEquals = tiesEquals;
        warmth = like.warmth;
        freeTimeValues = like.freeTimeValues;
        firstEqual = like.firstEqual;
    }

    private int findFirstEqual(Game game, int player) {
        for (int earlier = 0; earlier < player; earlier++) {
            if (areEqual(game, player, earlier)) {
                return firstEqual[earlier];
            }
        }
        return player;
    }

    private boolean areEqual(Game game, int one, int other) {
        return Precision.equals(Reach.log(game, one), Reach.log(game, other), ALIKE)
                && Precision.equals(
                        game.player(one).alpha() / game.player(other).alpha(), 1, ALIKE)
                && Precision.equals(warmth[one] / warmth[other], 1, ALIKE);
    }

    @Override
    public double[][] against(double[][] policies) {
        double[][] payoffs = grades.against(policies);
        for (int player = 0; player < payoffs.length; player++) {
            if (tiesEquals && firstEqual[player] < player) {
                payoffs[player] = payoffs[firstEqual[player]];
            } else {
                payoffs[player] = MathArrays.ebeMultiply(payoffs[player], freeTimeValues[player]);
                double best = Vectors.max(payoffs[player], 0, payoffs[player].length);
                MathArrays.scaleInPlace(best > Double.MIN_NORMAL ? 1 / best / warmth[player] : 0, payoffs[player]);
            }
        }
        return payoffs;
    }

    @Override
    public ArmValues near(double[][] policies) {
        return new LogitPayoffs(this, grades.near(policies), tiesEquals);
    }

    /**
     * Returns the payoffs with equal players all given those of the earliest. Such players play alike all along the branch
     * from uniform play. Tying them removes the branches on which they part, which would cross it.
     */
    LogitPayoffs withEqualsTied() {
        return new LogitPayoffs(this, grades, true);
    }
}
