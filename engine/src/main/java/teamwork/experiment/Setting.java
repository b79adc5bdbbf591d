package teamwork.experiment;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.internal.rules.Expression;
import teamwork.experiment.internal.rules.GameNumbers;

/** A variable's value: some numbers, or a {@link Rule} that gives them once the rest of the game is known. */
public final class Setting {
    private final Variable variable;
    private final double[] values;
    private final @Nullable Rule rule;

    /**
     * Makes a setting of numbers, and checks each against its range.
     *
     * @param values one value, or one a player. A choice is given by its place in {@link Key#choices()}. A large {@linkplain #seed
     *     seed} takes two values
     */
    public Setting(Variable variable, double... values) {
        if (values.length == 0 || values.length > mostValues(variable)) {
            throw new IllegalArgumentException(variable + " cannot take " + values.length + " values");
        }
        this.variable = variable;
        this.values = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            this.values[i] = variable.key().isAuto(values[i])
                    ? Key.AUTO
                    : variable.key().parameter().check(values[i]);
        }
        rule = null;
    }

    /**
     * Makes the setting of a rule. Its value is checked in each game.
     *
     * @since 2.0.0
     */
    public Setting(Variable variable, Rule rule) {
        boolean needsNothing = variable.key().isPerPlayer() && rule.names().isEmpty();
        if (!needsNothing && !GameNumbers.includes(variable.key())) {
            throw new IllegalArgumentException(variable + " is no number of the game, and so takes no formula");
        }
        this.variable = variable;
        this.values = new double[] {Double.NaN};
        this.rule = rule;
    }

    /**
     * Returns the setting of a number of the game by a formula, such as {@code 3.5 * players}. It may name the game's other numbers,
     * {@code mean_expertise} and {@code best_outcome}. In a later phase, a name means its value in the phase before.
     *
     * @throws IllegalArgumentException if the text is no formula, or has an unknown name
     * @since 2.0.0
     */
    public static Setting formula(Variable variable, String text) {
        Rule formula;
        try {
            formula = new Expression(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(variable + " = \"" + text + "\" is no formula: " + e.getMessage(), e);
        }
        return new Setting(variable, formula);
    }

    /** A list for the players is checked against the team's size later, when that is known. */
    private static int mostValues(Variable variable) {
        if (variable.key().isPerPlayer() && variable.player() == 0) {
            return Integer.MAX_VALUE;
        }
        return variable.key() == Key.SEED ? 2 : 1;
    }

    /** Returns what is set. */
    public Variable variable() {
        return variable;
    }

    /**
     * Returns the rule that gives the value, unless that is plain numbers.
     *
     * @since 2.0.0
     */
    public Optional<Rule> rule() {
        return Optional.ofNullable(rule);
    }

    /**
     * Returns this setting in another phase.
     *
     * @since 2.0.0
     */
    public Setting inPhase(int phase) {
        return rule == null ? new Setting(variable.inPhase(phase), values) : new Setting(variable.inPhase(phase), rule);
    }

    /** Returns a copy of the values. A rule has none yet, and gives one NaN. */
    public double[] values() {
        return values.clone();
    }

    /** Returns whether the other is a setting of the same variable to the same values. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting setting
                && variable.equals(setting.variable)
                && Arrays.equals(values, setting.values)
                && Objects.equals(rule, setting.rule);
    }

    @Override
    public int hashCode() {
        return Objects.hash(variable, Arrays.hashCode(values), rule);
    }

    @Override
    public String toString() {
        return "Setting[variable=" + variable
                + (rule == null ? ", values=" + Arrays.toString(values) : ", rule=" + rule) + "]";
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

        private Conflict(String game, Conflict conflict) {
            super("in " + game + ", " + conflict.getMessage(), conflict);
            variable = conflict.variable;
        }

        /** Returns this complaint, as one about a game that is named. */
        Conflict in(String game) {
            return new Conflict(game, this);
        }

        /** Returns the variable at fault. */
        public Variable variable() {
            return variable;
        }
    }
}
