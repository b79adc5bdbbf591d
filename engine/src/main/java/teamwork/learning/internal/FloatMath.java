package teamwork.learning.internal;

/**
 * Base-2 exponential and logarithm in plain float arithmetic, which rounds alike on every JDK, processor and compiler
 * tier.
 */
final class FloatMath {
    /** Stands for the logarithm of 0. Unlike infinity, it can be multiplied by 0 and subtracted from itself. */
    static final float LOG_ZERO = -1e30f;

    /** {@link #exp2} clamps to plus or minus this, which keeps it clear of infinities and of slow subnormals. */
    static final float MAX_EXPONENT = 100;

    /** Adding 1.5 · 2^23 rounds a small float to a whole number and leaves that number in the low bits. */
    static final float ROUNDER = 0x1.8p23f;

    static final int MANTISSA_BITS = 23;

    static final int EXPONENT_MASK = 0x7f800000;

    /** Random bits under this exponent make from one to two ulps of 1. */
    static final int ULP_BITS = bits(0x1p-23f);

    static final float MEAN_ULPS = 0x1.8p-23f;

    /** Minimax fit of 2^f on [-1/2, 1/2], with relative error below 1e-7. */
    static final float EXP_1 = 0.693147f;

    static final float EXP_2 = 0.24022242f;
    static final float EXP_3 = 0.055507336f;
    static final float EXP_4 = 0.009671513f;
    static final float EXP_5 = 0.0013264727f;

    /** The bits of √½. Taking them off before reading the exponent leaves a mantissa in [√½, √2). */
    static final int SQRT_HALF_BITS = 0x3f3504f3;

    static final double LOG2_E = 1.4426950408889634;

    /** The series of log2 m in odd powers of (m - 1) / (m + 1). */
    static final float LOG_1 = (float) (2 * LOG2_E);

    static final float LOG_3 = (float) (2 * LOG2_E / 3);
    static final float LOG_5 = (float) (2 * LOG2_E / 5);
    static final float LOG_7 = (float) (2 * LOG2_E / 7);

    private static final int EXTRA_DOUBLE_BITS = 52 - MANTISSA_BITS;

    private FloatMath() {}

    /** {@code a · b + c}, rounded once. */
    static float fma(float a, float b, float c) {
        return Platform.HAS_FMA ? Math.fma(a, b, c) : fmaByDoubles(a, b, c);
    }

    /** The product is exact in a double. Rounding the sum twice can mislead only if it lands midway between floats. */
    static float fmaByDoubles(float a, float b, float c) {
        double sum = (double) a * b + c;
        boolean midway = Double.doubleToRawLongBits(sum) << (Long.SIZE - EXTRA_DOUBLE_BITS) == Long.MIN_VALUE;
        return midway ? Math.fma(a, b, c) : (float) sum;
    }

    static float exp2(float exponent) {
        float x = Math.copySign(atMost(Math.abs(exponent), MAX_EXPONENT), exponent);
        float rounded = x + ROUNDER;
        float f = x - (rounded - ROUNDER);
        float power = fma(fma(fma(fma(fma(f, EXP_5, EXP_4), f, EXP_3), f, EXP_2), f, EXP_1), f, 1);
        return Float.intBitsToFloat(bits(power) + (bits(rounded) << MANTISSA_BITS));
    }

    /** For 0 and positive normal {@code x}. */
    static float log2(float x) {
        int exponent = (bits(x) - SQRT_HALF_BITS) >> MANTISSA_BITS;
        float mantissa = Float.intBitsToFloat(bits(x) - (exponent << MANTISSA_BITS));
        float z = (mantissa - 1) / (mantissa + 1);
        float square = z * z;
        float log = fma(fma(fma(fma(square, LOG_7, LOG_5), square, LOG_3), square, LOG_1), z, (float) exponent);
        return x == 0 ? LOG_ZERO : log;
    }

    /** {@link #exp2} stops at 2^-100, which stands for 0. */
    static double orZero(double power) {
        return power < 0x1p-99 ? 0 : power;
    }

    /** The lesser of the two. Unless both are negative, floats order as their bits do, and integers compare faster. */
    static float atMost(float x, float limit) {
        return Float.intBitsToFloat(Math.min(bits(x), bits(limit)));
    }

    /** The greater of the two, unless both are negative. */
    static float atLeast(float x, float limit) {
        return Float.intBitsToFloat(Math.max(bits(x), bits(limit)));
    }

    static int bits(float x) {
        return Float.floatToRawIntBits(x);
    }

    /** For setting up: exact, and {@link #LOG_ZERO} at 0. */
    static double exactLog2(double x) {
        return x == 0 ? LOG_ZERO : StrictMath.log(x) * LOG2_E;
    }
}
