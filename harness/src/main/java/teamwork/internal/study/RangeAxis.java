package teamwork.internal.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Evenly spaced values, worked out in decimals so that 0.8 and 0.1 make exactly 0.9. */
final class RangeAxis implements Axis {
    private final Slot slot;
    private final String place;
    private final Span span;
    private final long count;
    private final LongToDoubleFunction valueAt;
    private final long[] leftOut;
    private final Map<String, Object> written;

    RangeAxis(Slot slot, Entry entry) {
        this.slot = slot;
        place = entry.place();
        entry.table("from", "to", "step", "count", "log", "except");
        span = Span.of(slot, entry);
        written = span.written();
        if (entry.has("step") == entry.has("count") || (span.log() && entry.has("step"))) {
            throw entry.wrong("a range with either step or count, and with count if log is true");
        }
        if (entry.has("step")) {
            BigDecimal from = Numbers.decimal(span.from());
            BigDecimal step = Numbers.decimal(entry.get("step").number());
            count = stepCount(Numbers.decimal(span.to()).subtract(from), step, entry.get("step"));
            valueAt = i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue();
            written.put("step", step.doubleValue());
        } else {
            count = entry.get("count").count(Study.MOST_RUNS);
            LongToDoubleFunction exact = i -> span.at((double) i, (double) (count - 1));
            valueAt = slot.key().kind() == Key.Kind.WHOLE ? i -> Math.rint(exact.applyAsDouble(i)) : exact;
            written.put("count", count);
        }
        List<Double> except = !entry.has("except")
                ? List.of()
                : entry.get("except").items().stream()
                        .map(item -> new Entry(entry.name() + ".except", item, place).number())
                        .toList();
        written.put("except", except);
        leftOut = except.stream()
                .flatMapToLong(this::indicesOf)
                .distinct()
                .sorted()
                .toArray();
        check(entry);
    }

    private static long stepCount(BigDecimal length, BigDecimal step, Entry entry) {
        if (step.signum() == 0 || step.signum() == -length.signum()) {
            throw entry.wrong(
                    length.signum() < 0
                            ? "below 0 when from is above to; the axis is empty"
                            : "above 0; the axis is empty");
        }
        BigDecimal steps = length.divideToIntegralValue(step);
        if (steps.doubleValue() >= (double) Study.MOST_RUNS) {
            throw entry.wrong("large enough to give at most " + Numbers.count(Study.MOST_RUNS, "value"));
        }
        return steps.longValue() + 1;
    }

    /** Values run one way, so only the ends and those around 0 can be out of range. The second shows a broken step. */
    private void check(Entry entry) {
        if (size() == 0) {
            throw entry.wrong("a range with one value or more left in it");
        }
        long zero = firstReaching(0, size(), this::value);
        for (long index : new long[] {0, 1, size() - 1, zero - 1, zero}) {
            if (index >= 0 && index < size()) {
                if (slot.key() == Key.RHO && value(index) == 0) {
                    throw BadInput.value(place, "rho", 0, Key.RHO.allowed() + "; add except = [0] to the range");
                }
                slot.value(value(index), place);
            }
        }
    }

    private LongStream indicesOf(double value) {
        return LongStream.range(firstReaching(value, count, valueAt), count)
                .takeWhile(i -> valueAt.applyAsDouble(i) == value);
    }

    private long firstReaching(double target, long size, LongToDoubleFunction values) {
        long low = 0;
        long high = size;
        while (low < high) {
            long middle = (low + high) >>> 1;
            double value = values.applyAsDouble(middle);
            if (span.to() >= span.from() ? value < target : value > target) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    double value(long index) {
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
        return List.of(new Setting(slot, place, value(index)));
    }

    @Override
    public List<List<Setting>> extremes() {
        return span.to() > span.from() ? List.of(point(size() - 1), point(0)) : List.of(point(0), point(size() - 1));
    }

    @Override
    public Object written() {
        return written;
    }
}
