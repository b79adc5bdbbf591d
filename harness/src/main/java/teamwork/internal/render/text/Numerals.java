package teamwork.internal.render.text;

import java.util.StringJoiner;
import teamwork.internal.text.Numbers;

/** Numbers as pages and figures print them, with a minus sign and with commas between thousands. */
public final class Numerals {
    /** In a team of more players than this, neighbours who are alike are counted and not listed. */
    private static final int MOST_LISTED = 4;

    /** From this size on, whole numbers have commas between their thousands. */
    private static final double LARGE = 10_000;

    private Numerals() {}

    /** Returns the values of a team's players, such as "0.3, 0.8" or, for a large team, "0.3 × 5, 0.7 × 3". */
    public static String team(double... values) {
        StringJoiner team = new StringJoiner(", ");
        int first = 0;
        while (first < values.length) {
            int alike = 1;
            while (values.length > MOST_LISTED
                    && first + alike < values.length
                    && values[first + alike] == values[first]) {
                alike++;
            }
            team.add(number(values[first]) + (alike > 1 ? "\u00a0×\u00a0" + alike : ""));
            first += alike;
        }
        return team.toString();
    }

    /** Returns a number in full, as it is printed in a journal. */
    public static String number(double value) {
        boolean isLargeAndWhole = Math.abs(value) >= LARGE && Math.abs(value) < 1e15 && value == Math.rint(value);
        return withMinus(isLargeAndWhole ? Numbers.count((long) value) : Numbers.plain(value));
    }

    /** Returns a number to four significant digits. */
    public static String brief(double value) {
        return value == Math.rint(value) && Double.isFinite(value) ? number(value) : withMinus(Numbers.brief(value));
    }

    /** Returns a number's text with a minus sign in place of a hyphen. */
    public static String withMinus(String number) {
        return number.replace('-', '−');
    }
}
