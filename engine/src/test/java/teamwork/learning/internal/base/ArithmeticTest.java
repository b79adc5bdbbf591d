package teamwork.learning.internal.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.apache.commons.rng.core.source32.XoRoShiRo64Star;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private final Random random = new Random(5);

    @Test
    void generatorIsXoroshiro64Star() {
        Generators generators = new Generators(new Shape(1, 1, 2));
        generators.seed(Shape.FIRST, Generators.mix(0, 42));
        var reference = new XoRoShiRo64Star(generators.s0[Shape.FIRST], generators.s1[Shape.FIRST]);
        for (int i = 0; i < 1000; i++) {
            generators.rollAll();
            assertEquals(reference.nextInt(), generators.random[Shape.FIRST]);
        }
    }

    @Test
    void aRoughLogarithmIsNeverAboveTheTrueOne() {
        for (int i = 0; i < 100_000; i++) {
            float x = FloatMath.exp2(random.nextFloat(-30, 30));
            assertEquals(0.044, Math.log(x) / Math.log(2) - FloatMath.roughLog2(x), 0.044);
        }
    }

    @Test
    void exponentialAndLogarithmAreGoodToAFloat() {
        for (int i = 0; i < 100_000; i++) {
            float x = random.nextFloat(-99, 99);
            assertEquals(1, FloatMath.exp2(x) / Math.pow(2, x), 3e-7);
            float y = random.nextFloat(0.25f, 4);
            assertEquals(Math.log(y) / Math.log(2), FloatMath.log2(y), 3e-7);
        }
    }

    @Test
    void fusingByDoublesGivesTheSameBits() {
        for (int i = 0; i < 100_000; i++) {
            float a = random.nextFloat();
            float b = random.nextFloat(-9, 9);
            assertEquals(Math.fma(a, b, 600f), FloatMath.fmaByDoubles(a, b, 600f));
        }
        // Just under a tie: rounding twice would carry it over.
        float a = 1 + 0x1p-23f;
        float b = 0x1p-24f - 0x1p-47f;
        assertEquals(a, FloatMath.fmaByDoubles(a, b, a));
    }
}
