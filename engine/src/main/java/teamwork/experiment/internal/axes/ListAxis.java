package teamwork.experiment.internal.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;

/** An axis of values that are listed one by one, with a setting for each point. */
public record ListAxis(List<Setting> settings) implements Axis {
    /** Settings of one shape can be compared value by value. */
    private record Shape(Variable variable, int length) {}

    /** Copies the list, which must not be empty. */
    public ListAxis {
        if (settings.isEmpty()) {
            throw new IllegalArgumentException("an axis needs one value or more");
        }
        for (Setting setting : settings) {
            if (setting.rule().isPresent()) {
                throw new IllegalArgumentException(
                        setting.variable() + " = \"" + setting.rule().get()
                                + "\" is a formula, and so cannot be on an axis; give it alone, and vary the parameters that it names");
            }
        }
        settings = List.copyOf(settings);
    }

    @Override
    public long size() {
        return settings.size();
    }

    @Override
    public List<Setting> point(long index) {
        return List.of(settings.get((int) Objects.checkIndex(index, size())));
    }

    /** Returns, for each variable and size of team, every player's highest value; and then the same for the lowest. */
    @Override
    public List<List<Setting>> extremes() {
        List<List<Setting>> extremes = new ArrayList<>(extremes(Math::max));
        extremes.addAll(extremes(Math::min));
        return extremes;
    }

    private List<List<Setting>> extremes(DoubleBinaryOperator pick) {
        Map<Shape, double[]> picked = new LinkedHashMap<>();
        for (Setting setting : settings) {
            double[] values = setting.values();
            double[] soFar = picked.putIfAbsent(new Shape(setting.variable(), values.length), values);
            // Any seed is as valid as another, and the two parts of a large seed must stay together.
            if (soFar != null && setting.variable().key() != Key.SEED) {
                Arrays.setAll(soFar, player -> pick.applyAsDouble(soFar[player], values[player]));
            }
        }
        List<List<Setting>> points = new ArrayList<>();
        picked.forEach((shape, values) -> points.add(List.of(new Setting(shape.variable, values))));
        return points;
    }
}
