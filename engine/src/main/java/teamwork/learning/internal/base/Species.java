package teamwork.learning.internal.base;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that every vector twin uses: the widest that the processor has, up to a cache line. There is only one
 * width, because JDK 17 boxes vectors in a program that uses two. This class is loaded only where the Vector API is present.
 *
 * <p>The twins keep two rules, so that nothing is allocated. No method takes or returns a vector, because JDK 17 boxes a
 * vector whenever it declines to inline the call. And flags and masks are ints, as in {@link Bits}, because JDK 17 now and
 * then boxes a {@code VectorMask}. The first rule makes the twins spell out what their scalar twins call by name:
 *
 * <ul>
 *   <li>{@code lanewise(LSHR, SIGN_SHIFT)} is {@link Bits#oneIf}.
 *   <li>{@code lanewise(ASHR, SIGN_SHIFT)} is {@link Bits#maskIf}.
 *   <li>{@code reinterpretAsInts()} is {@link Bits#bits}. A {@code sub} after it is {@link Bits#below}, and a {@code min}
 *       or {@code max} is {@link FloatMath#atMost} or {@link FloatMath#atLeast}.
 *   <li>{@code add(bits(ROUNDER)).reinterpretAsFloats().sub(ROUNDER)} casts an int to a float; see {@link
 *       FloatMath#ROUNDER}.
 *   <li>{@code lanewise(LSHR, UNIFORM_SHIFT).or(ONE_BITS)} is a float in [1, 2), and that float less 1 is {@link
 *       Generators#uniform}.
 * </ul>
 */
public final class Species {
    public static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Shape.LINE
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;

    public static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    /** The floats or ints in a vector: 4, 8 or 16. */
    public static final int WIDTH = FLOATS.length();

    private Species() {}
}
