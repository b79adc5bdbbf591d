package teamwork.learning.internal.base;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.IntVector;

/** The vector twin of {@link Generators}. */
final class GeneratorsOnVectors extends Generators {
    GeneratorsOnVectors(Shape shape) {
        super(shape);
    }

    /** Each rotation is written as two shifts, since JDK 17 has no instruction for it. */
    @Override
    public void rollAll() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            IntVector a = IntVector.fromArray(INTS, s0, cell);
            IntVector b = IntVector.fromArray(INTS, s1, cell).lanewise(XOR, a);
            a.mul(SCRAMBLER).intoArray(random, cell);
            IntVector rotated = a.lanewise(LSHL, 26).or(a.lanewise(LSHR, 6));
            rotated.lanewise(XOR, b).lanewise(XOR, b.lanewise(LSHL, 9)).intoArray(s0, cell);
            b.lanewise(LSHL, 13).or(b.lanewise(LSHR, 19)).intoArray(s1, cell);
        }
    }
}
