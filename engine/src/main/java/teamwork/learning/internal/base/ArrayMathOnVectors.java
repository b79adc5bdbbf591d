package teamwork.learning.internal.base;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.base.Bits.SIGN;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.FloatMath.LOG_ZERO;
import static teamwork.learning.internal.base.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.base.FloatMath.POWER_ROUNDER;
import static teamwork.learning.internal.base.FloatMath.ROUNDER;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The vector twin of {@link ArrayMath}. {@link Species} explains its idioms. */
final class ArrayMathOnVectors extends ArrayMath {
    /** {@link #list} packs the flags of this many vectors into one, a bit for each. */
    private static final int PACKED = Integer.SIZE;

    private final int[] packedFlags = new int[FIRST + LINE];

    @Override
    public void exp2(float[] exponents, float[] powers, int end) {
        for (int i = FIRST; i < end; i += WIDTH) {
            IntVector raw = FloatVector.fromArray(FLOATS, exponents, i).reinterpretAsInts();
            // As ints, only positive floats can exceed the limit. Flipping the signs lets the others take their turn.
            FloatVector x = raw.min(bits(FloatMath.MAX_EXPONENT))
                    .lanewise(XOR, SIGN)
                    .min(bits(FloatMath.MAX_EXPONENT))
                    .lanewise(XOR, SIGN)
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(POWER_ROUNDER);
            FloatVector f = x.sub(rounded.sub(POWER_ROUNDER));
            FloatVector power = f.fma(FloatMath.EXP_5, FloatMath.EXP_4)
                    .fma(f, FloatVector.broadcast(FLOATS, FloatMath.EXP_3))
                    .fma(f, FloatVector.broadcast(FLOATS, FloatMath.EXP_2))
                    .fma(f, FloatVector.broadcast(FLOATS, FloatMath.EXP_1))
                    .fma(f, FloatVector.broadcast(FLOATS, 1f));
            FloatVector powerOfTwo =
                    rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS).reinterpretAsFloats();
            power.mul(powerOfTwo).intoArray(powers, i);
        }
    }

    @Override
    public void log2(float[] values, float[] logs, int end) {
        for (int i = FIRST; i < end; i += WIDTH) {
            IntVector x = FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts();
            IntVector exponent = x.sub(FloatMath.SQRT_HALF_BITS).lanewise(ASHR, MANTISSA_BITS);
            FloatVector mantissa = x.sub(exponent.lanewise(LSHL, MANTISSA_BITS)).reinterpretAsFloats();
            FloatVector z = mantissa.sub(1f).div(mantissa.add(1f));
            FloatVector square = z.mul(z);
            FloatVector whole =
                    exponent.add(bits(ROUNDER)).reinterpretAsFloats().sub(ROUNDER);
            FloatVector series = square.fma(FloatMath.LOG_7, FloatMath.LOG_5)
                    .fma(square, FloatVector.broadcast(FLOATS, FloatMath.LOG_3))
                    .fma(square, FloatVector.broadcast(FLOATS, FloatMath.LOG_1));
            // Only the bits of 0 turn negative when 1 is subtracted. LOG_ZERO is so large that it swallows the series.
            IntVector ifZero = x.sub(1).lanewise(ASHR, SIGN_SHIFT).and(bits(LOG_ZERO));
            series.fma(z, whole).add(ifZero.reinterpretAsFloats()).intoArray(logs, i);
        }
    }

    /**
     * JDK 17 has no fast way from a vector of flags to a long. So the flags of {@link #PACKED} vectors are packed into
     * one: bit v of its int j is the flag at place j of vector v. Plain code then visits the set bits.
     */
    @Override
    public int list(int[] flags, int[] listed, int end) {
        int count = 0;
        for (int first = FIRST; first < end; first += PACKED * WIDTH) {
            int last = first + Math.min((end - first - 1) & -WIDTH, (PACKED - 1) * WIDTH);
            IntVector packed = IntVector.zero(INTS);
            for (int i = last; i >= first; i -= WIDTH) {
                // Doubling shifts the later vectors' bits up, to make room for this one's.
                packed = packed.add(packed)
                        .or(IntVector.fromArray(INTS, flags, i).lanewise(LSHR, SIGN_SHIFT));
            }
            packed.intoArray(packedFlags, FIRST);
            count = listPacked(first, listed, count, end);
        }
        return count;
    }

    /** Appends the indices of the set bits to a list of {@code before} items, and returns its new length. */
    private int listPacked(int first, int[] listed, int before, int end) {
        int count = before;
        for (int place = 0; place < WIDTH; place += 2) {
            long word = Integer.toUnsignedLong(packedFlags[FIRST + place])
                    | ((long) packedFlags[FIRST + place + 1] << PACKED);
            while (word != 0) {
                int bit = Long.numberOfTrailingZeros(word);
                int index = first + place + (bit >>> 5) + (bit & (PACKED - 1)) * WIDTH;
                listed[count] = index;
                count += oneIf(index - end);
                // Subtracting 1 flips the lowest set bit and the zeros below it, so this clears that bit.
                word &= word - 1;
            }
        }
        return count;
    }
}
