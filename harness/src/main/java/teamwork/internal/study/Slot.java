package teamwork.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/**
 * What a name in a study sets: a key, for everyone or for one player.
 *
 * @param key the parameter
 * @param player counted from 1, as in {@code expertise_2}; 0 for everyone
 */
public record Slot(Key key, int player) {
    private static final Pattern NAME = Pattern.compile("([a-z_]+?)(?:_?([1-9]\\d{0,2}))?");

    public static Optional<Slot> named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int player = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        return Arrays.stream(Key.values())
                .filter(key ->
                        key.toString().equals(parts.group(1)) && (player == 0 || key.kind() == Key.Kind.PER_PLAYER))
                .findFirst()
                .map(key -> new Slot(key, player));
    }

    /** {@code others} are the further names that are valid in this place. */
    static Slot require(String name, String place, String kind, String... others) {
        return named(name).orElseThrow(() -> {
            String suffix = name.matches(".*\\D[1-9]\\d{0,2}") ? "_" + name.replaceAll(".*\\D", "") : "";
            Stream<String> keys =
                    Arrays.stream(Key.values()).map(key -> key + (key.kind() == Key.Kind.PER_PLAYER ? suffix : ""));
            return BadInput.unknown(
                    place,
                    kind,
                    name,
                    Stream.concat(keys, Arrays.stream(others)).toList());
        });
    }

    boolean takesList() {
        return key.kind() == Key.Kind.PER_PLAYER && player == 0;
    }

    /** Reads and checks one value, given as a number or as text. */
    double value(Object given, String place) {
        double value = Double.NaN;
        if (key.kind() == Key.Kind.CHOICE) {
            value = key.choices().indexOf(given.toString().strip().toLowerCase(Locale.ROOT));
        } else if (given instanceof Number number) {
            value = number.doubleValue();
        } else if (given instanceof String text) {
            value = number(text.strip().replace('\u2212', '-'));
        }
        try {
            return key.parameter().check(value);
        } catch (IllegalArgumentException outOfRange) {
            boolean numeric = key.kind() != Key.Kind.CHOICE && Double.isFinite(value);
            throw BadInput.value(
                    place,
                    toString(),
                    numeric && given instanceof String ? Double.valueOf(value) : given,
                    key.allowed());
        }
    }

    private double number(String text) {
        boolean percent = key == Key.EXPERTISE && text.endsWith("%");
        double value = Numbers.parse(
                        percent ? text.substring(0, text.length() - 1).strip() : text)
                .orElse(Double.NaN);
        return percent && Double.isFinite(value)
                ? Numbers.decimal(value).movePointLeft(2).doubleValue()
                : value;
    }

    /** Reads and checks one value, or one a player. */
    Setting setting(Object given, String place) {
        if (!(given instanceof List<?> list)) {
            return new Setting(this, place, value(given, place));
        }
        if (!takesList()) {
            throw BadInput.value(
                    place,
                    toString(),
                    given,
                    key.allowed() + "; to try several, list them under [sweep] in a study file");
        }
        if (list.isEmpty()) {
            throw BadInput.value(place, toString(), given, "one number, or one a player");
        }
        return new Setting(
                this,
                place,
                list.stream().mapToDouble(item -> value(item, place)).toArray());
    }

    @Override
    public String toString() {
        return player == 0 ? key.toString() : key + "_" + player;
    }
}
