package teamwork.experiment;

/**
 * A variable's value.
 *
 * @param variable what is set
 * @param values one value, or one a player; a choice is its place in {@link Key#choices()}
 */
public record Setting(Variable variable, double... values) {
    /** Checks every value against its range. */
    public Setting {
        if (values.length == 0 || (values.length > 1 && !variable.takesList())) {
            throw new IllegalArgumentException(variable + " cannot take " + values.length + " values");
        }
        values = values.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] = variable.key().parameter().check(values[i]);
        }
    }

    /** A setting that is in range, but does not go with the others of its game. */
    public static final class Conflict extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final transient Variable variable;

        Conflict(Variable variable, String cause) {
            super(variable + " " + cause);
            this.variable = variable;
        }

        /** Returns the variable at fault. */
        public Variable variable() {
            return variable;
        }
    }
}
