package teamwork.internal.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A fault in what the user gave. It is shown without a stack trace, and the exit status is 2. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(Object place, String cause) {
        super(place + ": " + cause);
    }

    public static String nearest(String name, Collection<String> valid) {
        String typed = shorten(name).toLowerCase(Locale.ROOT);
        return Collections.min(valid, Comparator.comparing(other -> LevenshteinDistance.getDefaultInstance()
                .apply(typed, other.toLowerCase(Locale.ROOT))));
    }

    /** A name that is not among the valid ones, with the nearest that is. */
    public static BadInput unknown(String place, String kind, String name, Collection<String> valid) {
        return new BadInput(
                place,
                "unknown " + kind + " " + quote(name) + "; did you mean " + nearest(name, valid) + "? Allowed: "
                        + String.join(", ", valid));
    }

    /** A value that is not allowed. */
    public static BadInput value(String place, String name, Object value, String allowed) {
        String shown = value instanceof String text
                ? quote(text)
                : value instanceof Double number ? Numbers.plain(number) : shorten(value.toString());
        return new BadInput(place, name + " is " + shown + ", but must be " + allowed);
    }

    public static String quote(String text) {
        return "\"" + shorten(text) + "\"";
    }

    private static String shorten(String text) {
        return Table.printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    }

    /** Gives the engine's complaint about a value its place. */
    public static <T> T at(Object place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new BadInput(place, String.valueOf(e.getMessage()));
        }
    }

    /** The same for a check that returns nothing. */
    public static void check(Object place, Runnable check) {
        at(place, () -> {
            check.run();
            return place;
        });
    }
}
