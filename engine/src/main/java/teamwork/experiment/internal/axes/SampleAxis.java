package teamwork.experiment.internal.axes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;

/** An axis of the first points of the Sobol sequence, which cover several ranges at once. */
public final class SampleAxis implements Axis {
    /** Commons Math has direction numbers for this many dimensions. */
    private static final int MOST_DIMENSIONS = 1000;

    private final int count;
    private final Map<Variable, Range> ranges;

    /** A generator remembers its place, so each thread needs its own. */
    private final ThreadLocal<SobolSequenceGenerator> sobol;

    /** Makes the axis of {@link Axis#sample}. */
    public SampleAxis(int count, Map<Variable, Range> ranges) {
        int dimensions = ranges.size();
        if (dimensions == 0 || dimensions > MOST_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "a sample needs 1 to " + MOST_DIMENSIONS + " ranges, such as alpha = { from = 1, to = 3 }");
        }
        if (count < 1) {
            throw new IllegalArgumentException("count is " + count + ", but must be 1 or more");
        }
        ranges.forEach(Points::check);
        this.count = count;
        this.ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
        sobol = ThreadLocal.withInitial(() -> new SobolSequenceGenerator(dimensions));
    }

    @Override
    public long size() {
        return count;
    }

    @Override
    public List<Setting> point(long index) {
        double[] shares = sobol.get().skipTo((int) Objects.checkIndex(index, size()));
        List<Setting> point = new ArrayList<>();
        int dimension = 0;
        for (Map.Entry<Variable, Range> entry : ranges.entrySet()) {
            point.add(Points.along(entry.getKey(), entry.getValue(), shares[dimension++]));
        }
        return point;
    }

    /**
     * Returns the corners at which all variables are high, and all are low. The constant schedule needs the two temperatures
     * to match, so both corners come again with the final temperature at its other end.
     */
    @Override
    public List<List<Setting>> extremes() {
        return List.of(
                corner(key -> true),
                corner(key -> false),
                corner(key -> key != Key.FINAL_TEMPERATURE),
                corner(key -> key == Key.FINAL_TEMPERATURE));
    }

    private List<Setting> corner(Predicate<Key> isHigh) {
        List<Setting> corner = new ArrayList<>();
        ranges.forEach((variable, range) -> {
            double highest = Math.max(range.from(), range.to());
            double lowest = Math.min(range.from(), range.to());
            corner.add(new Setting(variable, isHigh.test(variable.key()) ? highest : lowest));
        });
        return corner;
    }

    @Override
    public Map<Variable, Range> ranges() {
        return ranges;
    }
}
