package teamwork.internal.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.analysis.Goal;
import teamwork.analysis.Requirement;
import teamwork.experiment.Range;
import teamwork.experiment.Variable;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Reads a flag's text as the value that a study file would hold. */
public final class FlagValues {
    private FlagValues() {}

    /** Reads a value, a list with commas, {@code from:to:step}, or an array or a table as TOML writes them. */
    public static Assignment of(String name, String text, String flag) {
        if (text.startsWith("[") || text.startsWith("{")) {
            return new Assignment(name, StudyFile.valueOf(name, text, flag), flag);
        }
        if (!text.contains(":")) {
            List<String> items = FormulaText.items(text);
            return new Assignment(name, items.size() > 1 ? items : text, flag);
        }
        double[] parts = numbers(text);
        if (parts.length != 3) {
            throw BadInput.value(flag, name, text, "a value, a list such as 1,2,3, or a range FROM:TO:STEP");
        }
        return new Assignment(name, Map.of("from", parts[0], "to", parts[1], "step", parts[2]), flag);
    }

    /** The numbers between colons; none if one is not a number. */
    public static double[] numbers(String text) {
        List<OptionalDouble> parts = Arrays.stream(text.split(":", -1))
                .map(part -> Numbers.parse(part.strip().replace('\u2212', '-')))
                .toList();
        return parts.stream().allMatch(OptionalDouble::isPresent)
                ? parts.stream().mapToDouble(OptionalDouble::getAsDouble).toArray()
                : new double[0];
    }

    /** The key and the rest of {@code KEY=...}. */
    public static String[] pair(String text, String flag, String example) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw BadInput.value(flag, "the value", text, "like " + example);
        }
        return new String[] {parts[0].strip().replace('-', '_'), parts[1]};
    }

    /** Each {@code KEY=FROM:TO}, in order. */
    public static Map<Variable, Range> ranges(List<String> texts, String flag) {
        Map<Variable, Range> ranges = new LinkedHashMap<>();
        for (String text : texts) {
            String[] pair = pair(text, flag, "threshold=1:9");
            double[] ends = numbers(pair[1]);
            if (ends.length != 2
                    || ranges.put(Values.variable(pair[0], flag, "key"), new Range(ends[0], ends[1], false)) != null) {
                throw BadInput.value(flag, "the value", text, "like threshold=1:9, and name each key once");
            }
        }
        return ranges;
    }

    /** {@code GOAL>=X} or {@code GOAL<=X}. */
    public static Requirement requirement(String text, String flag) {
        Matcher parts = Pattern.compile("([\\w-]+) *([<>])= *(\\S+?) *(%?)").matcher(text.strip());
        OptionalDouble bound = parts.matches() ? Numbers.parse(parts.group(3)) : OptionalDouble.empty();
        if (bound.isEmpty() || !Double.isFinite(bound.getAsDouble())) {
            throw BadInput.value(
                    flag, "the value", text, "like least_effort>=0.2, in quotes so that the shell leaves the > alone");
        }
        return new Requirement(
                goal(parts.group(1), flag),
                parts.group(2).equals(">"),
                bound.getAsDouble() / (parts.group(4).isEmpty() ? 1 : 100));
    }

    public static Goal goal(String name, String flag) {
        List<String> goals = Arrays.stream(Goal.values()).map(Goal::toString).toList();
        String tidy = Sheet.tidy(name);
        if (!goals.contains(tidy)) {
            throw BadInput.unknown(flag, "goal", name, goals);
        }
        return Goal.valueOf(tidy.toUpperCase(Locale.ROOT));
    }
}
