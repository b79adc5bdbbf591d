package teamwork.learning.internal;

/**
 * One xoshiro128++ generator a cell (Blackman and Vigna, <i>Scrambled linear pseudorandom number generators</i>, 2021).
 * It needs only 32-bit adds, shifts and rotations, so it runs a lane at a time at any vector width.
 */
public final class Generators {
    /**
     * 2^32 over the golden ratio. Random bits and their product with this cover the square evenly (a Fibonacci lattice),
     * so 32 bits serve as two random numbers.
     */
    static final int GOLDEN = 0x9e3779b9;

    /** Further multipliers, with which the same bits cover three and four dimensions evenly. */
    static final int COIN = 0x2c9277b5;

    static final int DITHER = 0x915f77f5;

    /** Random bits under the exponent of 1 make a float in [1, 2). */
    static final int ONE_BITS = FloatMath.bits(1);

    static final int UNIFORM_SHIFT = Integer.SIZE - FloatMath.MANTISSA_BITS;

    /** SplitMix64's increment: 2^64 divided by the golden ratio. */
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    final int[] s0;
    final int[] s1;
    final int[] s2;
    final int[] s3;

    /** The bits of the draw in progress. */
    final int[] random;

    Generators(int cells) {
        s0 = new int[cells];
        s1 = new int[cells];
        s2 = new int[cells];
        s3 = new int[cells];
        random = new int[cells];
    }

    /** Folds {@code value} into {@code key} with SplitMix64's finaliser (Steele, Lea and Flood, 2014). */
    static long mix(long key, long value) {
        long z = (key ^ value) + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** {@link #mix} is one-to-one, so the halves differ and the state cannot be all zero. */
    void seed(int cell, long key) {
        long low = mix(key, 0);
        long high = mix(key, 1);
        s0[cell] = (int) low;
        s1[cell] = (int) (low >>> 32);
        s2[cell] = (int) high;
        s3[cell] = (int) (high >>> 32);
    }

    int next(int cell) {
        int a = s0[cell];
        int b = s1[cell];
        int c = s2[cell] ^ a;
        int d = s3[cell];
        s0[cell] = a ^ b ^ d;
        s1[cell] = b ^ c;
        s2[cell] = c ^ (b << 9);
        s3[cell] = Integer.rotateLeft(b ^ d, 11);
        return Integer.rotateLeft(a + d, 7) + a;
    }

    /** In [0, 1), from the top 23 bits. */
    static float uniform(int random) {
        return Float.intBitsToFloat(random >>> UNIFORM_SHIFT | ONE_BITS) - 1;
    }
}
