package teamwork.analysis.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.axes.Points;
import teamwork.game.Game;

/**
 * The parameters that a design may choose, and their ranges. Parameters are counted from 0, and a list of settings has one for
 * each, in that order.
 */
public final class ParameterSpace {
    /** An answer is rounded to between so many significant digits. */
    private static final int FEWEST_DIGITS = 3;

    private static final int MOST_DIGITS = 9;

    /** How far beyond the ends of a range to look, in widths of the range. */
    private static final double[] WIDTHS_BEYOND = {0.01, 0.1, 0.5, 1};

    private static final MathContext DIGITS_BEYOND = new MathContext(6);

    private final List<Variable> variables;
    private final List<Range> ranges;

    /**
     * Takes the parameters in the map's order.
     *
     * @throws IllegalArgumentException unless each is a number of the game, with a range that rises through allowed values
     */
    public ParameterSpace(Map<Variable, Range> ranges) {
        ranges.forEach(ParameterSpace::check);
        this.variables = List.copyOf(ranges.keySet());
        this.ranges = List.copyOf(ranges.values());
    }

    private static void check(Variable variable, Range range) {
        Key key = variable.key();
        if (!Key.ofGame().contains(key) || key.kind() == Key.Kind.CHOICE) {
            throw new IllegalArgumentException(
                    variable
                            + " cannot be designed; only a number that describes the team or the task can, such as threshold or rho");
        }
        key.parameter().check(range.from());
        key.parameter().check(range.to());
        if (range.from() >= range.to()) {
            throw new IllegalArgumentException(
                    "the range of " + variable + " must rise, from a lower value to a higher one");
        }
    }

    /** Returns the number of parameters. */
    public int dimensions() {
        return variables.size();
    }

    /** Returns the key of a parameter. */
    public Key key(int parameter) {
        return variables.get(parameter).key();
    }

    /** Returns the width of a parameter's range. */
    public double width(int parameter) {
        return ranges.get(parameter).to() - ranges.get(parameter).from();
    }

    /** Returns the settings at a point of the unit cube. */
    public List<Setting> at(double[] point) {
        List<Setting> settings = new ArrayList<>();
        for (int parameter = 0; parameter < dimensions(); parameter++) {
            settings.add(setting(parameter, point[parameter]));
        }
        return settings;
    }

    /** Returns the settings at which every parameter is the same share of the way along its range. */
    public List<Setting> allAt(double share) {
        double[] point = new double[dimensions()];
        Arrays.fill(point, share);
        return at(point);
    }

    /** A range of rho may cross 0. The values there that rho cannot take become the nearest that it can. */
    private Setting setting(int parameter, double share) {
        Variable variable = variables.get(parameter);
        Range range = ranges.get(parameter);
        if (variable.key() != Key.RHO) {
            return Points.along(variable, range, share);
        }
        double rho = range.at(share, 1);
        return new Setting(variable, Math.copySign(Math.max(Math.abs(rho), Game.LEAST_RHO), rho));
    }

    /**
     * Returns some settings with one parameter at another value.
     *
     * @throws IllegalArgumentException if the parameter cannot take that value
     */
    public List<Setting> moved(List<Setting> settings, int parameter, double value) {
        List<Setting> moved = new ArrayList<>(settings);
        moved.set(parameter, new Setting(variables.get(parameter), value));
        return moved;
    }

    /** Returns the distinct values that cut a parameter's range into so many intervals, and one more value, in rising order. */
    public double[] valuesAlong(int parameter, int intervals, double extra) {
        double[] values = new double[intervals + 2];
        for (int i = 0; i <= intervals; i++) {
            values[i] = setting(parameter, (double) i / intervals).values()[0];
        }
        values[intervals + 1] = extra;
        return Arrays.stream(values).distinct().sorted().toArray();
    }

    /**
     * Returns the points of an even grid, and those of a finer line along each parameter through some settings. Each value is cut
     * to the decimals that tell the line's points apart.
     */
    public List<List<Setting>> gridAndLinesThrough(List<Setting> centre, int gridIntervals, int lineIntervals) {
        Set<List<Setting>> points = new LinkedHashSet<>(List.of(centre));
        for (int parameter = 0; parameter < dimensions(); parameter++) {
            points = new LinkedHashSet<>(along(points, parameter, gridIntervals, lineIntervals));
        }
        for (int parameter = 0; parameter < dimensions(); parameter++) {
            points.addAll(along(Set.of(centre), parameter, lineIntervals, lineIntervals));
        }
        return List.copyOf(points);
    }

    private List<List<Setting>> along(Set<List<Setting>> points, int parameter, int intervals, int finest) {
        Range range = ranges.get(parameter);
        int decimals = (int) Math.ceil(-StrictMath.log10(width(parameter) / finest));
        List<List<Setting>> moved = new ArrayList<>();
        for (int i = 0; i <= intervals; i++) {
            double exact = setting(parameter, (double) i / intervals).values()[0];
            double cut = BigDecimal.valueOf(exact)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .doubleValue();
            boolean isValid = cut >= range.from()
                    && cut <= range.to()
                    && (key(parameter) != Key.RHO || Math.abs(cut) >= Game.LEAST_RHO);
            points.forEach(point -> moved.add(moved(point, parameter, isValid ? cut : exact)));
        }
        return moved;
    }

    /** Returns whether one of the parameters has this key. */
    public boolean varies(Key key) {
        return variables.stream().anyMatch(variable -> variable.key() == key);
    }

    /** Returns a few values on both sides of a parameter's range, the nearest first. The parameter may not allow them all. */
    public List<Double> valuesBeyond(int parameter) {
        Range range = ranges.get(parameter);
        List<Double> values = new ArrayList<>();
        for (double widths : WIDTHS_BEYOND) {
            double distance = widths * width(parameter);
            if (key(parameter).kind() == Key.Kind.WHOLE) {
                distance = Math.ceil(distance);
            }
            values.add(new BigDecimal(range.to() + distance, DIGITS_BEYOND).doubleValue());
            values.add(new BigDecimal(range.from() - distance, DIGITS_BEYOND).doubleValue());
        }
        return values;
    }

    /** Cuts each parameter in turn to the fewest digits that still do as well, so that the answer can be typed back in. */
    public List<Setting> rounded(List<Setting> exact, Predicate<List<Setting>> doesAsWell) {
        List<Setting> settings = exact;
        for (int parameter = 0; parameter < dimensions(); parameter++) {
            settings = rounded(settings, parameter, doesAsWell);
        }
        return settings;
    }

    /** The best value is often the last before a cliff, which may lie on either side, so both directions are tried. */
    private List<Setting> rounded(List<Setting> settings, int parameter, Predicate<List<Setting>> doesAsWell) {
        double exact = settings.get(parameter).values()[0];
        Range range = ranges.get(parameter);
        for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
            for (RoundingMode direction : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
                double value = new BigDecimal(exact, new MathContext(digits, direction)).doubleValue();
                List<Setting> shorter = moved(settings, parameter, Math.max(range.from(), Math.min(value, range.to())));
                if (doesAsWell.test(shorter)) {
                    return shorter;
                }
            }
        }
        return settings;
    }
}
