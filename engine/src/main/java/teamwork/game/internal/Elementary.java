package teamwork.game.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The exponential and the logarithm of games and their solvers. Each looks up a nearby value and corrects it by a short series.
 * That is plain arithmetic, so it gives the same bits on every JDK and processor, which {@link Math} does not. {@link
 * StrictMath} does too, but is several times slower. These may be off by four units in the last place.
 */
public final class Elementary {
    private static final int TABLE_BITS = 8;

    /** The tables have this many steps to a doubling. */
    private static final int STEPS = 1 << TABLE_BITS;

    private static final int FRACTION_BITS = 52;

    /** {@code log 2} is split so that its leading part times any count of steps is exact. */
    private static final double LOG_2_LEADING = 0x1.62e42fep-1;

    private static final double LOG_2_REST = 0x1.f473de6af278fp-30;

    /** Within this of 0, {@code e^x} is a normal double. */
    private static final double NORMAL_RANGE = 700;

    /** Below this, {@code e^x} rounds to 0. */
    private static final double UNDERFLOW = -746;

    /** A sum with this is rounded to a whole number, which then stands in its lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** {@code 2^(j / STEPS)}. */
    private static final double[] POWERS = table(j -> StrictMath.pow(2, (double) j / STEPS));

    /** An <em>anchor</em> is a double from 0.75 up to 1.5 whose fraction has only its leading {@link #TABLE_BITS} bits. */
    private static final long FIRST_ANCHOR = Double.doubleToRawLongBits(0.75);

    private static final int DROPPED_BITS = FRACTION_BITS - TABLE_BITS;
    private static final double[] ANCHORS =
            table(j -> Double.longBitsToDouble(FIRST_ANCHOR + ((long) j << DROPPED_BITS)));
    private static final double[] INVERSES = table(j -> 1 / ANCHORS[j]);
    private static final double[] LOGS = table(j -> StrictMath.log(ANCHORS[j]));

    private Elementary() {}

    private static double[] table(IntToDoubleFunction entry) {
        double[] table = new double[STEPS];
        Arrays.setAll(table, entry);
        return table;
    }

    /** Returns {@code e^x}, as {@code 2^(steps / STEPS) · e^r} with a small r. */
    public static double exp(double x) {
        if (!(Math.abs(x) < NORMAL_RANGE)) {
            return x < UNDERFLOW ? 0 : StrictMath.exp(x);
        }
        double rounded = x * (STEPS / (LOG_2_LEADING + LOG_2_REST)) + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(rounded);
        double times = rounded - ROUNDER;
        double r = x - times * (LOG_2_LEADING / STEPS) - times * (LOG_2_REST / STEPS);
        double square = r * r;
        double series = r + square * (1.0 / 2 + r * (1.0 / 6) + square * (1.0 / 24));
        double nearby = doubled(POWERS[steps & (STEPS - 1)], steps >> TABLE_BITS);
        return nearby + nearby * series;
    }

    /** Returns {@code log x}, from {@code x = 2^doublings · anchor · (1 + r)} with a small r. */
    public static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return x == 0 ? Double.NEGATIVE_INFINITY : StrictMath.log(x);
        }
        long halfAStep = 1L << (DROPPED_BITS - 1);
        int steps = (int) ((Double.doubleToRawLongBits(x) - FIRST_ANCHOR + halfAStep) >> DROPPED_BITS);
        int anchor = steps & (STEPS - 1);
        int doublings = steps >> TABLE_BITS;
        double r = (doubled(x, -doublings) - ANCHORS[anchor]) * INVERSES[anchor];
        double square = r * r;
        double higherTerms = -1.0 / 4 + r * (1.0 / 5) - square * (1.0 / 6);
        double series = r + square * (-1.0 / 2 + r * (1.0 / 3) + square * higherTerms);
        return doublings * LOG_2_LEADING + LOGS[anchor] + (series + doublings * LOG_2_REST);
    }

    /** Returns {@code log(1 + x)}. What the sum loses to rounding is put back, times the slope of the logarithm. */
    public static double log1p(double x) {
        double sum = 1 + x;
        return sum > 0 && sum <= Double.MAX_VALUE ? log(sum) + (x - (sum - 1)) / sum : log(sum);
    }

    /** Returns {@code e^x - 1}. Near 0 the rounding of {@code e^x} cancels in the ratio {@code (e^x - 1) / log(e^x)}. */
    public static double expm1(double x) {
        double power = exp(x);
        if (!(Math.abs(x) < 1)) {
            return power - 1;
        }
        return power == 1 ? x : (power - 1) * x / log(power);
    }

    /**
     * Returns {@code base^exponent}, for a base of 0 or more and an exponent other than 0. It is exact if either is 1. Otherwise
     * its relative error grows with the logarithm of the result.
     */
    public static double pow(double base, double exponent) {
        return base == 1 || exponent == 1 ? base : exp(exponent * log(base));
    }

    /** Returns {@code x · 2^times} by adding to the exponent. Both x and the result must be normal. */
    private static double doubled(double x, int times) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) + ((long) times << FRACTION_BITS));
    }
}
