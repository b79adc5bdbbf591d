package teamwork.learning.internal;

/**
 * A cheap upper bound on the softmax weight {@code 2^x}, after Schraudolph (<i>A fast, compact approximation of the
 * exponential function</i>, 1999). A float between 512 and 768 holds a whole part and a fraction in its mantissa.
 * Shifting those into the exponent and mantissa fields gives the chord of {@code 2^x} between whole numbers: never too
 * low, and at most 6.2% too high. A <em>level</em> is such a float: {@code x + ZERO}.
 */
final class Envelope {
    /** The level of weight 1: 512 plus the exponent's bias. */
    static final float ZERO = 512 + 127;

    static final int SHIFT = 9;

    /** The best arm is put at the top of the float range, and weights are raised to the bottom of it. */
    static final float TOP = ZERO + 99;

    static final float FLOOR = ZERO - 99;

    /** When the best arm's log weight has fallen below this the floor is not negligible, and the arms are weighed anew. */
    static final float LEAST_LOG_PEAK = FLOOR - ZERO + 40;

    /** True weights are lowered by this many doublings, so that rounded levels still lie over them. */
    static final float SAFETY = 0x1p-12f;

    private Envelope() {}

    static float level(float value, float slope, float base) {
        return FloatMath.atLeast(FloatMath.fma(value, slope, base), FLOOR);
    }

    static float weight(float value, float slope, float base) {
        return Float.intBitsToFloat(FloatMath.bits(level(value, slope, base)) << SHIFT);
    }
}
