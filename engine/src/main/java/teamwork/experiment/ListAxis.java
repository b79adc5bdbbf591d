package teamwork.experiment;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values listed one by one, or the distinct ones of a range. */
record ListAxis(List<Setting> settings, @Nullable Axis range) implements Axis {
    ListAxis {
        if (settings.isEmpty()) {
            throw new IllegalArgumentException("an axis needs one value or more");
        }
    }

    @Override
    public long size() {
        return settings.size();
    }

    @Override
    public List<Setting> point(long index) {
        return List.of(settings.get((int) index));
    }

    /** For each length of list: every player's highest value, and every player's lowest. */
    @Override
    public List<List<Setting>> extremes() {
        if (settings.get(0).variable().key() == Key.SEED) {
            return List.of(point(0));
        }
        return Stream.<DoubleBinaryOperator>of(Math::max, Math::min)
                .flatMap(end -> settings.stream()
                        .collect(Collectors.toMap(
                                setting -> setting.values().length, Setting::values, (one, other) -> IntStream.range(
                                                0, one.length)
                                        .mapToDouble(i -> end.applyAsDouble(one[i], other[i]))
                                        .toArray()))
                        .values()
                        .stream())
                .map(values -> List.of(new Setting(settings.get(0).variable(), values)))
                .toList();
    }

    @Override
    public Axis withRepeats() {
        return range == null ? this : range;
    }
}
