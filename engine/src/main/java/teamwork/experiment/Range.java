package teamwork.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The values from one number to another.
 *
 * @param from the first
 * @param to the last, which may be the lower
 * @param log whether they are spaced evenly in their logarithm
 */
public record Range(double from, double to, boolean log) {
    /** Few enough digits to hide the rounding of exp and log, so that 0.1 to 1000 passes through exactly 10. */
    private static final MathContext DIGITS = new MathContext(13);

    /** Checks that a log scale stays on one side of 0. */
    public Range {
        if (log && Math.signum(from) * Math.signum(to) <= 0) {
            throw new IllegalArgumentException("the range must be on one side of 0 when log is true");
        }
    }

    /** Returns the value {@code steps} out of {@code of} along the way. The ends are exact. */
    public double at(double steps, double of) {
        if (steps == 0 || steps == of) {
            return steps == 0 ? from : to;
        }
        if (log) {
            return new BigDecimal(from * StrictMath.pow(to / from, steps / of), DIGITS).doubleValue();
        }
        BigDecimal weighted = decimal(from)
                .multiply(new BigDecimal(of - steps))
                .add(decimal(to).multiply(new BigDecimal(steps)));
        return weighted.divide(new BigDecimal(of), MathContext.DECIMAL64).doubleValue();
    }

    /** The shortest decimal that reads back as the value. JDK 17's own can be a digit or two longer. */
    static BigDecimal decimal(double value) {
        BigDecimal printed = BigDecimal.valueOf(value);
        for (int digits = 15; digits <= Math.min(printed.precision(), 17); digits++) {
            BigDecimal rounded = new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == value) {
                return rounded;
            }
        }
        return printed;
    }
}
