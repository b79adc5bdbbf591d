package teamwork.internal.results;

import static teamwork.experiment.StandardColumns.STREAM;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.internal.input.Definition;
import teamwork.internal.input.Values;
import teamwork.internal.text.Numbers;

/**
 * Rewrites a study that a manifest of format 1 or 2 holds, so that today it gives the same games in the same order. {@link
 * OlderColumns} does the same for the rows.
 */
final class OlderStudies {
    /** Release 1.0.0 had none of these parameters. Its runs are as if each were at its default. */
    static final List<Key> LACKED_BY_1_0 =
            List.of(Key.POLICY, Key.EPSILON, Key.HYSTERESIS, Key.MAX_EPISODES, Key.RUNGS, Key.SPACING);

    /** No release before 2.0.0 had these, of which the same holds. */
    static final List<Key> LACKED_BY_1_2 = List.of(Key.EXPLORATION, Key.REWARD_NOISE);

    /** Before format 3, a run had this length unless its study set another, whatever the size of its team. */
    private static final int USUAL_EPISODES = 50_000;

    /** A range of more values than this is not searched for repeats. */
    private static final long MOST_LISTED = 1_000_000;

    private OlderStudies() {}

    static Definition migrated(Definition stored) {
        Map<String, Object> json = new LinkedHashMap<>(stored.json());
        boolean hadStreams =
                json.remove(STREAM.name()) != null || stored.variedNames().contains(STREAM.name());
        if (!hadStreams) {
            putDefaults(LACKED_BY_1_0, json);
            json.computeIfPresent("sweep", (name, sweep) -> withRepeats(stored.part(name)));
        }
        for (String part : List.of("sweep", "sample")) {
            if (stored.part(part).containsKey(STREAM.name())) {
                replaceStreams(json, part, stored.part(part));
            }
        }
        if (stored.part("games").get("columns") instanceof List<?> columns
                && columns.contains(Key.EPISODES.toString())) {
            json.put(Key.EPISODES.toString(), USUAL_EPISODES);
        }
        putDefaults(LACKED_BY_1_2, json);
        return new Definition(json);
    }

    private static void putDefaults(List<Key> keys, Map<String, Object> json) {
        for (Key key : keys) {
            json.put(
                    key.toString(),
                    Values.written(key, key.parameter().defaultValue().orElseThrow()));
        }
    }

    /** Returns the length of a stored study's runs, if the command that began it may not have named that length. */
    static OptionalInt unnamedLength(Definition study) {
        boolean isUsual = study.json().get(Key.EPISODES.toString()) instanceof Number length
                && length.longValue() == USUAL_EPISODES;
        return isUsual ? OptionalInt.of(USUAL_EPISODES) : OptionalInt.empty();
    }

    /**
     * The stream was once a parameter, and so could be an axis. The games keep their places if a fixed key takes over that axis,
     * with its one value at every point.
     */
    private static void replaceStreams(Map<String, Object> json, String part, Map<?, ?> axes) {
        String standIn = Stream.concat(Stream.of(Key.SEED), LACKED_BY_1_0.stream())
                .map(Key::toString)
                .filter(name -> json.get(name) instanceof Number)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its study varies the stream and every other setting"));
        Object value = json.remove(standIn);
        Object axis = part.equals("sample")
                ? new TreeMap<>(Map.of("from", value, "to", value))
                : Collections.nCopies(points(Manifest.field(axes, STREAM.name())), value);
        Map<String, Object> replaced = new LinkedHashMap<>();
        axes.forEach((name, own) -> {
            boolean isStream = name.equals(STREAM.name());
            replaced.put(isStream ? standIn : name.toString(), isStream ? axis : own);
        });
        json.put(part, replaced);
    }

    private static int points(Object axis) {
        return axis instanceof Map<?, ?> range
                ? (int) wholeValues(range).stream().distinct().count()
                : ((List<?>) axis).size();
    }

    /** Release 1.0.0 kept each value of a range of whole numbers as often as rounding gave it. A list says the same today. */
    private static Map<String, Object> withRepeats(Map<?, ?> sweep) {
        Map<String, Object> axes = new LinkedHashMap<>();
        sweep.forEach((name, axis) -> {
            boolean isWhole = Key.named(name.toString())
                    .filter(key -> key.kind() == Key.Kind.WHOLE)
                    .isPresent();
            List<Long> values = isWhole && axis instanceof Map<?, ?> range ? wholeValues(range) : List.of();
            axes.put(name.toString(), values.stream().distinct().count() < values.size() ? values : axis);
        });
        return axes;
    }

    /** Returns a range's values with their repeats. Those of a count were rounded, and those of a step lost their fractions. */
    private static List<Long> wholeValues(Map<?, ?> written) {
        Range range =
                new Range(number(written, "from"), number(written, "to"), Boolean.TRUE.equals(written.get("log")));
        List<Double> except = ((List<?>) Manifest.field(written, "except"))
                .stream().map(value -> ((Number) value).doubleValue()).toList();
        boolean hasStep = written.containsKey("step");
        BigDecimal from = Numbers.decimal(range.from());
        BigDecimal step = hasStep ? Numbers.decimal(number(written, "step")) : BigDecimal.ONE;
        long count = hasStep
                ? Numbers.decimal(range.to())
                                .subtract(from)
                                .divideToIntegralValue(step)
                                .longValue()
                        + 1
                : (long) number(written, "count");
        return LongStream.range(0, count > MOST_LISTED ? 0 : count)
                .mapToObj(i -> hasStep
                        ? from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()
                        : Math.rint(range.at((double) i, (double) (count - 1))))
                .filter(value -> !except.contains(value))
                .map(Double::longValue)
                .toList();
    }

    private static double number(Map<?, ?> range, String name) {
        return ((Number) Manifest.field(range, name)).doubleValue();
    }
}
