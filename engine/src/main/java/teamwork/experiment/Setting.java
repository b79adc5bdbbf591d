package teamwork.experiment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A variable's value.
 *
 * @param variable what is set
 * @param values one value, or one a player. A choice is given by its place in {@link Key#choices()}. A large {@linkplain #seed
 *     seed} takes two values
 */
public record Setting(Variable variable, double... values) {
    /** Checks every value against its range. */
    public Setting {
        if (values.length == 0 || values.length > mostValues(variable)) {
            throw new IllegalArgumentException(variable + " cannot take " + values.length + " values");
        }
        values = values.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] = variable.key().isAuto(values[i])
                    ? Key.AUTO
                    : variable.key().parameter().check(values[i]);
        }
    }

    /** A list for the players is checked against the team's size later, when that is known. */
    private static int mostValues(Variable variable) {
        if (variable.key().isPerPlayer() && variable.player() == 0) {
            return Integer.MAX_VALUE;
        }
        return variable.key() == Key.SEED ? 2 : 1;
    }

    /** Returns a copy of the values. */
    @Override
    public double[] values() {
        return values.clone();
    }

    /** Returns whether the other is a setting of the same variable to the same values. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting setting
                && variable.equals(setting.variable)
                && Arrays.equals(values, setting.values);
    }

    @Override
    public int hashCode() {
        return 31 * variable.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "Setting[variable=" + variable + ", values=" + Arrays.toString(values) + "]";
    }

    /**
     * Returns the setting of a seed. A seed above 2^53 may not fit a double, so it is then stored as two: the nearest double and
     * the remainder.
     */
    public static Setting seed(long seed) {
        double nearest = (double) seed;
        double remainder = (double) (seed - (long) nearest);
        return remainder == 0 ? new Setting(Key.SEED.all(), nearest) : new Setting(Key.SEED.all(), nearest, remainder);
    }

    /** A setting that is in range, but does not go with the others of its game. */
    public static final class Conflict extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final transient Variable variable;

        /** Makes the complaint whose message is the variable's name, and then the cause. */
        public Conflict(Variable variable, String cause) {
            super(variable + " " + cause);
            this.variable = variable;
        }

        /** Returns the variable at fault. */
        public Variable variable() {
            return variable;
        }
    }
}
