package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.equilibrium.internal.Reach;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Logs;
import teamwork.game.internal.Outcome;

/** The sum of a game's payoffs, {@code σ(G) · Σ freeTime^alpha}, scaled so that it stays in range. {@link Welfare} climbs it. */
final class TeamWelfare {
    /** A log welfare that is higher by no more than this is higher by rounding alone. */
    private static final double ROUNDING = 1e-15;

    /** At the top of a hill, a search by heights can gain this much from rounding, and be the worse placed for it. */
    private static final double FLAT = 1e-13;

    private final Game game;
    private final Grade grade;
    private final double[] alpha;
    private final double[] logReach;

    /** The log of what a whole turn of free time is worth to each player, as a share of the most that it is worth to any. */
    private final double[] logFreeTurnValue;

    TeamWelfare(Game game) {
        this.game = game;
        grade = Grade.forComparing(game);
        alpha = new double[game.size()];
        logReach = new double[game.size()];
        logFreeTurnValue = new double[game.size()];
        for (int i = 0; i < alpha.length; i++) {
            Player player = game.player(i);
            alpha[i] = player.alpha();
            logReach[i] = Reach.log(game, i);
            logFreeTurnValue[i] = player.alpha() * Elementary.log(player.leisure() * game.turn());
        }
        double largest = StatUtils.max(logFreeTurnValue);
        Arrays.setAll(logFreeTurnValue, i -> logFreeTurnValue[i] - largest);
    }

    Game game() {
        return game;
    }

    Grade grade() {
        return grade;
    }

    double logReach(int player) {
        return logReach[player];
    }

    double logFreeTimeValue(int player, double effort) {
        return logFreeTurnValue[player] + alpha[player] * Elementary.log(1 - effort);
    }

    double freeTimeValue(int player, double effort) {
        return exp(logFreeTimeValue(player, effort));
    }

    /** Returns the log of what the whole team's free time is worth. A large alpha can make the plain sum underflow. */
    double logFreeTimeValue(double[] efforts) {
        double sum = 0;
        for (int i = 0; i < efforts.length; i++) {
            sum += freeTimeValue(i, efforts[i]);
        }
        if (sum >= Double.MIN_NORMAL) {
            return Elementary.log(sum);
        }
        double logSum = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < efforts.length; i++) {
            logSum = Logs.logSum(logSum, logFreeTimeValue(i, efforts[i]));
        }
        return logSum;
    }

    /** Returns the log of the welfare, less a constant. */
    double log(double[] efforts) {
        return log(efforts, Outcome.log(game, efforts));
    }

    /** Returns the same, for a caller who knows {@code log G}. */
    double log(double[] efforts, double logOutcome) {
        return logFreeTimeValue(efforts) + grade.logRelative(logOutcome);
    }

    /** Returns the preferred efforts, unless the others are better by more than a flat top's rounding. */
    double[] unlessWorse(double[] preferred, double[] other) {
        return log(preferred) >= log(other) - FLAT ? preferred : other;
    }

    double[] better(double[] held, double[] offered) {
        return log(offered) > log(held) + ROUNDING ? offered : held;
    }
}
