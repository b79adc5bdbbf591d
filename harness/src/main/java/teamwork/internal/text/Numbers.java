package teamwork.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

    /** No whole number that has a use here is this long, and exact arithmetic on a much longer one is slow. */
    private static final int LONGEST_WHOLE = 400;

    private static final MathContext BRIEF = new MathContext(4);
    private static final String MISSING = "-";
    private static final int MINUTE = 60;
    private static final int HOUR = 60 * MINUTE;
    private static final int DAY = 24 * HOUR;

    private Numbers() {}

    /** Reads a decimal number. Other forms that Java would read, such as {@code NaN}, {@code 1f} and {@code 0x1p3}, give nothing. */
    public static OptionalDouble parse(String text) {
        return DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    /** Reads a whole number in any decimal form, such as the {@code 1e+05} of R and the {@code 2.0} of pandas. */
    public static Optional<BigInteger> whole(String text) {
        if (text.length() > LONGEST_WHOLE || !DECIMAL.matcher(text).matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        return number.scale() <= 0 ? Optional.of(number.toBigInteger()) : Optional.empty();
    }

    /** Reads a {@linkplain #whole(String) whole number} that lies in a range, with both ends included. */
    public static OptionalLong whole(String text, long least, long most) {
        return whole(text).stream()
                .filter(number -> number.bitLength() < Long.SIZE)
                .mapToLong(BigInteger::longValue)
                .filter(number -> number >= least && number <= most)
                .findFirst();
    }

    /** Returns the fewest digits that read back as the same double. JDK 17's own are not always the fewest. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true);
    }

    public static BigDecimal decimal(double value) {
        return new BigDecimal(exact(value)).stripTrailingZeros();
    }

    /** Returns the digits of {@link #exact}, but with no ".0", and an exponent only where zeros would be hard to count. */
    public static String plain(double value) {
        boolean readable = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e16);
        return readable ? decimal(value).toPlainString() : exact(value);
    }

    /** Returns four significant digits, or a whole number in full. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? MISSING : exact(value);
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e16;
        return plain(whole ? value : decimal(value).round(BRIEF).doubleValue());
    }

    /** Returns so many decimals, or a dash for a number that is not finite. One with more digits than a double holds is {@link #brief}. */
    public static String fixed(double value, int places) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        if (Math.abs(value) >= 1e16) {
            return brief(value);
        }
        // Only a number that lies near halfway between two results needs its exact decimal digits, which are slow.
        double scaled = value * Math.pow(10, places);
        boolean isClear = Math.abs(scaled) < 1e9 && Math.abs(scaled - Math.rint(scaled)) < 0.499;
        BigDecimal rounded = isClear
                ? BigDecimal.valueOf(Math.round(scaled), places)
                : decimal(value).setScale(places, RoundingMode.HALF_UP);
        return rounded.toPlainString();
    }

    /** Returns a share in percent, to one decimal and without the % sign. */
    public static String percent(double share) {
        return fixed(100 * share, 1);
    }

    public static String percents(double... shares) {
        return list(shares, Numbers::percent);
    }

    public static String list(double[] values, DoubleFunction<String> format) {
        return Arrays.stream(values).mapToObj(format).collect(Collectors.joining(", "));
    }

    public static String count(long count) {
        return Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns a count with its noun, such as "1 run" or "1,200 runs". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a size in the largest unit of which it has at least one, from kB up. */
    public static String bytes(double bytes) {
        List<String> units = List.of("kB", "MB", "GB", "TB", "PB");
        int unit = (int) Math.max(0, Math.min(Math.log10(bytes) / 3 - 1, units.size() - 1));
        return fixed(bytes / Math.pow(1000, unit + 1), 1) + " " + units.get(unit);
    }

    /** Returns a time in the largest unit of which it has at least two. */
    public static String duration(double seconds) {
        if (seconds < 2 * MINUTE) {
            return fixed(seconds, 1) + " s";
        }
        if (seconds < 2 * HOUR) {
            return fixed(seconds / MINUTE, 0) + " min";
        }
        return seconds < 2 * DAY ? fixed(seconds / HOUR, 1) + " h" : fixed(seconds / DAY, 1) + " days";
    }
}
