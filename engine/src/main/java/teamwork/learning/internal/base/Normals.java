package teamwork.learning.internal.base;

import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

/**
 * Two independent standard normal numbers for each cell, from one roll of its generator (Box and Muller, 1958). They are the
 * coordinates of a point. The roll's first number u gives its radius {@code sqrt(-2 · ln u)}, and its second number the angle.
 * The radius has 23 random bits, so it is at most 5.7.
 */
public class Normals {
    /** No number lies further from 0 than this. */
    public static final float LARGEST = 6;

    /** Turns {@code log2 u} into the square of the radius. */
    static final float TO_SQUARE = (float) (-2 / LOG2_E);

    /** The coefficients of a fit of {@code sin(π · x)} for x from -1/2 to 1/2, in odd powers of x. */
    static final float SIN_1 = 3.1415925f;

    static final float SIN_3 = -5.167707f;
    static final float SIN_5 = 2.5500314f;
    static final float SIN_7 = -0.59804523f;
    static final float SIN_9 = 0.07722026f;

    // Each cell's latest two numbers.
    public final float[] first;
    public final float[] second;

    /** Each cell's u, in (0, 1]. */
    final float[] uniform;

    final float[] logUniform;
    final int[] random;
    final int end;
    private final Pass[] passes;

    Normals(Shape shape, Generators generators, ArrayMath math) {
        first = shape.newCellFloats();
        second = shape.newCellFloats();
        uniform = shape.newCellFloats();
        logUniform = shape.newCellFloats();
        random = generators.random;
        end = shape.cellEnd();
        passes = new Pass[] {
            new Pass("roll normals", generators::rollAll),
            new Pass("uniforms", this::findUniforms),
            new Pass("log uniforms", () -> math.log2(uniform, logUniform, end)),
            new Pass("normals", this::findNormals)
        };
    }

    public static Normals create(Shape shape, Generators generators, boolean onVectors) {
        ArrayMath math = ArrayMath.create(onVectors);
        return onVectors ? new NormalsOnVectors(shape, generators, math) : new Normals(shape, generators, math);
    }

    /** Gives each cell two new numbers. */
    public final void draw() {
        for (Pass pass : passes) {
            pass.run();
        }
    }

    void findUniforms() {
        for (int cell = FIRST; cell < end; cell++) {
            uniform[cell] = 1 - Generators.uniform(random[cell]);
        }
    }

    /** The angle is {@code 2π · x}. Its sine and cosine follow from those of half of it, for which one short fit serves. */
    void findNormals() {
        for (int cell = FIRST; cell < end; cell++) {
            float x = Generators.uniform(random[cell] * Generators.SECOND) - 0.5f;
            float sine = sinPi(x);
            float cosine = sinPi(0.5f - Math.abs(x));
            float radius = (float) Math.sqrt(logUniform[cell] * TO_SQUARE);
            float twiceHeight = (radius + radius) * sine;
            first[cell] = twiceHeight * cosine;
            second[cell] = radius - twiceHeight * sine;
        }
    }

    private static float sinPi(float x) {
        float square = x * x;
        return fma(fma(fma(fma(square, SIN_9, SIN_7), square, SIN_5), square, SIN_3), square, SIN_1) * x;
    }
}
