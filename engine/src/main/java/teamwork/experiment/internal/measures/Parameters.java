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
import teamwork.experiment.Trial;
import teamwork.experiment.internal.ParameterColumns;

/** A column for each of some parameters. */
record Parameters(Set<Key> keys) implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        for (Key key : keys) {
            declare(key, columns, bounds);
        }
    }

    private static void declare(Key key, Columns columns, Bounds bounds) {
        String name = key.toString();
        Description description = ParameterColumns.description(key);
        Function<Trial, double[]> values = trial -> key.of(trial.scenario());
        if (key == Key.EPISODES && bounds.auto()) {
            columns.whole(EPISODES, trial -> trial.learned().episodes(trial.index()));
        } else if (key.kind() == Key.Kind.PER_PLAYER || (key.isPerPlayer() && bounds.ownSettings())) {
            columns.numbers(
                    new ColumnSpec.Reals(name, description),
                    trial -> oneForEachPlayer(
                            values.apply(trial), trial.run().game().size()),
                    bounds.players());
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
