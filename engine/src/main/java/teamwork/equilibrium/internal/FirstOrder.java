package teamwork.equilibrium.internal;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.expm1;
import static teamwork.game.internal.Elementary.log;
import static teamwork.game.internal.Logs.softplus;

import java.util.Arrays;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Logs;

/**
 * The condition at which a little more effort gains a player as much as it costs. For effort a, {@linkplain Reach reach and
 * share}, and the grade's elasticity E:
 *
 * <pre>
 * alpha · a / (1 - a) = E · share,  where share = (reach · a / G)^rho
 * </pre>
 *
 * <p>A {@linkplain Grade position} fixes G and E, and then this fixes each player's effort apart from all the others. An
 * equilibrium is a position at which the shares add up to 1. In logarithms, with the log odds {@code t = log(a / (1 - a))},
 * the condition reads {@code resistance(t) = pull}, where
 *
 * <pre>
 * resistance(t) = rho · log(1 + e^t) - (rho - 1) · t
 * pull          = log E - log alpha + rho · (log reach - log G)
 * </pre>
 *
 * <p>Below rho = 1 the resistance always rises. Above, it falls to its least at the <em>fold</em>, {@code t = log(rho - 1)},
 * and then rises, so the condition has a solution on each {@link Branch}, or none.
 */
public final class FirstOrder {
    /**
     * Closer to 1 than this, rho moves no effort by 1e-7, and rounding would decide who drops out. Any further away, the additive
     * answer can fail the check by regret under a step grade.
     */
    private static final double NEARLY_ADDITIVE = 1e-9;

    private static final int MOST_NEWTON_STEPS = 100;

    /** Newton's method has converged once a step is this small, relatively. */
    private static final double CONVERGED = 1e-11;

    /** A step below this that is no smaller than the one before is rounding. */
    private static final double NEARLY_CONVERGED = 1e-4;

    private final Game game;
    private final Grade grade;
    private final double rho;
    private final double[] logReach;
    private final double[] logAlpha;

    /** Each is 0 until it is first asked for. */
    private final double[] standaloneEfforts;

    /** The resistance at the fold, for rho above 1. */
    private final double leastResistance;

    public FirstOrder(Game game) {
        this.game = game;
        grade = Grade.of(game.evaluation());
        rho = Math.abs(game.rho() - 1) < NEARLY_ADDITIVE ? 1 : game.rho();
        leastResistance = rho > 1 ? resistance(foldLogOdds()) : Double.NaN;
        logReach = new double[game.size()];
        logAlpha = new double[game.size()];
        standaloneEfforts = new double[game.size()];
        for (int i = 0; i < logReach.length; i++) {
            logReach[i] = Reach.log(game, i);
            logAlpha[i] = log(game.player(i).alpha());
        }
    }

    public Game game() {
        return game;
    }

    public Grade grade() {
        return grade;
    }

    /** Returns the grade, for a caller who knows it to be log-concave. */
    Grade.LogConcave logConcaveGrade() {
        return (Grade.LogConcave) grade;
    }

    /** Returns the game's rho, or exactly 1 if it is all but 1. */
    public double rho() {
        return rho;
    }

    public double logReach(int player) {
        return logReach[player];
    }

    /** Returns a player's effort on a branch. Where the branches do not exist, it is the effort at the fold. */
    public double effort(int player, double position, Branch branch) {
        return Logs.logistic(logOdds(player, position, branch));
    }

    /** Returns the log odds of a player's {@link #effort}. */
    double logOdds(int player, double position, Branch branch) {
        return logOdds(pull(player, position), branch);
    }

    /** Returns everyone's effort, each on their own branch. */
    public double[] efforts(double position, Branch[] branches) {
        double[] efforts = new double[branches.length];
        Arrays.setAll(efforts, i -> effort(i, position, branches[i]));
        return efforts;
    }

    /** Returns the share that goes with a player's {@link #effort}. */
    public double share(int player, double position, Branch branch) {
        return share(player, position, grade.logElasticity(position), branch);
    }

    /** Returns the {@linkplain #excess(double) excess} of the shares at a position. An equilibrium is a root of this. */
    public double excess(double position, Branch[] branches) {
        double logElasticity = grade.logElasticity(position);
        double shares = 0;
        for (int i = 0; i < branches.length; i++) {
            shares += branches[i] == Branch.IDLE ? 0 : share(i, position, logElasticity, branches[i]);
        }
        return excess(shares);
    }

    /**
     * Returns {@code (shares - 1) / (shares + 1)}, which is 0 when the shares add up to 1. It stays within -1 and 1 even if
     * they overflow, so a root finder can start far away.
     */
    public static double excess(double shares) {
        return 1 - 2 / (shares + 1);
    }

    /** Returns the pull less the least resistance, for rho above 1. The two branches exist while it is positive. */
    public double pullAboveFold(int player, double position) {
        return pull(player, position) - leastResistance;
    }

    /** Returns the pull less the resistance at this effort, which is 0 where the effort meets the condition. */
    double imbalance(int player, double position, double effort) {
        return pull(player, position) - resistance(log(effort / (1 - effort)));
    }

    /** Returns the effort at the fold, for rho above 1. */
    double foldEffort() {
        return 1 - 1 / rho;
    }

    /** Returns the effort of a player who is the whole team, under a log-concave grade. */
    public double standaloneEffort(int player) {
        double reach = exp(logReach[player]);
        if (standaloneEfforts[player] == 0 && reach > 0) {
            standaloneEfforts[player] =
                    logConcaveGrade().outcomeAt(game.player(player).alpha(), 1, reach) / reach;
        }
        return standaloneEfforts[player];
    }

    private double pull(int player, double position) {
        return pull(player, grade.logOutcome(position), grade.logElasticity(position));
    }

    double pull(int player, double logOutcome, double logElasticity) {
        return logElasticity - logAlpha[player] + rho * (logReach[player] - logOutcome);
    }

    /** The resistance is taken as a small curved part and its straight asymptote, so that no large terms cancel. */
    private double resistance(double logOdds) {
        double asymptote = logOdds > 0 ? logOdds : (1 - rho) * logOdds;
        return rho * softplus(-Math.abs(logOdds)) + asymptote;
    }

    private double foldLogOdds() {
        return log(rho - 1);
    }

    private double share(int player, double position, double logElasticity, Branch branch) {
        double logOdds = logOdds(pull(player, grade.logOutcome(position), logElasticity), branch);
        if (Math.abs(rho) < 2) {
            // By definition, share = (reach · a / G)^rho, and log a = -softplus(-t).
            return exp(rho * (logReach[player] - softplus(-logOdds) - grade.logOutcome(position)));
        }
        // A large power would magnify rounding, so this uses the condition itself: share = alpha · e^t / E.
        return exp(logAlpha[player] + logOdds - logElasticity);
    }

    /** Returns the t on a branch at which {@code resistance(t) = pull}; minus infinity for no effort. */
    private double logOdds(double pull, Branch branch) {
        if (branch == Branch.IDLE || pull == Double.NEGATIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        if (rho == 1) {
            // Here the resistance is log(1 + e^t), so t = log(e^pull - 1).
            return pull > 0 ? pull + log(-expm1(-pull)) : Double.NEGATIVE_INFINITY;
        }
        if (rho > 1 && pull <= leastResistance) {
            return foldLogOdds();
        }
        // The search starts where the pull meets an asymptote: t for high efforts, and (1 - rho) · t for low ones.
        boolean high = rho > 1 ? branch == Branch.HIGH : pull > 0;
        return solveFrom(high ? pull : pull / (1 - rho), pull);
    }

    /** The resistance bends one way only, so Newton's method converges from any start on the wanted side of the fold. */
    private double solveFrom(double start, double pull) {
        double logOdds = start;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double slope = 1 - rho * Logs.logistic(-logOdds);
            double step = (resistance(logOdds) - pull) / slope;
            if (Math.abs(step) < NEARLY_CONVERGED && Math.abs(step) >= lastStep) {
                break;
            }
            logOdds -= step;
            lastStep = Math.abs(step);
            if (lastStep < CONVERGED * Math.max(Math.abs(logOdds), 1)) {
                break;
            }
        }
        return logOdds;
    }
}
