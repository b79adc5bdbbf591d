package teamwork.equilibrium.internal;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.log;

import java.util.Optional;

/**
 * The top of the one hill that a player's payoff has under a log-concave grade, as Newton's method finds it from the slopes of
 * their {@link Deviation}. The method seeks the root of the {@linkplain Deviation.Margin margin}, over the log of the effort.
 *
 * <p>Up to rho = 1 the margin only falls. Above, it is concave: it rises and then falls, and the top is where it falls through 0.
 * A step on the falling side of a concave function never passes a root from above. So if the steps come out on the rising
 * side, there is no root, and the payoff falls all the way from idling.
 *
 * @param effort the effort at the top, or 0 if there is no hill
 * @param curvature how fast the log payoff's slope falls there, by the log of the effort
 */
record PayoffPeak(double effort, double curvature) {
    private static final PayoffPeak NONE = new PayoffPeak(0, 0);

    private static final int MOST_STEPS = 40;

    /** Newton's method converges quadratically, so a step from a margin this small leaves one of about 1e-10. */
    private static final double CONVERGED = 1e-5;

    /** An effort whose log is below this is taken for none. */
    private static final double LEAST_LOG_EFFORT = -600;

    /** Returns the top, or nothing if the steps do not converge. A {@code guess} close to it only saves time. */
    static Optional<PayoffPeak> of(Deviation deviation, double guess) {
        if (deviation.isPowerless()) {
            return Optional.of(NONE);
        }
        double below = Double.NEGATIVE_INFINITY;
        double above = 0;
        double logEffort = Math.max(log(guess > 0 && guess < 1 ? guess : 0.5), LEAST_LOG_EFFORT);
        for (int step = 0; step < MOST_STEPS; step++) {
            Deviation.Margin margin = deviation.margin(logEffort);
            boolean falls = margin.slope() < 0;
            double next = Math.max(logEffort - margin.value() / margin.slope(), LEAST_LOG_EFFORT);
            if (falls && Math.abs(margin.value()) < CONVERGED && next < 0) {
                return Optional.of(new PayoffPeak(exp(next), -margin.slope() * margin.cost()));
            }
            boolean loses = margin.value() < 0;
            // The upper end starts at full effort, and moves only to a point that loses on the falling side.
            boolean cameDownTheFallingSide = above < 0;
            if (loses && (falls ? logEffort == LEAST_LOG_EFFORT : cameDownTheFallingSide)) {
                return Optional.of(NONE);
            }
            if (loses && falls) {
                above = logEffort;
            } else {
                below = logEffort;
            }
            logEffort = falls && next > below && next < above ? next : (below + above) / 2;
        }
        return Optional.empty();
    }
}
