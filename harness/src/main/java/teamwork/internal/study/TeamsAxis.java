package teamwork.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Every unordered team that can be made from some levels, in dictionary order, for each size in turn. */
final class TeamsAxis implements Axis {
    private static final int MOST_LEVELS = 1000;

    private final Slot slot;
    private final String place;
    private final double[] levels;
    private final int[] sizes;

    /** {@code teams[n][i]} counts the teams of n players drawn from level i on. It is capped, so it cannot overflow. */
    private final long[][] teams;

    TeamsAxis(Slot slot, Entry entry) {
        this.slot = slot;
        place = entry.place();
        entry.table("levels", "size");
        if (!slot.takesList()) {
            throw entry.wrong("a list or a range; levels and size are for expertise, weight, alpha and leisure");
        }
        levels = values(slot, entry.get("levels"));
        sizes = Arrays.stream(values(new Slot(Key.PLAYERS, 0), entry.get("size")))
                .mapToInt(size -> (int) size)
                .toArray();
        teams = new long[Arrays.stream(sizes).max().orElseThrow() + 1][levels.length + 1];
        Arrays.fill(teams[0], 1);
        for (int n = 1; n < teams.length; n++) {
            for (int i = levels.length - 1; i >= 0; i--) {
                teams[n][i] = Math.min(teams[n - 1][i] + teams[n][i + 1], Study.MOST_RUNS + 1);
            }
        }
    }

    private static double[] values(Slot slot, Entry entry) {
        Axis axis = entry.value() instanceof Map ? new RangeAxis(slot, entry) : ListAxis.of(slot, entry);
        double[] values = LongStream.range(0, Math.min(axis.size(), MOST_LEVELS))
                .mapToObj(axis::point)
                .flatMapToDouble(point -> Arrays.stream(point.get(0).values()))
                .distinct()
                .toArray();
        if (values.length != axis.size()) {
            throw entry.wrong("at most " + MOST_LEVELS + " numbers, all different");
        }
        return values;
    }

    @Override
    public long size() {
        return Arrays.stream(sizes).mapToLong(size -> teams[size][0]).sum();
    }

    @Override
    public List<Setting> point(long index) {
        long rest = index;
        int which = 0;
        while (rest >= teams[sizes[which]][0]) {
            rest -= teams[sizes[which++]][0];
        }
        double[] team = new double[sizes[which]];
        int level = 0;
        for (int player = 0; player < team.length; player++) {
            long[] completions = teams[team.length - player - 1];
            while (rest >= completions[level]) {
                rest -= completions[level++];
            }
            team[player] = levels[level];
        }
        return List.of(new Setting(slot, place, team));
    }

    @Override
    public List<List<Setting>> extremes() {
        double highest = Arrays.stream(levels).max().orElseThrow();
        return Arrays.stream(sizes)
                .mapToObj(size -> List.of(slot.setting(Collections.nCopies(size, highest), place)))
                .toList();
    }

    @Override
    public Object written() {
        return new TreeMap<>(Map.of(
                "levels",
                Arrays.stream(levels).boxed().toList(),
                "size",
                Arrays.stream(sizes).boxed().toList()));
    }
}
