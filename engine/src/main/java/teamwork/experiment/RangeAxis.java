package teamwork.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** Evenly spaced values, worked out in decimals so that 0.8 and 0.1 make exactly 0.9. */
final class RangeAxis implements Axis {
    private final Variable variable;
    private final boolean rises;
    private final long count;
    private final LongToDoubleFunction valueAt;
    private final long[] leftOut;

    private RangeAxis(Variable variable, Range range, long count, LongToDoubleFunction valueAt, double[] except) {
        this.variable = variable;
        this.count = count;
        this.valueAt = valueAt;
        rises = range.to() >= range.from();
        leftOut = Arrays.stream(except)
                .boxed()
                .flatMapToLong(value -> LongStream.range(firstReaching(value, count, valueAt), count)
                        .takeWhile(i -> valueAt.applyAsDouble(i) == value))
                .distinct()
                .sorted()
                .toArray();
        check();
    }

    static Axis steps(Variable variable, Range range, double step, double[] except) {
        BigDecimal from = Range.decimal(range.from());
        BigDecimal length = Range.decimal(range.to()).subtract(from);
        BigDecimal stride = Range.decimal(step);
        if (step == 0 || stride.signum() == -length.signum()) {
            throw new IllegalArgumentException(variable + ".step must be "
                    + (length.signum() < 0 ? "below 0 when from is above to" : "above 0") + "; the axis is empty");
        }
        BigDecimal steps = length.divideToIntegralValue(stride);
        if (steps.doubleValue() >= (double) Study.MOST_RUNS) {
            throw new IllegalArgumentException(variable + ".step must be large enough to give at most 10^12 values");
        }
        return new RangeAxis(
                variable,
                range,
                steps.longValue() + 1,
                i -> from.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue(),
                except);
    }

    static Axis even(Variable variable, Range range, long count, double[] except) {
        LongToDoubleFunction exact = i -> range.at((double) i, (double) (count - 1));
        return new RangeAxis(
                variable,
                range,
                count,
                variable.key().kind() == Key.Kind.WHOLE ? i -> Math.rint(exact.applyAsDouble(i)) : exact,
                except);
    }

    /** Values run one way, so only the ends and those around 0 can be out of range. The second shows a broken step. */
    private void check() {
        if (size() <= 0) {
            throw new IllegalArgumentException(variable + " must be a range with one value or more left in it");
        }
        long zero = firstReaching(0, size(), this::value);
        for (long index : new long[] {0, 1, size() - 1, zero - 1, zero}) {
            if (index >= 0 && index < size()) {
                if (variable.key() == Key.RHO && value(index) == 0) {
                    throw new IllegalArgumentException(
                            "rho is 0, but must be " + Key.RHO.allowed() + "; add except = [0] to the range");
                }
                variable.key().parameter().check(value(index));
            }
        }
    }

    private long firstReaching(double target, long size, LongToDoubleFunction values) {
        long low = 0;
        long high = size;
        while (low < high) {
            long middle = (low + high) >>> 1;
            double value = values.applyAsDouble(middle);
            if (rises ? value < target : value > target) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double value(long index) {
        long position = index;
        for (long skipped : leftOut) {
            position += skipped <= position ? 1 : 0;
        }
        return valueAt.applyAsDouble(position);
    }

    @Override
    public long size() {
        return count - leftOut.length;
    }

    @Override
    public List<Setting> point(long index) {
        return List.of(new Setting(
                variable, variable.key().kind() == Key.Kind.WHOLE ? (double) (long) value(index) : value(index)));
    }

    @Override
    public List<List<Setting>> extremes() {
        return rises ? List.of(point(size() - 1), point(0)) : List.of(point(0), point(size() - 1));
    }
}
