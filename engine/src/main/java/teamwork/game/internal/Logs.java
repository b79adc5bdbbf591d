package teamwork.game.internal;

import org.apache.commons.math3.util.FastMath;

/** Arithmetic in logarithms. {@link FastMath} is plain Java, so it rounds alike on every JDK. */
public final class Logs {
    private Logs() {}

    /** {@code log(1 + e^x)}. */
    public static double softplus(double x) {
        return Math.max(x, 0) + FastMath.log1p(FastMath.exp(-Math.abs(x)));
    }

    /** {@code log(e^x + e^y)}. */
    public static double logSum(double x, double y) {
        return x == y ? x + softplus(0) : Math.max(x, y) + softplus(-Math.abs(x - y));
    }

    /** {@code 1 / (1 + e^-x)}. */
    public static double logistic(double x) {
        return 1 / (1 + FastMath.exp(-x));
    }
}
