package teamwork.internal.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.axes.Points;
import teamwork.experiment.internal.axes.SampleAxis;
import teamwork.internal.text.BadInput;

/** Reads the axes of a study, and keeps each as a manifest holds it. */
final class Axes {
    static final String EACH_PLAYER = "each_player";

    private static final int MOST_LEVELS = 1000;

    /** An axis, and its JSON. */
    record Read(Axis axis, Object written) {}

    private Axes() {}

    static Read of(Variable variable, Assignment given) {
        return BadInput.at(
                given.place(),
                () -> given.has("levels") || given.has("size") ? teams(variable, given) : listOrRange(variable, given));
    }

    private static Read listOrRange(Variable variable, Assignment given) {
        if (given.value() instanceof Map) {
            return range(variable, given);
        }
        if (given.items().isEmpty()) {
            throw given.wrong("a list of one value or more");
        }
        List<Setting> settings = given.items().stream()
                .map(item -> Values.setting(variable, item, given.place()))
                .toList();
        return new Read(
                Axis.of(settings), settings.stream().map(Values::written).toList());
    }

    private static Read range(Variable variable, Assignment given) {
        if (given.has(EACH_PLAYER)) {
            throw new BadInput(
                    given.place(),
                    given.name() + " has each_player, which is for a range under [sample] in a study file");
        }
        given.table("from", "to", "step", "count", "log", "except");
        Range range = ends(variable, given);
        if (given.has("step") == given.has("count")) {
            throw given.wrong("a range with either step (the distance between values) or count (their number)");
        }
        if (range.log() && given.has("step")) {
            throw given.wrong("a range with count in place of step, since log is true");
        }
        double[] except = !given.has("except")
                ? new double[0]
                : given.get("except").items().stream()
                        .mapToDouble(item -> new Assignment(given.name() + ".except", item, given.place()).number())
                        .toArray();
        Map<String, Object> written = written(range);
        Axis axis;
        if (given.has("step")) {
            axis = Axis.steps(variable, range, given.get("step").number(), except);
            written.put("step", given.get("step").number());
        } else {
            axis = Axis.even(variable, range, given.get("count").count(Study.MOST_RUNS), except);
            written.put("count", given.get("count").count(Study.MOST_RUNS));
        }
        written.put("except", Arrays.stream(except).boxed().toList());
        return new Read(axis, written);
    }

    private static Range ends(Variable variable, Assignment given) {
        if (variable.key().kind() == Key.Kind.CHOICE) {
            throw given.wrong("a list, since words have no range; its words are "
                    + String.join(", ", variable.key().choices()));
        }
        return new Range(given.get("from").number(), given.get("to").number(), given.flag("log"));
    }

    private static Map<String, Object> written(Range range) {
        Map<String, Object> written = new LinkedHashMap<>();
        written.put("from", range.from());
        written.put("to", range.to());
        written.put("log", range.log());
        return written;
    }

    /** Every team of the given sizes whose members take the given levels. */
    private static Read teams(Variable variable, Assignment given) {
        given.table("levels", "size");
        if (!variable.takesList()) {
            throw given.wrong("a list or a range; levels and size are for expertise, weight, alpha and leisure");
        }
        double[] levels = distinct(variable, given.get("levels"));
        int[] sizes = Arrays.stream(distinct(Key.PLAYERS.all(), given.get("size")))
                .mapToInt(size -> (int) size)
                .toArray();
        return new Read(
                Axis.teams(variable.key(), levels, sizes),
                new TreeMap<>(Map.of(
                        "levels",
                        Arrays.stream(levels).boxed().toList(),
                        "size",
                        Arrays.stream(sizes).boxed().toList())));
    }

    private static double[] distinct(Variable variable, Assignment given) {
        Axis axis = listOrRange(variable, given).axis;
        double[] values = LongStream.range(0, Math.min(axis.size(), MOST_LEVELS))
                .mapToObj(axis::point)
                .flatMapToDouble(point -> Arrays.stream(point.get(0).values()))
                .distinct()
                .toArray();
        if (values.length != axis.size()) {
            throw given.wrong("at most " + MOST_LEVELS + " numbers, all different");
        }
        return values;
    }

    /** The one axis of a {@code [sample]}: so many points, spread over all the given ranges at once. */
    static Read sample(Assignment count, Map<Variable, Assignment> given) {
        Map<Variable, Range> ranges = new LinkedHashMap<>();
        Set<Variable> eachPlayer = new HashSet<>();
        Map<String, Object> written = new LinkedHashMap<>(Map.of("count", count.count(Integer.MAX_VALUE)));
        given.forEach((variable, one) -> BadInput.check(one.place(), () -> {
            one.table("from", "to", "log", EACH_PLAYER);
            Range range = ends(variable, one);
            Points.check(variable, range);
            ranges.put(variable, range);
            Map<String, Object> ofRange = written(range);
            if (one.flag(EACH_PLAYER)) {
                SampleAxis.checkEachPlayer(variable);
                eachPlayer.add(variable);
                ofRange.put(EACH_PLAYER, true);
            }
            written.put(variable.toString(), ofRange);
        }));
        return new Read(
                BadInput.at(count.place(), () -> Axis.sample((int) count.count(Integer.MAX_VALUE), ranges, eachPlayer)),
                written);
    }
}
