package teamwork.learning.internal.base;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Generators.ONE_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The vector twin of {@link Normals}. {@link Species} explains its idioms. */
final class NormalsOnVectors extends Normals {
    NormalsOnVectors(Shape shape, Generators generators, ArrayMath math) {
        super(shape, generators, math);
    }

    @Override
    void findUniforms() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            IntVector oneToTwo = IntVector.fromArray(INTS, random, cell)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS);
            FloatVector.broadcast(FLOATS, 2f)
                    .sub(oneToTwo.reinterpretAsFloats())
                    .intoArray(uniform, cell);
        }
    }

    @Override
    void findNormals() {
        for (int cell = FIRST; cell < end; cell += WIDTH) {
            FloatVector x = IntVector.fromArray(INTS, random, cell)
                    .mul(Generators.SECOND)
                    .lanewise(LSHR, UNIFORM_SHIFT)
                    .or(ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1.5f);
            FloatVector square = x.mul(x);
            FloatVector sine = square.fma(SIN_9, SIN_7)
                    .fma(square, FloatVector.broadcast(FLOATS, SIN_5))
                    .fma(square, FloatVector.broadcast(FLOATS, SIN_3))
                    .fma(square, FloatVector.broadcast(FLOATS, SIN_1))
                    .mul(x);
            FloatVector y = FloatVector.broadcast(FLOATS, 0.5f).sub(x.abs());
            FloatVector ySquare = y.mul(y);
            FloatVector cosine = ySquare.fma(SIN_9, SIN_7)
                    .fma(ySquare, FloatVector.broadcast(FLOATS, SIN_5))
                    .fma(ySquare, FloatVector.broadcast(FLOATS, SIN_3))
                    .fma(ySquare, FloatVector.broadcast(FLOATS, SIN_1))
                    .mul(y);
            FloatVector radius = FloatVector.fromArray(FLOATS, logUniform, cell)
                    .mul(TO_SQUARE)
                    .sqrt();
            FloatVector twiceHeight = radius.add(radius).mul(sine);
            twiceHeight.mul(cosine).intoArray(first, cell);
            radius.sub(twiceHeight.mul(sine)).intoArray(second, cell);
        }
    }
}
