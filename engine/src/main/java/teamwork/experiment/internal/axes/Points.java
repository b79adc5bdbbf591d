package teamwork.experiment.internal.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.ParameterColumns;

/** Finds the settings at a point of several axes, or along a range. */
public final class Points {
    private Points() {}

    /** Returns the settings of one point of the product of some axes, the last of which varies fastest. */
    public static List<Setting> ofProduct(List<Axis> axes, long index) {
        List<Setting> settings = new ArrayList<>();
        long rest = index;
        for (int i = axes.size() - 1; i >= 0; i--) {
            settings.addAll(axes.get(i).point(rest % axes.get(i).size()));
            rest /= axes.get(i).size();
        }
        return settings;
    }

    /** Returns a point's settings in words, such as "players 8; rho 1". */
    public static String describe(List<Setting> point) {
        return point.stream()
                .sorted(Comparator.comparing(setting -> setting.variable().key()))
                .map(setting -> setting.variable() + " "
                        + setting.rule().map(Object::toString).orElseGet(() -> valuesOf(setting)))
                .collect(Collectors.joining("; "));
    }

    private static String valuesOf(Setting setting) {
        Key key = setting.variable().key();
        if (key == Key.SEED) {
            return Long.toString(ParameterColumns.whole(setting.values()));
        }
        return Arrays.stream(setting.values())
                .mapToObj(value -> key.kind() == Key.Kind.CHOICE
                        ? key.choices().get((int) value)
                        : key.isAuto(value)
                                ? "auto"
                                : Decimals.shortest(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(", "));
    }

    /**
     * Checks that a variable may take every value of a range.
     *
     * @throws IllegalArgumentException if it may not
     */
    public static void check(Variable variable, Range range) {
        Key key = variable.key();
        if (key.kind() == Key.Kind.CHOICE) {
            throw new IllegalArgumentException(variable + " takes a list of values, and no range");
        }
        key.parameter().check(range.from());
        key.parameter().check(range.to());
        if (key == Key.RHO && range.from() * range.to() < 0) {
            throw new IllegalArgumentException("rho must be a range on one side of 0");
        }
    }

    /** Returns the setting at a share of the way along a range. Each whole number gets an equal part of it. */
    public static Setting along(Variable variable, Range range, double share) {
        if (variable.key().kind() != Key.Kind.WHOLE) {
            return new Setting(variable, range.at(share, 1));
        }
        // The whole number n gets the part from n to n + 1, so the range must reach one past the highest.
        double lowest = Math.min(range.from(), range.to());
        double highest = Math.max(range.from(), range.to());
        double value = new Range(lowest, highest + 1, range.log()).at(share, 1);
        return new Setting(variable, Math.min(Math.floor(value), highest));
    }
}
