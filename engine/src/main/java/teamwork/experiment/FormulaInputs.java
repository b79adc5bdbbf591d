package teamwork.experiment;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import teamwork.experiment.internal.axes.Points;
import teamwork.experiment.internal.rules.GameNumbers;

/**
 * The axes on which a study's formulas depend. A formula can leave its range anywhere along them, and not only at their ends, so
 * every combination of their points must be checked. The other axes need only their {@link Corners}.
 */
final class FormulaInputs {
    /** Checking more than this many would keep a user waiting for minutes. */
    private static final long MOST_COMBINATIONS = 10_000_000;

    private final List<Axis> axes;

    /** The first two can each set the size of the team, and so decide whose values a name stands for. */
    private final Set<Key> named = EnumSet.of(Key.PLAYERS, Key.EXPERTISE);

    private final List<Axis> inputs;

    FormulaInputs(List<Setting> fixed, List<Axis> axes) {
        this.axes = axes;
        fixed.stream()
                .flatMap(setting -> setting.rule().stream())
                .flatMap(rule -> rule.names().stream())
                .forEach(name -> named.addAll(GameNumbers.keysBehind(name)));
        inputs = axes.stream().filter(this::isInput).toList();
    }

    static boolean hasFormulas(List<Setting> fixed) {
        for (Setting setting : fixed) {
            if (setting.rule().isPresent()) {
                return true;
            }
        }
        return false;
    }

    private boolean isInput(Axis axis) {
        return Study.variables(axis).stream().anyMatch(variable -> named.contains(variable.key()));
    }

    List<Axis> otherAxes() {
        return axes.stream().filter(axis -> !isInput(axis)).toList();
    }

    /** Returns the number of combinations; 1 if there is no such axis. */
    long combinations() {
        double count = inputs.stream().mapToDouble(axis -> (double) axis.size()).reduce(1, (a, b) -> a * b);
        if (count > (double) MOST_COMBINATIONS) {
            throw new IllegalArgumentException(
                    "the team and the parameters that formulas name vary in more than 10,000,000 ways, which is the limit");
        }
        return (long) count;
    }

    /** Returns some settings, and then those of a combination. */
    List<Setting> after(List<Setting> settings, long combination) {
        List<Setting> all = new ArrayList<>(settings);
        all.addAll(Points.ofProduct(inputs, combination));
        return all;
    }

    /** Returns the first game of the study that has a combination. */
    long firstGame(long combination) {
        long rest = combination;
        long stride = 1;
        long game = 0;
        for (int i = axes.size() - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            if (isInput(axis)) {
                game += rest % axis.size() * stride;
                rest /= axis.size();
            }
            stride *= axis.size();
        }
        return game;
    }
}
