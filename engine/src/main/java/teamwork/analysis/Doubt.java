package teamwork.analysis;

import teamwork.game.Game;
import teamwork.game.Player;

/** A reason not to take a {@link Design}'s choice at its word. */
public enum Doubt {
    /** Some team is predicted to miss the pass mark, which the requirements allow. */
    TEAMS_FAIL,

    /**
     * Rho is nearer to 0 than 0.5. The outcome carries the factor {@code (Σ weight)^(1/rho)}, which runs to 0 from below and
     * to infinity from above, so outcomes there reflect that scale and not teamwork. Weights that add up to 1 remove it.
     */
    RHO_NEAR_ZERO,

    /**
     * The learners' 95% interval misses the predicted value by more than a tenth of the larger of the two values. For an
     * effort, it misses by more than 5 points.
     */
    LEARNED_VALUE_DIFFERS,

    /**
     * The learners' 95% interval misses the predicted pass rate by more than 25 points. The margin is wide because the best
     * choice often puts the outcome right on the mark, where learners land on both sides of it.
     */
    LEARNED_PASS_RATE_DIFFERS;

    private static final double NEAR_ZERO = 0.5;
    private static final double VALUE_MARGIN = 0.1;
    private static final double EFFORT_MARGIN = 0.05;
    private static final double PASS_RATE_MARGIN = 0.25;

    /** Weights such as 0.333, 0.333 and 0.333 count as adding up to 1. */
    private static final double WEIGHT_SLACK = 0.005;

    static boolean isRhoNearZero(Game game) {
        double weights = game.players().stream().mapToDouble(Player::weight).sum();
        return Math.abs(game.rho()) < NEAR_ZERO && Math.abs(weights - 1) > WEIGHT_SLACK;
    }

    static boolean contradictsValue(Goal goal, double predicted, Interval learned) {
        double margin = goal.isShare() ? EFFORT_MARGIN : VALUE_MARGIN * Math.max(predicted, learned.mean());
        return misses(learned, predicted, margin);
    }

    static boolean contradictsPassRate(double predicted, Interval learned) {
        return misses(learned, predicted, PASS_RATE_MARGIN);
    }

    private static boolean misses(Interval interval, double value, double margin) {
        return value < interval.low() - margin || value > interval.high() + margin;
    }
}
