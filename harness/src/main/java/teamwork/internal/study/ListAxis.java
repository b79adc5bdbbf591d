package teamwork.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values listed one by one. */
record ListAxis(List<Setting> settings) implements Axis {
    static ListAxis of(Slot slot, Entry entry) {
        if (entry.items().isEmpty()) {
            throw entry.wrong("a list of one value or more");
        }
        return new ListAxis(entry.items().stream()
                .map(item -> slot.setting(item, entry.place()))
                .toList());
    }

    @Override
    public long size() {
        return settings.size();
    }

    @Override
    public List<Setting> point(long index) {
        return List.of(settings.get((int) index));
    }

    @Override
    public List<List<Setting>> extremes() {
        Comparator<Setting> byValue = Comparator.comparingDouble(
                setting -> Arrays.stream(setting.values()).max().orElseThrow());
        Stream<Setting> ofEachLength = settings.stream()
                .collect(Collectors.toMap(
                        setting -> setting.values().length, setting -> setting, (first, later) -> first))
                .values()
                .stream();
        return Stream.concat(
                        Stream.of(Collections.max(settings, byValue), Collections.min(settings, byValue)), ofEachLength)
                .distinct()
                .map(List::of)
                .toList();
    }

    @Override
    public Object written() {
        return settings.stream().map(Setting::written).toList();
    }
}
