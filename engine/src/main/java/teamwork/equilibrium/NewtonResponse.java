package teamwork.equilibrium;

import org.apache.commons.math3.util.FastMath;
import teamwork.game.internal.Grade;

/**
 * A player's best response under a smooth grade, by Newton's method. In {@code x = log a}, more effort pays while
 * {@code h(x) = log(σ' / σ) + log G + log share - x + log(1 - a) - log alpha} is positive.
 *
 * <p>Below rho = 1, h falls throughout. From there on it is concave, so a step from the right of its last root never passes
 * that root. That root and idling are the only candidates.
 */
final class NewtonResponse {
    /** Less effort than e^this is none. */
    private static final double LEAST_LOG_EFFORT = -700;

    /** One more step squares this error in h, and the payoff is flat at its peak. */
    private static final double CLOSE = 1e-4;

    private static final int MAX_STEPS = 200;

    private NewtonResponse() {}

    /** The effort at the last root of h, or 0 if it has none. {@code logOthers} is as in {@link Deviation}. */
    static double peak(Grade.Smooth grade, double rho, double alpha, double logReach, double logOthers) {
        double logAlpha = StrictMath.log(alpha);
        double low = LEAST_LOG_EFFORT;
        double high = 0;
        double x = -0.5;
        for (int step = 0; step < MAX_STEPS; step++) {
            double rest = 1 - FastMath.exp(x);
            double own = rho * (logReach + x);
            double lesser = FastMath.exp(-Math.abs(own - logOthers));
            double logTotal = Math.max(own, logOthers) + StrictMath.log1p(lesser);
            double share = (own > logOthers ? 1 : lesser) / (1 + lesser);
            double outcome = FastMath.exp(logTotal / rho);
            double h = grade.logMarginal(outcome)
                    + logTotal / rho
                    + (own - logTotal)
                    - x
                    + StrictMath.log(rest)
                    - logAlpha;
            double slope = (1 + grade.marginalElasticity(outcome)) * share + rho * (1 - share) - 1 / rest;
            double next = x - h / slope;
            if (slope < 0 && Math.abs(h) < CLOSE && next > low && next < high) {
                return FastMath.exp(next);
            }
            boolean isPast = h < 0 && (slope < 0 || rho < 1);
            if (isPast && rho >= 1 && next <= low) {
                return 0;
            }
            low = isPast ? low : x;
            high = isPast ? x : high;
            x = slope < 0 && next > low && next < high ? next : (low + high) / 2;
        }
        return FastMath.exp(low);
    }
}
