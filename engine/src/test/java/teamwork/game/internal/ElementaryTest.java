package teamwork.game.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.game.Game;

class ElementaryTest {
    private static void assertClose(double expected, double actual, double x) {
        assertEquals(expected, actual, Double.isFinite(expected) ? 4 * Math.ulp(expected) : 0, () -> "at " + x);
    }

    private static void assertAllClose(double x) {
        assertClose(StrictMath.exp(x), Elementary.exp(x), x);
        assertClose(StrictMath.expm1(x), Elementary.expm1(x), x);
        assertClose(StrictMath.log(x), Elementary.log(x), x);
        assertClose(StrictMath.log1p(x), Elementary.log1p(x), x);
    }

    @Test
    void eachIsWithinFourUnitsInTheLastPlace() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            assertAllClose(random.nextDouble(-750, 750));
            assertAllClose(1 + random.nextDouble(-0.02, 0.02));
            assertAllClose(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 3)));
            assertAllClose(Math.scalb(random.nextDouble(), random.nextInt(-1074, 1024)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                1,
                -1,
                700,
                -700,
                Double.MIN_VALUE,
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY
            })
    void theEndsOfTheRangeAreRight(double x) {
        assertAllClose(x);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -100, -1, 0.5, 3, 7.3})
    void anOutcomeIsItsFormulaToFourteenDigits(double rho) {
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            Game game = Game.of(random.nextDouble(), random.nextDouble()).withRho(rho);
            double[] efforts = {random.nextDouble(), Math.scalb(random.nextDouble(), -random.nextInt(1 + i % 1000))};
            double first = game.contribution(0, efforts[0]);
            double second = game.contribution(1, efforts[1]);
            double pivot = rho > 0 ? Math.max(first, second) : Math.min(first, second);
            double sum = StrictMath.pow(first / pivot, rho) + StrictMath.pow(second / pivot, rho);
            double outcome = pivot * StrictMath.pow(sum, 1 / rho);
            assertEquals(outcome, game.outcome(efforts), 1e-14 * outcome);
        }
    }
}
