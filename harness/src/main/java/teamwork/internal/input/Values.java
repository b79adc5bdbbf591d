package teamwork.internal.input;

import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.ParameterColumns;
import teamwork.game.Game;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Variables and their values, from and to text. */
public final class Values {
    private static final String AUTO = "auto";

    /** This matches a name that ends in a number, such as {@code expertise_0}. */
    private static final Pattern NUMBERED = Pattern.compile("([a-z_]+?)_?(\\d+)");

    private Values() {}

    /** Refuses a name that seems to be a variable's, and of which more can be said than that it is unknown. */
    public static void refuseMistakenName(String name, String place) {
        if (name.equals(Streams.NAME)) {
            throw Streams.refusal(place);
        }
        Matcher parts = NUMBERED.matcher(name);
        Key key = parts.matches()
                ? Key.named(parts.group(1)).filter(Key::isPerPlayer).orElse(null)
                : null;
        if (key != null && parts.group(2).startsWith("0")) {
            throw new BadInput(
                    place,
                    name + " names no player, since players count from 1; number them " + key.player(1) + ", "
                            + key.player(2) + " and so on");
        }
        if (key != null && Numbers.whole(parts.group(2), 1, Game.MOST_PLAYERS).isEmpty()) {
            throw new BadInput(place, name + " is set, but a team has at most " + Game.MOST_PLAYERS + " players");
        }
    }

    /** The variable of this name. An error calls the name a {@code kind}, and offers {@code others} beside the keys. */
    public static Variable variable(String name, String place, String kind, String... others) {
        refuseMistakenName(name, place);
        return Variable.named(name).orElseThrow(() -> BadInput.unknown(place, kind, name, validNames(name, others)));
    }

    /** The names to offer for a misspelt one. If that ends in a player's number, so do the keys that take one. */
    private static List<String> validNames(String name, String... others) {
        String suffix = name.matches(".*\\D[1-9]\\d{0,2}") ? "_" + name.replaceAll(".*\\D", "") : "";
        return Stream.concat(
                        Arrays.stream(Key.values()).map(key -> key + (key.isPerPlayer() ? suffix : "")),
                        Arrays.stream(others))
                .toList();
    }

    /** Reads and checks one value, given as a number or as text. */
    public static double value(Variable variable, Object given, String place) {
        Key key = variable.key();
        if (key == Key.EPISODES && given.toString().strip().equalsIgnoreCase(AUTO)) {
            return Key.AUTO;
        }
        double value = Double.NaN;
        if (key.kind() == Key.Kind.CHOICE) {
            value = key.choices()
                    .indexOf(given.toString().strip().toLowerCase(Locale.ROOT).replace('-', '_'));
        } else if (given instanceof Number number) {
            value = number.doubleValue();
        } else if (given instanceof String text) {
            value = number(key, text.strip().replace('\u2212', '-'));
        }
        try {
            return key.parameter().check(value);
        } catch (IllegalArgumentException outOfRange) {
            boolean numeric = key.kind() != Key.Kind.CHOICE
                    && (Double.isFinite(value)
                            || Numbers.parse(given.toString().strip()).isPresent());
            throw BadInput.value(
                    place,
                    variable.toString(),
                    numeric && given instanceof String text ? unquoted(text.strip()) : given,
                    key.allowed());
        }
    }

    private static double number(Key key, String text) {
        if (key.kind() == Key.Kind.WHOLE) {
            return Numbers.whole(text).map(BigInteger::doubleValue).orElse(Double.NaN);
        }
        boolean percent = key == Key.EXPERTISE && text.endsWith("%");
        double value = Numbers.parse(
                        percent ? text.substring(0, text.length() - 1).strip() : text)
                .orElse(Double.NaN);
        return percent && Double.isFinite(value)
                ? Numbers.decimal(value).movePointLeft(2).doubleValue()
                : value;
    }

    /** Reads and checks one value, or one a player. */
    static Setting setting(Variable variable, Object given, String place) {
        if (FormulaText.isOne(variable, given)) {
            return FormulaText.read(variable, given.toString(), place);
        }
        if (!(given instanceof List<?> list)) {
            return variable.key() == Key.SEED
                    ? seed(given, place)
                    : new Setting(variable, value(variable, given, place));
        }
        if (!variable.takesList()) {
            throw BadInput.value(
                    place,
                    variable.toString(),
                    given,
                    variable.key().allowed() + "; to try several, list them under [sweep]");
        }
        if (list.isEmpty()) {
            throw BadInput.value(place, variable.toString(), given, "one number, or one a player");
        }
        if (list.stream().anyMatch(List.class::isInstance)) {
            throw BadInput.value(
                    place,
                    variable.toString(),
                    given,
                    "one number, or one a player; to try several teams, list them under [sweep]");
        }
        return new Setting(
                variable,
                list.stream()
                        .mapToDouble(item -> ofOnePlayer(variable, item, place))
                        .toArray());
    }

    private static double ofOnePlayer(Variable variable, Object item, String place) {
        Setting setting = setting(variable, item, place);
        if (setting.rule().isPresent()) {
            throw new BadInput(
                    place,
                    variable + " has the formula " + BadInput.quote(item.toString())
                            + " in its list; give it to that player alone, as "
                            + variable.key().player(2) + " or the like");
        }
        return setting.values()[0];
    }

    /** A number is shown in an error as it was typed, and without the quotes that a string gets. */
    private static Object unquoted(String number) {
        return CharBuffer.wrap(number);
    }

    /** A seed is any whole number that fits 64 bits, signed or not. It is read as text, since a double would lose digits. */
    private static Setting seed(Object given, String place) {
        String text = given.toString().strip().replace('\u2212', '-');
        BigInteger seed = Numbers.whole(text).orElse(null);
        if (seed == null || seed.bitLength() > (seed.signum() < 0 ? Long.SIZE - 1 : Long.SIZE)) {
            Object shown = Numbers.parse(text).isPresent() ? unquoted(text) : given;
            throw BadInput.value(place, "seed", shown, "a whole number of at most 64 bits");
        }
        return Setting.seed(seed.longValue());
    }

    /** A value as files hold it: a word, a long or a double. */
    public static Object written(Key key, double value) {
        return switch (key.kind()) {
            case CHOICE -> key.choices().get((int) value);
            case WHOLE -> key.isAuto(value) ? AUTO : Long.valueOf((long) value);
            case REAL, PER_PLAYER -> Double.valueOf(value);
        };
    }

    public static Object written(Setting setting) {
        if (setting.rule().isPresent()) {
            return setting.rule().get().toString();
        }
        if (setting.variable().key() == Key.SEED) {
            return ParameterColumns.whole(setting.values());
        }
        List<Object> written = Arrays.stream(setting.values())
                .mapToObj(value -> written(setting.variable().key(), value))
                .toList();
        return written.size() == 1 ? written.get(0) : written;
    }

    /** A value as people read it. */
    public static String text(Key key, double value) {
        if (key.kind() == Key.Kind.CHOICE) {
            return key.choices().get((int) value);
        }
        return key.isAuto(value) ? AUTO : Numbers.brief(value);
    }

    /** The name, the team, rho and the mark, and whatever else of the game is not at its default. */
    public static String describe(Scenario scenario) {
        return describe(scenario, (key, value) -> key + " " + value);
    }

    /** Returns the same facts, with each key and the text of its value put into words by {@code wording}. */
    public static String describe(Scenario scenario, BiFunction<Key, String, String> wording) {
        StringJoiner text =
                new StringJoiner("; ", scenario.name().isEmpty() ? "" : Table.printable(scenario.name()) + ": ", "");
        for (Key key : Key.ofGame()) {
            double[] values = key.of(scenario);
            boolean same = Arrays.stream(values).allMatch(value -> value == values[0]);
            boolean usual = same && values[0] == key.parameter().defaultValue().orElse(Double.NaN);
            if (key == Key.EXPERTISE && same && values.length > 2) {
                text.add(values.length + " players of expertise " + text(key, values[0]));
            } else if (key == Key.RHO || key == Key.THRESHOLD || (key != Key.PLAYERS && !usual)) {
                boolean needsOne = same && key != Key.EXPERTISE;
                text.add(wording.apply(
                        key, needsOne ? text(key, values[0]) : Numbers.list(values, value -> text(key, value))));
            }
        }
        return text.toString();
    }
}
