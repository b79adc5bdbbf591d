package teamwork.experiment.internal;

import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Key;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;

/** How a parameter is held as a column of results. */
public final class ParameterColumns {
    private ParameterColumns() {}

    /** All the runs of a game share its parameters. */
    public static Description description(Key key) {
        return Description.of(Column.Scope.GAME, key.toString().replace('_', ' '))
                .withChoices(key.choices());
    }

    /** Returns the description of the column of a variable, such as {@code phase1_threshold}. */
    public static Description description(Variable variable) {
        return Description.of(Column.Scope.GAME, variable.toString().replace('_', ' '))
                .withChoices(variable.key().choices());
    }

    /** Returns the column of a parameter, in a study whose largest team has so many players. */
    public static Column column(Key key, int players) {
        String name = key.toString();
        return switch (key.kind()) {
            case PER_PLAYER -> new ColumnSpec.Reals(name, description(key)).column(players);
            case REAL -> new ColumnSpec.Real(name, description(key)).column();
            case WHOLE -> new ColumnSpec.Whole(name, description(key)).column();
            case CHOICE -> new ColumnSpec.Text(name, description(key)).column();
        };
    }

    /** Returns the whole number that a key's values hold. It puts the two parts of a large {@linkplain Setting#seed seed} together. */
    public static long whole(double... values) {
        return (long) values[0] + (values.length > 1 ? (long) values[1] : 0);
    }

    public static int longestChoice(Key key) {
        return key.choices().stream().mapToInt(String::length).max().orElseThrow();
    }

    /** Returns the constant that a choice's value stands for. The value is the constant's place in its enum. */
    public static <E extends Enum<E>> E choice(Class<E> kind, double[] values) {
        return kind.getEnumConstants()[(int) values[0]];
    }
}
