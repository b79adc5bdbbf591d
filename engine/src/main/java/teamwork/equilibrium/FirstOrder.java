package teamwork.equilibrium;

import static teamwork.game.internal.Logs.softplus;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Logs;

/**
 * The condition that a working player meets: {@code alpha · a / (1 - a) = elasticity · share}, with {@code share =
 * (reach · a / G)^rho}. Given the {@linkplain Grade level}, it fixes each effort apart from all the others. In the
 * log odds t of the effort it reads {@code softplus(t) + (rho - 1) · softplus(-t) = pull}.
 */
final class FirstOrder {
    /** Closer to 1 than this, rho moves no effort by 1e-7, and rounding would decide who drops out. */
    private static final double NEARLY_ADDITIVE = 1e-9;

    private static final int MAX_NEWTON_STEPS = 100;

    /** Which solution a player takes. Above rho = 1 there are two, which meet at the <em>fold</em>, {@code a = 1 - 1/rho}. */
    enum Branch {
        /** No effort. */
        IDLE,
        /** Below the fold. The share grows with the level. */
        LOW,
        /** Above the fold, and the only solution up to rho = 1. The effort falls as the level rises. */
        HIGH
    }

    final Game game;
    final Grade grade;
    final double rho;
    private final double[] logReach;
    private final double[] logAlpha;

    FirstOrder(Game game) {
        this.game = game;
        grade = Grade.of(game.evaluation());
        rho = Math.abs(game.rho() - 1) < NEARLY_ADDITIVE ? 1 : game.rho();
        logReach = new double[game.size()];
        logAlpha = new double[game.size()];
        Arrays.setAll(logReach, i -> Numerics.logReach(game, i));
        Arrays.setAll(logAlpha, i -> FastMath.log(game.player(i).alpha()));
    }

    Grade.Smooth smooth() {
        return (Grade.Smooth) grade;
    }

    double logReach(int player) {
        return logReach[player];
    }

    private double pull(int player, double level, double logElasticity) {
        return logElasticity - logAlpha[player] + rho * (logReach[player] - grade.logOutcome(level));
    }

    /** Positive while the two branches exist, and falling as the level rises. */
    double aboveFold(int player, double level) {
        return pull(player, level, grade.logElasticity(level)) - resistance(FastMath.log(rho - 1));
    }

    /** 0 where this effort meets the condition. */
    double imbalance(int player, double level, double effort) {
        return pull(player, level, grade.logElasticity(level)) - resistance(FastMath.log(effort / (1 - effort)));
    }

    private double resistance(double odds) {
        return rho * softplus(-Math.abs(odds)) + (odds > 0 ? odds : (1 - rho) * odds);
    }

    /** The curve bends one way only, so Newton's method converges from anywhere on the right side of the fold. */
    private double logOdds(double pull, Branch branch) {
        if (branch == Branch.IDLE || pull == Double.NEGATIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        if (rho == 1) {
            return pull > 0 ? pull + FastMath.log(-FastMath.expm1(-pull)) : Double.NEGATIVE_INFINITY;
        }
        double odds = pull > 0 ? pull : pull / (1 - rho);
        if (rho > 1) {
            double fold = FastMath.log(rho - 1);
            if (pull <= resistance(fold)) {
                return fold;
            }
            odds = branch == Branch.HIGH ? pull : pull / (1 - rho);
        }
        double lastStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            double step = (resistance(odds) - pull) / (1 - rho * Logs.logistic(-odds));
            if (Math.abs(step) < 1e-4 && !(Math.abs(step) < lastStep)) {
                break;
            }
            odds -= step;
            lastStep = Math.abs(step);
            if (lastStep < 1e-11 * Math.max(Math.abs(odds), 1)) {
                break;
            }
        }
        return odds;
    }

    double effort(int player, double level, Branch branch) {
        return Logs.logistic(logOdds(pull(player, level, grade.logElasticity(level)), branch));
    }

    double share(int player, double level, Branch branch) {
        return share(player, level, grade.logElasticity(level), branch);
    }

    private double share(int player, double level, double logElasticity, Branch branch) {
        double odds = logOdds(pull(player, level, logElasticity), branch);
        if (Math.abs(rho) < 2) {
            return FastMath.exp(rho * (logReach[player] - softplus(-odds) - grade.logOutcome(level)));
        }
        // The same by the condition itself, where a large power would magnify rounding.
        return FastMath.exp(logAlpha[player] + odds - logElasticity);
    }

    /** 0 when the shares add up to 1. Bounded, so that a root finder can start far away. */
    double excess(double level, Branch[] branches) {
        double logElasticity = grade.logElasticity(level);
        double sum = 0;
        for (int i = 0; i < branches.length; i++) {
            sum += branches[i] == Branch.IDLE ? 0 : share(i, level, logElasticity, branches[i]);
        }
        return 1 - 2 / (sum + 1);
    }

    double[] efforts(double level, Branch[] branches) {
        double[] efforts = new double[branches.length];
        Arrays.setAll(efforts, i -> effort(i, level, branches[i]));
        return efforts;
    }

    /** The effort of a player who is the whole team, under a smooth grade. */
    double standaloneEffort(int player) {
        double reach = FastMath.exp(logReach[player]);
        return reach == 0 ? 0 : smooth().outcomeAt(game.player(player).alpha(), 1, reach) / reach;
    }
}
