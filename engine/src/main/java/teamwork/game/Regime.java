package teamwork.game;

import java.util.Locale;

/**
 * Who works in a team, as {@link Roles} counts workers. The constants go from the fewest workers to the most.
 */
public enum Regime {
    /** Nobody works. */
    COLLAPSE("nobody works"),
    /** One player of two or more works. */
    ONE_WORKS("one works"),
    /** Two or more players work, but not all. */
    SOME_WORK("some but not all work"),
    /** Every player works. That includes a team of one whose player works. */
    ALL_WORK("all work");

    private final String words;

    Regime(String words) {
        this.words = words;
    }

    /** Returns what people call the regime, such as "one works". */
    public String words() {
        return words;
    }

    /** Returns the regime's name in results, such as {@code one_works}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
