package teamwork.equilibrium.internal;

import java.util.stream.DoubleStream;
import teamwork.game.Game;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/** Curves that follow from a game's first-order conditions, for drawing the paper's theory and for checking it. */
public final class Curves {
    /** A stationary outcome is sought up to {@code e^HEADROOM} times the game's best outcome. */
    private static final double HEADROOM = 5;

    /** An outcome of 0 has no logarithm, so a curve takes its limit there, from this outcome. */
    private static final double LEAST_OUTCOME = 1e-200;

    /** Points to be joined in order. A share of NaN breaks the line. */
    public record ShareCurve(double[] outcomes, double[] shares) {}

    private final Game game;
    private final FirstOrder conditions;

    public Curves(Game game) {
        this.game = game;
        conditions = new FirstOrder(game);
    }

    /**
     * Returns the outcome of the efforts that meet the first-order conditions at this outcome. An equilibrium's outcome is a
     * fixed point of it. In a disjunctive task each player keeps to the branch of their effort in {@code like}. The result is
     * NaN where a worker's branch does not exist, and under a step grade.
     */
    public double aggregateReplacement(double[] like, double outcome) {
        if (conditions.grade() instanceof Step) {
            return Double.NaN;
        }
        // No efforts give anything here, as when rho < 0 and a player has no expertise. That player has no condition to
        // meet.
        if (game.bestOutcome() == 0) {
            return 0;
        }
        double logOutcome = Elementary.log(Math.max(outcome, LEAST_OUTCOME));
        Branch[] branches = new Branch[like.length];
        for (int player = 0; player < like.length; player++) {
            branches[player] = branchOf(like[player]);
            boolean needsFold = conditions.rho() > 1 && branches[player] != Branch.IDLE;
            if (needsFold && !(conditions.pullAboveFold(player, logOutcome) >= 0)) {
                return Double.NaN;
            }
        }
        return game.outcome(conditions.efforts(logOutcome, branches));
    }

    private Branch branchOf(double effort) {
        if (conditions.rho() <= 1 || effort > conditions.foldEffort()) {
            return Branch.HIGH;
        }
        return effort > 0 ? Branch.LOW : Branch.IDLE;
    }

    /**
     * Returns a player's share against the outcome, in a disjunctive task under a log-concave grade. Each of their {@link
     * Role}s gives {@code segments + 1} points and then a break. Idling is drawn up to the outcome {@code top}.
     */
    public ShareCurve shareCurve(int player, int segments, double top) {
        DoubleStream.Builder outcomes = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Role role : Role.of(conditions, player)) {
            boolean idle = role.branch() == Branch.IDLE;
            double from = Elementary.exp(role.from());
            double to = idle ? Math.max(top, from) : Elementary.exp(role.to());
            for (int i = 0; i <= segments; i++) {
                double outcome = from + (to - from) * i / segments;
                outcomes.add(outcome);
                shares.add(idle ? 0 : conditions.share(player, Elementary.log(outcome), role.branch()));
            }
            outcomes.add(to);
            shares.add(Double.NaN);
        }
        return new ShareCurve(outcomes.build().toArray(), shares.build().toArray());
    }

    /** Returns the contribution that meets a player's first-order condition at this outcome, for rho up to 1. */
    public double contribution(int player, double outcome) {
        return game.contribution(
                player, conditions.effort(player, Elementary.log(Math.max(outcome, LEAST_OUTCOME)), Branch.HIGH));
    }

    /** Returns the outcome at which this contribution meets a player's first-order condition, for rho above 1. */
    public double stationaryOutcome(int player, double contribution) {
        double effort = contribution / game.contribution(player, 1);
        if (!(effort > 0 && effort < 1)) {
            return 0;
        }
        Grade.Range range = conditions.grade().positions(Elementary.log(game.bestOutcome()) + HEADROOM);
        return Elementary.exp(Numerics.root(
                logOutcome -> conditions.imbalance(player, logOutcome, effort), range.from(), range.to()));
    }
}
