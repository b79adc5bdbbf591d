package teamwork.learning.internal.base;

/**
 * Decisions without branches. The kernel's tests come out at random, so a processor would often mispredict a branch, and
 * a vector cannot branch at all.
 *
 * <p>A <em>flag</em> is an int that means yes when it is negative. So {@code a - b} is the flag for {@code a < b}, the
 * bits of a float are the flag for its being negative, and {@code |} and {@code &} combine flags as "or" and "and". A
 * <em>mask</em> is an int of all ones for yes, and 0 for no.
 *
 * <p>To <em>append without a branch</em> is to write an item at the end of a list in any case, and then add
 * {@link #oneIf} its flag to the list's length.
 */
public final class Bits {
    /** The sign bit, of an int and of a float's bits alike. */
    public static final int SIGN = Integer.MIN_VALUE;

    /** The position of the sign bit. */
    public static final int SIGN_SHIFT = Integer.SIZE - 1;

    private Bits() {}

    /** Returns 1 if the flag is negative, and otherwise 0: an unsigned shift leaves only the sign bit. */
    public static int oneIf(int flag) {
        return flag >>> SIGN_SHIFT;
    }

    /** Returns the mask of a flag: a signed shift copies the sign bit into every position. */
    public static int maskIf(int flag) {
        return flag >> SIGN_SHIFT;
    }

    /** Returns {@code yes} if the mask is all ones, and {@code no} if it is 0. */
    public static int select(int mask, int yes, int no) {
        return (yes & mask) | (no & ~mask);
    }

    /** Returns the flag for {@code a < b}. Neither may be negative, for only then do floats order as their bits do. */
    public static int below(float a, float b) {
        return bits(a) - bits(b);
    }

    /**
     * Turns a float's bits into an int that orders as the floats do, whatever their signs, and back again. The bits of
     * negative floats order the wrong way round, so all but their sign are flipped.
     */
    public static int ordered(int bits) {
        return bits ^ (maskIf(bits) & ~SIGN);
    }

    /** Returns the bits of a float. */
    public static int bits(float x) {
        return Float.floatToRawIntBits(x);
    }
}
