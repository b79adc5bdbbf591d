package teamwork.equilibrium;

import static teamwork.game.internal.Logs.logSum;

import org.apache.commons.math3.util.FastMath;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * One player's choice while the others stand still. The best response is found by comparing payoffs alone, with none
 * of the solver's first-order conditions, so that it can check them.
 *
 * <p>The search runs over <em>strain</em>, {@code -log(1 - effort)}, in which the log cost of working is linear.
 */
final class Deviation {
    /** More strain than this rounds to an effort of 1. */
    private static final double MAX_STRAIN = 36;

    private static final double ROUGH = 1e-4;
    private static final double FINE = 1e-8;

    private final Grade grade;
    private final Player player;
    private final double rho;
    private final double alpha;
    private final double logReach;

    /** {@code log Σ weight · contribution^rho} over the others. */
    private final double logOthers;

    Deviation(Game game, int index, double logOthers) {
        grade = Grade.of(game.evaluation());
        player = game.player(index);
        rho = game.rho();
        alpha = player.alpha();
        logReach = Numerics.logReach(game, index);
        this.logOthers = logOthers;
    }

    /** Every player's choice at a profile, in time linear in the team's size. */
    static Deviation[] all(Game game, double[] efforts) {
        int size = game.size();
        double[] terms = new double[size];
        double[] after = new double[size];
        after[size - 1] = Double.NEGATIVE_INFINITY;
        for (int i = size - 1; i >= 0; i--) {
            terms[i] = game.rho() * (Numerics.logReach(game, i) + FastMath.log(efforts[i]));
            if (i > 0) {
                after[i - 1] = logSum(after[i], terms[i]);
            }
        }
        Deviation[] all = new Deviation[size];
        double before = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            all[i] = new Deviation(game, i, logSum(before, after[i]));
            before = logSum(before, terms[i]);
        }
        return all;
    }

    private double logGrade(double effort) {
        double logOutcome = logSum(logOthers, rho * (logReach + FastMath.log(effort))) / rho;
        return grade.log(FastMath.exp(logOutcome));
    }

    /** The log payoff, less a constant. */
    double logPayoff(double effort) {
        return player.logFreeTimeValue(effort) + logGrade(effort);
    }

    /** The share of the best payoff that this effort gives up. */
    double regret(double effort) {
        double best = logPayoff(best(effort));
        double loss = logPayoff(effort) - best;
        return loss < 0 ? -FastMath.expm1(loss) : 0;
    }

    /** The best effort; the least one, if several tie. A {@code guess} close to it only saves time. */
    double best(double guess) {
        double idle = logGrade(0);
        double gain = logGrade(1) - idle;
        if (!(gain > 0)) {
            return 0;
        }
        double effort = grade instanceof Step step ? justPassing(step.threshold()) : climb(guess, idle, gain);
        return logPayoff(effort) > idle ? effort : 0;
    }

    /** Aims at the mark itself: the slack below it allows for rounding, and is not there to be played. */
    private double justPassing(double mark) {
        double logMark = rho * FastMath.log(mark);
        double logOwn = logMark + FastMath.log(-FastMath.expm1(logOthers - logMark));
        double effort = FastMath.exp(logOwn / rho - logReach);
        return effort < 1 ? effort : 1;
    }

    /**
     * As effort grows the payoff may first fall, if rho is above 1, and then rises and falls. Any point that beats
     * idling is on that one hill. Gain per unit of strain has a single peak, which is such a point if there is any.
     */
    private double climb(double guess, double idle, double gain) {
        double most = Math.min(gain / alpha, MAX_STRAIN);
        double least = 0;
        double start = Math.min(-FastMath.log1p(-guess), most);
        if (!(logPayoff(effort(start)) > idle)) {
            start = most / 2;
            if (rho > 1 && logOthers > Double.NEGATIVE_INFINITY) {
                most = Math.min((logGrade(effort(most)) - idle) / alpha, most);
                start = Numerics.peak(z -> (logGrade(effort(z)) - idle) / z, 0, most, most, ROUGH);
                least = start * (1 - 10 * ROUGH);
            }
        }
        double strain = Numerics.peak(z -> logGrade(effort(z)) - alpha * z, least, most, start, FINE);
        return effort(Math.max(strain, 0));
    }

    private static double effort(double strain) {
        return -FastMath.expm1(-strain);
    }
}
