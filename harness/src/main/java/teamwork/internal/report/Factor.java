package teamwork.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Variable;
import teamwork.internal.input.Values;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** A parameter that varies from game to game. */
record Factor(Variable variable, Scale scale) {
    private static final int MOST = 8;

    /** A whole per-player key counts as one factor if teammates always share it, and otherwise as its first two players. */
    static List<Factor> of(Results results) throws IOException {
        int players = results.row(0).width("effort");
        List<Variable> varied = new ArrayList<>(results.plan().study().varied());
        varied.add(new Variable(Key.PLAYERS, 0));
        Set<Key> unequal = EnumSet.noneOf(Key.class);
        List<Key> whole = varied.stream()
                .filter(variable ->
                        variable.player() == 0 && variable.key().kind() == Key.Kind.PER_PLAYER && players > 1)
                .map(Variable::key)
                .toList();
        Stream<Variable> firstTwo =
                whole.stream().flatMap(key -> Stream.of(new Variable(key, 1), new Variable(key, 2)));
        List<Factor> candidates = Stream.concat(firstTwo, varied.stream())
                .distinct()
                .filter(variable ->
                        variable.key() != Key.SEED && variable.key() != Key.REPLICATES && variable.player() <= players)
                .map(variable -> new Factor(variable, new Scale()))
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
                .filter(factor -> !whole.contains(factor.variable.key())
                        || unequal.contains(factor.variable.key()) == (factor.variable.player() > 0))
                .filter(factor -> factor.size() > 1)
                .limit(MOST)
                .toList();
    }

    private double value(Row row) {
        Key key = variable.key();
        return key.kind() == Key.Kind.CHOICE
                ? key.choices().indexOf(row.text(key.toString()))
                : row.number(key.toString(), Math.max(variable.player() - 1, 0));
    }

    int size() {
        return scale.size();
    }

    /** -1 where the team has no such player. */
    int level(Row row) {
        return scale.level(value(row));
    }

    List<String> labels() {
        List<String> brief = scale.values()
                .mapToObj(value -> Values.text(variable.key(), value))
                .toList();
        return brief.stream().distinct().count() == brief.size()
                ? brief
                : scale.values().mapToObj(Numbers::plain).toList();
    }

    String axisName() {
        return variable + (scale.binned() ? " (middle of bin)" : "");
    }
}
