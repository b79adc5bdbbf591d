package teamwork.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import teamwork.internal.text.BadInput;

/** The first points of the Sobol sequence, with one dimension for each key in the order written. */
final class SampleAxis implements Axis {
    private static final int MOST_DIMENSIONS = 1000;

    private record Dimension(Slot slot, String place, Span span) {
        Setting at(double share) {
            if (slot.key().kind() != Key.Kind.WHOLE) {
                return new Setting(slot, place, span.at(share, 1));
            }
            // One past the top, so that each whole number gets its full share.
            double top = Math.max(span.from(), span.to());
            Span wider = new Span(Math.min(span.from(), span.to()), top + 1, span.log());
            return new Setting(slot, place, Math.min(Math.floor(wider.at(share, 1)), top));
        }
    }

    private final long count;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final SobolSequenceGenerator sobol;

    SampleAxis(Entry count, Map<Slot, Entry> ranges) {
        this.count = count.count(Integer.MAX_VALUE);
        if (ranges.isEmpty() || ranges.size() > MOST_DIMENSIONS) {
            throw new BadInput(
                    count.place(),
                    "[sample] needs 1 to " + MOST_DIMENSIONS + " ranges, such as alpha = { from = 1, to = 3 }");
        }
        ranges.forEach((slot, entry) -> {
            entry.table("from", "to", "log");
            Span span = Span.of(slot, entry);
            if (slot.value(span.from(), entry.place()) * slot.value(span.to(), entry.place()) < 0
                    && slot.key() == Key.RHO) {
                throw entry.wrong("a range on one side of 0");
            }
            dimensions.add(new Dimension(slot, entry.place(), span));
        });
        sobol = new SobolSequenceGenerator(dimensions.size());
    }

    @Override
    public long size() {
        return count;
    }

    @Override
    public synchronized List<Setting> point(long index) {
        double[] shares = sobol.skipTo((int) index);
        return IntStream.range(0, shares.length)
                .mapToObj(i -> dimensions.get(i).at(shares[i]))
                .toList();
    }

    @Override
    public List<List<Setting>> extremes() {
        return Stream.<DoubleBinaryOperator>of(Math::max, Math::min)
                .map(end -> dimensions.stream()
                        .map(d -> new Setting(d.slot, d.place, end.applyAsDouble(d.span.from(), d.span.to())))
                        .toList())
                .toList();
    }

    @Override
    public Object written() {
        Map<String, Object> written = new LinkedHashMap<>();
        written.put("count", count);
        dimensions.forEach(dimension -> written.put(dimension.slot.toString(), dimension.span.written()));
        return written;
    }
}
