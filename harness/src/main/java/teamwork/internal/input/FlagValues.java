package teamwork.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Reads a flag's text as the value that a study file would hold. */
public final class FlagValues {
    private FlagValues() {}

    /** A value, a list with commas, or {@code from:to:step}. */
    public static Assignment of(String name, String text, String flag) {
        if (!text.contains(":")) {
            return new Assignment(name, text.contains(",") ? List.of(text.split(",", -1)) : text, flag);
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
}
