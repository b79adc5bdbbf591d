package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.EPISODES;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import teamwork.experiment.Bounds;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Columns;
import teamwork.experiment.Description;
import teamwork.experiment.Key;
import teamwork.experiment.Measure;
import teamwork.experiment.Scenario;
import teamwork.experiment.Trial;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.ParameterColumns;

/** A column for each of some parameters. */
record Parameters(Set<Key> keys) implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        for (Key key : keys) {
            declare(key.all(), columns, bounds);
        }
    }

    static void declare(Variable variable, Columns columns, Bounds bounds) {
        Key key = variable.key();
        String name = variable.toString();
        Description description = ParameterColumns.description(variable);
        Function<Trial, Scenario> scenario =
                trial -> variable.hasPhase() ? trial.whole().phase(variable.phase()) : trial.scenario();
        Function<Trial, double[]> values = trial -> key.of(scenario.apply(trial));
        Function<Trial, double[]> each = trial -> oneForEachPlayer(
                values.apply(trial), scenario.apply(trial).game().size());
        if (key == Key.EPISODES && bounds.auto()) {
            columns.whole(EPISODES, trial -> trial.learned().episodes(trial.index()));
        } else if (variable.player() > 0) {
            columns.number(
                    new ColumnSpec.Real(name, description), trial -> ofPlayer(variable.player(), each.apply(trial)));
        } else if (key.kind() == Key.Kind.PER_PLAYER || (key.isPerPlayer() && bounds.ownSettings())) {
            columns.numbers(new ColumnSpec.Reals(name, description), each, bounds.players());
        } else if (key.kind() == Key.Kind.CHOICE) {
            columns.text(
                    new ColumnSpec.Text(name, description),
                    trial -> key.choices().get((int) values.apply(trial)[0]),
                    ParameterColumns.longestChoice(key));
        } else if (key.kind() == Key.Kind.WHOLE) {
            columns.whole(
                    new ColumnSpec.Whole(name, description), trial -> ParameterColumns.whole(values.apply(trial)));
        } else {
            columns.number(new ColumnSpec.Real(name, description), trial -> values.apply(trial)[0]);
        }
    }

    private static double ofPlayer(int number, double[] values) {
        return number <= values.length ? values[number - 1] : Double.NaN;
    }

    /** A learner's setting has a single value where all the players share it. */
    private static double[] oneForEachPlayer(double[] values, int players) {
        if (values.length == players) {
            return values;
        }
        double[] each = new double[players];
        Arrays.fill(each, values[0]);
        return each;
    }
}
