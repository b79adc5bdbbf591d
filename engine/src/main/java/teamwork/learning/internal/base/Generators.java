package teamwork.learning.internal.base;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Shape.FIRST;

/**
 * A random generator for each cell: xoroshiro64* (Blackman and Vigna, <i>Scrambled linear pseudorandom number
 * generators</i>, 2021). It needs only 32-bit arithmetic and two words of state, so it is quick at any vector width.
 *
 * <p>An episode needs up to three random numbers, and gets them from one roll of 32 bits: the bits themselves, and their
 * products with the two multipliers below. The three are not independent, but cover the cube evenly.
 */
public class Generators {
    /** The multiplier of the second number. It is 2^32 over the golden ratio, which gives a Fibonacci lattice. */
    public static final int SECOND = 0x9e3779b9;

    /** The multiplier of the third number. */
    public static final int THIRD = 0x2c9277b5;

    /** The bits of the float 1, whose mantissa is empty. */
    public static final int ONE_BITS = bits(1);

    /** An unsigned shift by this leaves the top 23 random bits where a mantissa lies. */
    public static final int UNIFORM_SHIFT = Integer.SIZE - FloatMath.MANTISSA_BITS;

    /** The multiplier by which xoroshiro64* turns its state into its output. */
    static final int SCRAMBLER = 0x9e3779bb;

    /** SplitMix64's increment: 2^64 divided by the golden ratio. */
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** Each cell's latest roll. */
    public final int[] random;

    // The two words of each generator's state.
    final int[] s0;
    final int[] s1;

    final int end;

    Generators(Shape shape) {
        random = shape.newCellInts();
        s0 = shape.newCellInts();
        s1 = shape.newCellInts();
        end = shape.cellEnd();
    }

    public static Generators create(Shape shape, boolean onVectors) {
        return onVectors ? new GeneratorsOnVectors(shape) : new Generators(shape);
    }

    /** Folds {@code value} into {@code key} with SplitMix64's finaliser (Steele, Lea and Flood, 2014). */
    public static long mix(long key, long value) {
        long z = (key ^ value) + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Starts a cell's generator from a hash. One bit is set, because a state of zeros would stay so. */
    public void seed(int cell, long hash) {
        s0[cell] = (int) hash;
        s1[cell] = (int) (hash >>> Integer.SIZE) | 1;
    }

    /** Gives each cell 32 new random bits. */
    public void rollAll() {
        for (int cell = FIRST; cell < end; cell++) {
            roll(cell);
        }
    }

    public final void roll(int cell) {
        int a = s0[cell];
        int b = s1[cell] ^ a;
        random[cell] = a * SCRAMBLER;
        s0[cell] = Integer.rotateLeft(a, 26) ^ b ^ (b << 9);
        s1[cell] = Integer.rotateLeft(b, 13);
    }

    /** Returns a number in [0, 1). Random bits as the mantissa of 1 make a float that is uniform in [1, 2). */
    public static float uniform(int random) {
        return Float.intBitsToFloat((random >>> UNIFORM_SHIFT) | ONE_BITS) - 1;
    }

    /** Returns a whole number from 0 to below {@code count}. The bits are a fraction of 2^32, and this is that share. */
    public static int index(int random, int count) {
        return (int) ((Integer.toUnsignedLong(random) * count) >>> Integer.SIZE);
    }
}
