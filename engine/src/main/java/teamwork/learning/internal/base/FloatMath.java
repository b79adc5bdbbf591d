package teamwork.learning.internal.base;

import static teamwork.learning.internal.base.Bits.bits;

import teamwork.game.internal.Elementary;

/**
 * Base-2 exponential and logarithm in plain float arithmetic, which rounds alike on every JDK, processor and compiler
 * tier.
 */
public final class FloatMath {
    /** Stands for the logarithm of 0. Unlike infinity, it can be multiplied by 0 and subtracted from itself. */
    public static final float LOG_ZERO = -1e30f;

    /** {@link #exp2} clamps its argument to plus or minus this, which keeps clear of infinities and of slow subnormals. */
    public static final float MAX_EXPONENT = 100;

    /**
     * Converts between floats and whole numbers. Floats near 1.5 · 2^23 lie exactly 1 apart. So adding this to a small
     * float rounds it to a whole number n, and the bits of the sum are the bits of this constant plus n. The other way
     * round, adding n to this constant's bits and then subtracting the constant gives n as a float.
     */
    public static final float ROUNDER = 0x1.8p23f;

    /** A {@link #ROUNDER} that also adds the 127 by which a float's exponent is biased. See {@link #powerOfTwo}. */
    public static final float POWER_ROUNDER = ROUNDER + 127;

    /** The bits below a float's exponent field. */
    public static final int MANTISSA_BITS = 23;

    /** Masking a float with this leaves the largest power of two that is not above it. */
    public static final int EXPONENT_MASK = 0x7f800000;

    /** The coefficients of f^1 to f^5 in a minimax fit of 2^f on [-1/2, 1/2], whose relative error is below 1e-7. */
    public static final float EXP_1 = 0.693147f;

    public static final float EXP_2 = 0.24022242f;
    public static final float EXP_3 = 0.055507336f;
    public static final float EXP_4 = 0.009671513f;
    public static final float EXP_5 = 0.0013264727f;

    /** Turns a natural logarithm into one of base 2. */
    public static final double LOG2_E = 1.4426950408889634;

    /** {@link #roughLog2} drops this many bits of a float, so that the rest can be cast by {@link #ROUNDER}. */
    public static final int ROUGH_SHIFT = 10;

    /** What the lowest bit that is left adds to the logarithm. */
    public static final float ROUGH_STEP = 1f / (1 << (MANTISSA_BITS - ROUGH_SHIFT));

    /** The bits of √½. Subtracting them before reading a float's exponent leaves a mantissa in [√½, √2). */
    static final int SQRT_HALF_BITS = 0x3f3504f3;

    /** The coefficients of the series of log2 m in odd powers of {@code z = (m - 1) / (m + 1)}. */
    static final float LOG_1 = (float) (2 * LOG2_E);

    static final float LOG_3 = (float) (2 * LOG2_E / 3);
    static final float LOG_5 = (float) (2 * LOG2_E / 5);
    static final float LOG_7 = (float) (2 * LOG2_E / 7);

    /** The low bits of a double that rounding to a float drops. */
    private static final int EXTRA_DOUBLE_BITS = 52 - MANTISSA_BITS;

    private FloatMath() {}

    /** Returns {@code a · b + c}, rounded once. */
    public static float fma(float a, float b, float c) {
        return Platform.HAS_FMA ? Math.fma(a, b, c) : fmaByDoubles(a, b, c);
    }

    /**
     * The product is exact in a double. Rounding the sum twice can mislead only if the double lies midway between two
     * floats, which is when its dropped bits are a one and then zeros.
     */
    static float fmaByDoubles(float a, float b, float c) {
        double sum = (double) a * b + c;
        long droppedBits = Double.doubleToRawLongBits(sum) << (Long.SIZE - EXTRA_DOUBLE_BITS);
        boolean midway = droppedBits == Long.MIN_VALUE;
        return midway ? Math.fma(a, b, c) : (float) sum;
    }

    /** Returns 2^x as {@code 2^f · 2^n}, where n is the whole number nearest to x, and a polynomial gives 2^f. */
    public static float exp2(float exponent) {
        float x = clamp(exponent, -MAX_EXPONENT, MAX_EXPONENT);
        float rounded = x + POWER_ROUNDER;
        float f = x - (rounded - POWER_ROUNDER);
        float power = fma(fma(fma(fma(fma(f, EXP_5, EXP_4), f, EXP_3), f, EXP_2), f, EXP_1), f, 1);
        return power * powerOfTwo(rounded);
    }

    /** Returns 2^n, given {@code rounded = POWER_ROUNDER + n}. The shift leaves only {@code 127 + n}, in the exponent field. */
    public static float powerOfTwo(float rounded) {
        return Float.intBitsToFloat(bits(rounded) << MANTISSA_BITS);
    }

    /** Returns the logarithm of 0 or of a positive normal float, as {@code exponent + log2(mantissa)}. */
    public static float log2(float x) {
        int exponent = (bits(x) - SQRT_HALF_BITS) >> MANTISSA_BITS;
        float mantissa = Float.intBitsToFloat(bits(x) - (exponent << MANTISSA_BITS));
        float z = (mantissa - 1) / (mantissa + 1);
        float square = z * z;
        float log = fma(fma(fma(fma(square, LOG_7, LOG_5), square, LOG_3), square, LOG_1), z, (float) exponent);
        return x == 0 ? LOG_ZERO : log;
    }

    /** Reads a float's exponent and mantissa as one number, which lies below its logarithm by at most 0.09. */
    public static float roughLog2(float x) {
        return (float) ((bits(x) >> ROUGH_SHIFT) - (bits(1) >> ROUGH_SHIFT)) * ROUGH_STEP;
    }

    /** Returns x, or the limit that it passes. It branches, which costs nothing where a limit is seldom passed. */
    public static float clamp(float x, float least, float most) {
        return x < least ? least : x > most ? most : x;
    }

    /** Returns the lesser of two floats that are not both negative. They order as their bits do, and ints compare faster. */
    public static float atMost(float x, float limit) {
        return Float.intBitsToFloat(Math.min(bits(x), bits(limit)));
    }

    /** Returns the greater of two floats that are not both negative. */
    public static float atLeast(float x, float limit) {
        return Float.intBitsToFloat(Math.max(bits(x), bits(limit)));
    }

    /** Returns the logarithm in doubles, and {@link #LOG_ZERO} at 0. It is too slow for a pass. */
    public static double exactLog2(double x) {
        return x == 0 ? LOG_ZERO : Elementary.log(x) * LOG2_E;
    }
}
