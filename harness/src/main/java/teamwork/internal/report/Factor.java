package teamwork.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import teamwork.internal.results.Results;
import teamwork.internal.results.Row;
import teamwork.internal.study.Key;
import teamwork.internal.study.Slot;
import teamwork.internal.study.Studies;
import teamwork.internal.text.Numbers;

/** A parameter that varies from game to game. */
record Factor(Slot slot, Scale scale) {
    private static final int MOST = 8;

    /** A whole per-player key counts as one factor if teammates always share it, and otherwise as its first two players. */
    static List<Factor> of(Results results) throws IOException {
        int players = results.row(0).width("effort");
        List<Slot> varied = new ArrayList<>(Studies.varied(results.plan().study()));
        varied.add(new Slot(Key.PLAYERS, 0));
        Set<Key> unequal = EnumSet.noneOf(Key.class);
        List<Key> whole = varied.stream()
                .filter(slot -> slot.player() == 0 && slot.key().kind() == Key.Kind.PER_PLAYER && players > 1)
                .map(Slot::key)
                .toList();
        Stream<Slot> firstTwo = whole.stream().flatMap(key -> Stream.of(new Slot(key, 1), new Slot(key, 2)));
        List<Factor> candidates = Stream.concat(firstTwo, varied.stream())
                .distinct()
                .filter(slot -> slot.key() != Key.SEED && slot.key() != Key.REPLICATES && slot.player() <= players)
                .map(slot -> new Factor(slot, new Scale()))
                .toList();
        results.forEachRow(row -> {
            candidates.forEach(factor -> factor.scale.observe(factor.value(row)));
            for (Key key : whole) {
                if (Math.abs(row.number(key.toString(), 0) - row.number(key.toString(), 1)) > 0) {
                    unequal.add(key);
                }
            }
        });
        return candidates.stream()
                .filter(factor -> !whole.contains(factor.slot.key())
                        || unequal.contains(factor.slot.key()) == (factor.slot.player() > 0))
                .filter(factor -> factor.size() > 1)
                .limit(MOST)
                .toList();
    }

    private double value(Row row) {
        Key key = slot.key();
        return key.kind() == Key.Kind.CHOICE
                ? key.choices().indexOf(row.text(key.toString()))
                : row.number(key.toString(), Math.max(slot.player() - 1, 0));
    }

    int size() {
        return scale.size();
    }

    /** -1 where the team has no such player. */
    int level(Row row) {
        return scale.level(value(row));
    }

    List<String> labels() {
        List<String> brief = scale.values().mapToObj(slot.key()::text).toList();
        return brief.stream().distinct().count() == brief.size()
                ? brief
                : scale.values().mapToObj(Numbers::plain).toList();
    }

    String axisName() {
        return slot + (scale.binned() ? " (middle of bin)" : "");
    }
}
