package teamwork.experiment.internal.axes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;

/**
 * An axis of evenly spaced values, worked out in decimals so that 0.8 and 0.1 make exactly 0.9.
 *
 * <p>A <em>position</em> counts all the values of the range. An <em>index</em> counts those that are not left out.
 */
public final class RangeAxis implements Axis {
    /** The most values that are listed one by one to be rid of repeats. */
    private static final int MOST_DISTINCT = 1_000_000;

    /** An axis of up to this many values works them all out when it is made, which takes some milliseconds. */
    private static final int MOST_REMEMBERED = 4096;

    /** From 2^53 on, a double cannot hold every whole number. */
    private static final double FIRST_INEXACT_SEED = 0x1p53;

    private final Variable variable;
    private final boolean rises;
    private final long positions;
    private final LongToDoubleFunction valueAtPosition;

    /** The positions that are left out, in rising order. */
    private final long[] leftOut;

    private RangeAxis(
            Variable variable, Range range, long positions, LongToDoubleFunction valueAtPosition, double[] except) {
        this.variable = variable;
        this.positions = positions;
        this.valueAtPosition =
                positions <= MOST_REMEMBERED ? remembered(valueAtPosition, (int) positions) : valueAtPosition;
        rises = range.to() >= range.from();
        leftOut = Arrays.stream(except)
                .boxed()
                .flatMapToLong(this::positionsOf)
                .distinct()
                .sorted()
                .toArray();
        checkValues();
    }

    /** A study asks for each value again for every point of its other axes, and decimal arithmetic takes as long as solving a pair. */
    private static LongToDoubleFunction remembered(LongToDoubleFunction valueAtPosition, int positions) {
        double[] values = IntStream.range(0, positions)
                .mapToDouble(valueAtPosition::applyAsDouble)
                .toArray();
        return position -> values[(int) position];
    }

    /** Makes the axis of {@link Axis#steps}. */
    public static Axis steps(Variable variable, Range range, double step, double[] except) {
        BigDecimal from = Decimals.shortest(range.from());
        BigDecimal length = Decimals.shortest(range.to()).subtract(from);
        BigDecimal stride = Decimals.shortest(step);
        if (step == 0 || stride.signum() == -length.signum()) {
            throw new IllegalArgumentException(variable + ".step must be "
                    + (length.signum() < 0 ? "below 0 when from is above to" : "above 0") + "; the axis is empty");
        }
        BigDecimal steps = length.divideToIntegralValue(stride);
        if (steps.doubleValue() >= (double) Study.MOST_RUNS) {
            throw new IllegalArgumentException(variable + ".step must be large enough to give at most 10^12 values");
        }
        LongToDoubleFunction exact = position ->
                from.add(stride.multiply(BigDecimal.valueOf(position))).doubleValue();
        RangeAxis axis = new RangeAxis(variable, range, steps.longValue() + 1, exact, except);
        return axis.mayRepeat(exact) ? axis.withoutRepeats(except) : axis;
    }

    /** Makes the axis of {@link Axis#even}. */
    public static Axis even(Variable variable, Range range, long count, double[] except) {
        LongToDoubleFunction exact = position -> range.at((double) position, (double) (count - 1));
        LongToDoubleFunction nearestWhole = position -> Math.rint(exact.applyAsDouble(position));
        RangeAxis axis = new RangeAxis(variable, range, count, isWhole(variable) ? nearestWhole : exact, except);
        return axis.mayRepeat(exact) ? axis.withoutRepeats(except) : axis;
    }

    @Override
    public long size() {
        return positions - leftOut.length;
    }

    @Override
    public List<Setting> point(long index) {
        return List.of(new Setting(variable, valueToSet(Objects.checkIndex(index, size()))));
    }

    @Override
    public List<List<Setting>> extremes() {
        List<Setting> first = point(0);
        List<Setting> last = point(size() - 1);
        return rises ? List.of(last, first) : List.of(first, last);
    }

    /** Returns the value at an index, with its fraction dropped if the key takes whole numbers. */
    private double valueToSet(long index) {
        return isWhole(variable) ? (double) (long) value(index) : value(index);
    }

    private double value(long index) {
        long position = index;
        for (long skipped : leftOut) {
            if (skipped <= position) {
                position++;
            }
        }
        return valueAtPosition.applyAsDouble(position);
    }

    private static boolean isWhole(Variable variable) {
        return variable.key().kind() == Key.Kind.WHOLE;
    }

    private LongStream positionsOf(double value) {
        return LongStream.range(firstReaching(value, positions, valueAtPosition), positions)
                .takeWhile(position -> valueAtPosition.applyAsDouble(position) == value);
    }

    /** Returns the first place whose value is at the target or past it, by bisection; {@code count} if there is none. */
    private long firstReaching(double target, long count, LongToDoubleFunction values) {
        long low = 0;
        long high = count;
        while (low < high) {
            long middle = low + (high - low) / 2;
            double value = values.applyAsDouble(middle);
            boolean fallsShort = rises ? value < target : value > target;
            if (fallsShort) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Values can come twice only where they lie too close together, and they lie closest at one of the ends. */
    private boolean mayRepeat(LongToDoubleFunction exact) {
        if (positions < 2) {
            return false;
        }
        double first = exact.applyAsDouble(0);
        double last = exact.applyAsDouble(positions - 1);
        double closest =
                Math.min(Math.abs(exact.applyAsDouble(1) - first), Math.abs(last - exact.applyAsDouble(positions - 2)));
        if (!isWhole(variable)) {
            return closest == 0;
        }
        boolean countsInOnes = closest == 1 && first % 1 == 0 && last % 1 == 0;
        return closest <= 1 && !countsInOnes;
    }

    /** Lists each value once. It jumps over the repeats, of which there may be too many to visit. */
    private Axis withoutRepeats(double[] except) {
        List<Setting> kept = new ArrayList<>();
        long index = 0;
        while (index < size()) {
            double value = valueToSet(index);
            if (kept.size() == MOST_DISTINCT) {
                throw new IllegalArgumentException(variable + " repeats values, and has more than " + MOST_DISTINCT
                        + " others; give it a whole step");
            }
            if (Arrays.stream(except).noneMatch(unwanted -> unwanted == value)) {
                kept.add(new Setting(variable, value));
            }
            index = firstReaching(rises ? Math.nextUp(value) : Math.nextDown(value), size(), this::valueToSet);
        }
        return new ListAxis(kept);
    }

    /** The values run one way, so only the ends and the two around 0 can be out of the key's range. */
    private void checkValues() {
        if (size() <= 0) {
            throw new IllegalArgumentException(variable + " must be a range with one value or more left in it");
        }
        double largest = Math.max(Math.abs(value(0)), Math.abs(value(size() - 1)));
        if (variable.key() == Key.SEED && largest >= FIRST_INEXACT_SEED) {
            throw new IllegalArgumentException("a range of seeds must stay below 2^53; list larger ones");
        }
        long atZero = firstReaching(0, size(), this::value);
        for (long index : new long[] {0, size() - 1, atZero - 1, atZero}) {
            if (index >= 0 && index < size()) {
                checkValue(index);
            }
        }
    }

    private void checkValue(long index) {
        if (variable.key() == Key.RHO && value(index) == 0) {
            throw new IllegalArgumentException(
                    "rho is 0, but must be " + Key.RHO.allowed() + "; add except = [0] to the range");
        }
        variable.key().parameter().check(valueToSet(index));
    }
}
