package teamwork.game;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** The one declaration of a numeric parameter. Study keys, flags, columns, help and errors all derive from it. */
public final class Parameter {
    private final String name;
    private final String help;
    private final OptionalDouble defaultValue;
    private final String allowed;
    private final DoublePredicate test;

    private Parameter(String name, String help, OptionalDouble defaultValue, String allowed, DoublePredicate test) {
        this.name = name;
        this.help = help;
        this.defaultValue = defaultValue;
        this.allowed = allowed;
        this.test = test;
    }

    /** Declares a number from {@code min} to {@code max}, both included. */
    public static Parameter real(String name, double min, double max, String help) {
        String allowed = "a number from " + text(min) + " to " + text(max);
        return new Parameter(name, help, OptionalDouble.empty(), allowed, value -> value >= min && value <= max);
    }

    /** Declares a whole number from {@code min} to {@code max}, both included. */
    public static Parameter whole(String name, long min, long max, String help) {
        String allowed = "a whole number from " + min + " to " + max;
        DoublePredicate test = value -> value >= (double) min && value <= (double) max && value == Math.rint(value);
        return new Parameter(name, help, OptionalDouble.empty(), allowed, test);
    }

    /** Returns this parameter with a default. */
    public Parameter orElse(double value) {
        return new Parameter(name, help, OptionalDouble.of(check(value)), allowed, test);
    }

    /** Returns this parameter with its range applied to the absolute value. */
    Parameter ofEitherSign() {
        return new Parameter(
                name, help, defaultValue, allowed + ", or the negative of one", x -> test.test(Math.abs(x)));
    }

    /** Returns the name used in study files and results columns. */
    public String name() {
        return name;
    }

    /** Returns what the parameter means, in a phrase. */
    public String help() {
        return help;
    }

    /** Returns the default, if the parameter has a fixed one. */
    public OptionalDouble defaultValue() {
        return defaultValue;
    }

    /** Returns the values allowed, in words. */
    public String allowed() {
        return allowed;
    }

    /**
     * Returns {@code value}, with -0 turned into 0 so that equal games are equal records.
     *
     * @throws IllegalArgumentException naming the parameter, the value and what is allowed
     */
    public double check(double value) {
        if (!test.test(value)) {
            throw new IllegalArgumentException(name + " is " + text(value) + ", but must be " + allowed);
        }
        return value + 0.0;
    }

    private static String text(double value) {
        boolean readable = value == 0 || (Math.abs(value) >= 1e-12 && Math.abs(value) < 1e18);
        return readable ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
