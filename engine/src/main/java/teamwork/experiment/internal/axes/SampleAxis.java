package teamwork.experiment.internal.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.rules.Draw;

/** An axis of the first points of the Sobol sequence, which cover several ranges at once. */
public final class SampleAxis implements Axis {
    /** Commons Math has direction numbers for this many dimensions. */
    private static final int MOST_DIMENSIONS = 1000;

    private final int count;
    private final Map<Variable, Range> ranges;
    private final Set<Variable> eachPlayer;

    /** A generator remembers its place, so each thread needs its own. */
    private final ThreadLocal<SobolSequenceGenerator> sobol;

    /** Makes the axis of {@link Axis#sample}. */
    public SampleAxis(int count, Map<Variable, Range> ranges, Set<Variable> eachPlayer) {
        int dimensions = ranges.size();
        if (dimensions == 0 || dimensions > MOST_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "a sample needs 1 to " + MOST_DIMENSIONS + " ranges, such as alpha = { from = 1, to = 3 }");
        }
        if (count < 1) {
            throw new IllegalArgumentException("count is " + count + ", but must be 1 or more");
        }
        ranges.forEach(Points::check);
        for (Variable variable : eachPlayer) {
            checkEachPlayer(variable);
            if (!ranges.containsKey(variable)) {
                throw new IllegalArgumentException(variable + " has no range to draw from");
            }
        }
        this.eachPlayer = Set.copyOf(eachPlayer);
        this.count = count;
        this.ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
        sobol = ThreadLocal.withInitial(() -> new SobolSequenceGenerator(dimensions));
    }

    /** Refuses a variable that the players cannot each have their own value of. */
    public static void checkEachPlayer(Variable variable) {
        if (!variable.key().isPerPlayer() || variable.player() > 0) {
            throw new IllegalArgumentException(variable + " is one number, so it takes no each_player; that is for "
                    + Arrays.stream(Key.values())
                            .filter(Key::isPerPlayer)
                            .map(Key::toString)
                            .collect(Collectors.joining(", ")));
        }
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
            Variable variable = entry.getKey();
            point.add(
                    eachPlayer.contains(variable)
                            ? new Setting(variable, new Draw(variable, entry.getValue(), (int) index))
                            : Points.along(variable, entry.getValue(), shares[dimension++]));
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

    @Override
    public Set<Variable> eachPlayer() {
        return eachPlayer;
    }
}
