package teamwork.learning.internal.base;

import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.Shape.FIRST;

/** The passes that know nothing of games or learners. Each covers the indices from {@link Shape#FIRST} to before {@code end}. */
public class ArrayMath {
    ArrayMath() {}

    public static ArrayMath create(boolean onVectors) {
        return onVectors ? new ArrayMathOnVectors() : new ArrayMath();
    }

    public void exp2(float[] exponents, float[] powers, int end) {
        for (int i = FIRST; i < end; i++) {
            powers[i] = FloatMath.exp2(exponents[i]);
        }
    }

    public void log2(float[] values, float[] logs, int end) {
        for (int i = FIRST; i < end; i++) {
            logs[i] = FloatMath.log2(values[i]);
        }
    }

    /** Lists the indices whose flag is set, in any order, and returns how many there are. */
    public int list(int[] flags, int[] listed, int end) {
        int count = 0;
        for (int i = FIRST; i < end; i++) {
            listed[count] = i;
            count += oneIf(flags[i]);
        }
        return count;
    }
}
