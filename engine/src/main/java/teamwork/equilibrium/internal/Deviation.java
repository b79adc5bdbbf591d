package teamwork.equilibrium.internal;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.expm1;
import static teamwork.game.internal.Elementary.log;
import static teamwork.game.internal.Elementary.log1p;
import static teamwork.game.internal.Logs.logSum;

import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * What each effort would bring one player while the others stand still. The outcome is {@code G^rho = others + (reach ·
 * effort)^rho}, where {@code others} is the sum of the same terms over the other players. Terms are added in logarithms,
 * since rho can be large.
 */
public final class Deviation {
    /**
     * What a little more effort brings, by the log of the effort.
     *
     * @param value the log of what it gains over what it costs, which is positive while the payoff rises
     * @param slope the slope of that value
     * @param cost what it costs in log payoff
     */
    record Margin(double value, double slope, double cost) {}

    /** An effort, and the log payoff that it brings. */
    public record Choice(double effort, double logPayoff) {}

    /** This is more than the relative rounding error of a log payoff. */
    public static final double NOISE = 1e-12;

    /** The steepest grade rounds a log payoff by less than this. A smaller loss is worked out again with more care. */
    private static final double MOST_NOISE = 1e-3;

    private final Grade grade;
    private final double alpha;
    private final double rho;
    private final double logReach;
    private final double logOthers;

    /** {@code logOthers} is {@code log Σ (reach · effort)^rho} over the other players. */
    public Deviation(Game game, int player, double logOthers) {
        this(game, player, Grade.of(game.evaluation()), Reach.log(game, player), logOthers);
    }

    private Deviation(Game game, int player, Grade grade, double logReach, double logOthers) {
        this.grade = grade;
        alpha = game.player(player).alpha();
        rho = game.rho();
        this.logReach = logReach;
        this.logOthers = logOthers;
    }

    /**
     * Returns every player's deviation from a profile. Each joins the sum of the terms before the player to the sum of those
     * after, which takes time linear in the team's size and subtracts nothing.
     */
    public static Deviation[] all(Game game, double[] efforts) {
        int size = game.size();
        Grade grade = Grade.forComparing(game);
        double[] logReach = new double[size];
        double[] logTerms = new double[size];
        for (int i = 0; i < size; i++) {
            logReach[i] = Reach.log(game, i);
            logTerms[i] = game.rho() * (logReach[i] + log(efforts[i]));
        }
        double[] logAfter = new double[size];
        logAfter[size - 1] = Double.NEGATIVE_INFINITY;
        for (int i = size - 1; i > 0; i--) {
            logAfter[i - 1] = logSum(logAfter[i], logTerms[i]);
        }
        Deviation[] all = new Deviation[size];
        double logBefore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            all[i] = new Deviation(game, i, grade, logReach[i], logSum(logBefore, logAfter[i]));
            logBefore = logSum(logBefore, logTerms[i]);
        }
        return all;
    }

    public Grade grade() {
        return grade;
    }

    public double alpha() {
        return alpha;
    }

    /** Returns whether no effort changes the outcome: the player has no expertise, or rho is negative and another does nothing. */
    public boolean isPowerless() {
        return logReach == Double.NEGATIVE_INFINITY || logOthers == Double.POSITIVE_INFINITY;
    }

    /** Returns whether the log payoff is concave in the effort, as it is up to rho = 1 under a log-concave grade. */
    public boolean isConcave() {
        return rho <= 1 && grade instanceof Grade.LogConcave;
    }

    /** Returns whether a little effort only costs, as it does in a disjunctive task where someone else works. */
    boolean startsWithALoss() {
        return rho > 1 && logOthers > Double.NEGATIVE_INFINITY;
    }

    public double outcome(double effort) {
        return exp(logOutcome(effort));
    }

    private double logOutcome(double effort) {
        return logSum(logOthers, rho * (logReach + log(effort))) / rho;
    }

    /** Returns {@code log σ(G)}, less a constant. */
    public double logGrade(double effort) {
        return grade.logRelative(logOutcome(effort));
    }

    /** Returns the log of what free time is worth at this effort, as a share of its worth at none. */
    double logFreeTimeValue(double effort) {
        return alpha * log1p(-effort);
    }

    /** Returns the log payoff, less a constant: {@code alpha · log(1 - effort) + log σ(G)}. */
    public double logPayoff(double effort) {
        return logFreeTimeValue(effort) + logGrade(effort);
    }

    /** Returns the choice of this effort. */
    Choice choice(double effort) {
        return new Choice(effort, logPayoff(effort));
    }

    /** Returns the share of the payoff of {@code best} that the player gives up by their {@code own} choice, or 0 if none. */
    double loss(Choice own, Choice best) {
        double logRatio = own.logPayoff - best.logPayoff;
        if (logRatio < -NOISE && logRatio > -MOST_NOISE) {
            logRatio = logPayoffRatio(own.effort, best.effort);
        }
        return logRatio < 0 ? -expm1(logRatio) : 0;
    }

    /**
     * Returns how much higher the log payoff is at one effort than at another. A steep grade rounds each log payoff coarsely, so
     * where it can this goes by the ratio of the two outcomes: {@code (G' / G)^rho = 1 + share · ((a' / a)^rho - 1)}.
     */
    private double logPayoffRatio(double effort, double other) {
        if (effort < other) {
            return -logPayoffRatio(other, effort);
        }
        double logOwn = rho * (logReach + log(effort));
        double share = exp(logOwn - logSum(logOthers, logOwn));
        double change = share * expm1(rho * log1p((other - effort) / effort));
        if (!(grade instanceof Grade.LogConcave logConcave && Math.abs(change) < 0.5)) {
            return logPayoff(effort) - logPayoff(other);
        }
        return logConcave.logGain(outcome(effort), log1p(change) / rho)
                - alpha * log1p((effort - other) / (1 - effort));
    }

    /**
     * Returns the margin at an effort a, under a grade with a slope. A rise in {@code log a} adds the player's share of it to
     * {@code log G}, and the grade's elasticity times that to the log payoff. It costs {@code alpha · a / (1 - a)}.
     */
    Margin margin(double logEffort) {
        double logOwn = rho * (logReach + logEffort);
        double lead = logOwn - logOthers;
        double lesser = exp(-Math.abs(lead));
        double logBoth = log(1 + lesser);
        double share = (lead > 0 ? 1 : lesser) / (1 + lesser);
        Grade.Tangent tangent = grade.tangent((Math.max(logOwn, logOthers) + logBoth) / rho);
        double effort = exp(logEffort);
        double logGain = tangent.logElasticity() + Math.min(lead, 0) - logBoth;
        double logCost = logEffort + log(alpha / (1 - effort));
        double odds = effort / (1 - effort);
        double slope = (tangent.elasticitySlope() - 1) * share + (rho - 1) * (1 - share) - odds;
        return new Margin(logGain - logCost, slope, alpha * odds);
    }

    /** Returns the effort that brings the team to an outcome: 0 if it is there already, and 1 if it cannot get there. */
    public double effortFor(double outcome) {
        double logTarget = rho * log(outcome);
        if (outcome == 0 || (rho > 0 && logOthers >= logTarget)) {
            return 0;
        }
        // The player's own term is target - others. If that is negative the effort is NaN, which also counts as 1.
        double logOwn = logTarget + log(-expm1(logOthers - logTarget));
        double effort = exp(logOwn / rho - logReach);
        // A mark that takes exactly the whole turn pays nothing, and rounding must not leave a sliver that does.
        double mostThatPays = grade instanceof Step ? 1 - Step.ROUNDING : 1;
        return effort < mostThatPays ? effort : 1;
    }
}
