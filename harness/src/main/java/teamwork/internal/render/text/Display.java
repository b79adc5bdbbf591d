package teamwork.internal.render.text;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Goal;
import teamwork.analysis.Interval;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.experiment.Column;
import teamwork.experiment.Description;
import teamwork.experiment.Description.Unit;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.internal.text.Numbers;

/**
 * How a quantity is shown to people.
 *
 * @param name its name in words, without the unit
 * @param unit its unit
 * @param isRate whether it is a share of runs or teams, which is shown in whole percent
 * @param isCount whether it counts something, so that one decimal place is enough for its mean
 * @param isExact whether it has no noise, and so has no interval unless its games were drawn
 */
public record Display(String name, Unit unit, boolean isRate, boolean isCount, boolean isExact) {
    /** This follows the mean of runs that were all equal. */
    public static final String EQUAL_MARK = "(equal)";

    private static final int SIGNIFICANT_DIGITS = 4;

    /** A number nearer to 0 than this is shown with an exponent, as its zeros would be hard to count. */
    private static final double TINY = 1e-5;

    /** Returns the display of a quantity, as some results describe it. */
    public static Display of(Quantity quantity, Source results) {
        Column column = Quantities.column(quantity, results);
        Description description = column.description();
        String player = column.shape().isEmpty() ? "" : " " + (quantity.item() + 1);
        return new Display(
                description.label() + player,
                description.unit(),
                column.type() == Column.Type.FLAG,
                column.type() == Column.Type.WHOLE || column.name().equals(StandardColumns.PREDICTED_WORKERS.name()),
                column.scope() == Column.Scope.GAME);
    }

    /** Returns the display of a goal of a design or a split. */
    public static Display of(Goal goal) {
        Unit unit = goal.isShare() ? Unit.PERCENT : Unit.PLAIN;
        return new Display(goal.toString().replace('_', ' '), unit, goal == Goal.PASS_RATE, false, false);
    }

    /** Returns what a value is multiplied by to be in the unit shown. */
    public double scale() {
        return unit == Unit.PLAIN ? 1 : 100;
    }

    /** Returns the name with the unit, as for a heading or an axis. */
    public String label() {
        return switch (unit) {
            case PLAIN -> name;
            case PERCENT -> name + " (%)";
            case POINTS -> name + " (points)";
        };
    }

    public String text(double value) {
        if (isTiny(value)) {
            return String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-");
        }
        return Numbers.fixed(scale() * value, places(value));
    }

    private boolean isTiny(double value) {
        return unit == Unit.PLAIN && !isCount && value != 0 && Math.abs(value) < TINY;
    }

    /** Returns a number to the decimal places of a mean. A tiny mean has none to share. */
    private String beside(double mean, double value) {
        return isTiny(mean) ? text(value) : Numbers.fixed(scale() * value, places(mean));
    }

    /** Returns the mean, and its interval to the same decimal places if it has one. */
    public String text(Interval interval) {
        if (!(interval.low() < interval.high())) {
            return text(interval.mean());
        }
        double mean = interval.mean();
        return text(mean) + " (" + beside(mean, interval.low()) + " to " + beside(mean, interval.high()) + ")";
    }

    /** Returns the mean ± half its interval. An interval that is not even, as a rate's seldom is, is given by its ends. */
    public String brief(Interval interval) {
        double mean = interval.mean();
        if (isRate || !(interval.low() < interval.high())) {
            return text(interval);
        }
        String above = beside(mean, interval.high() - mean);
        if (!above.equals(beside(mean, mean - interval.low()))) {
            return text(interval);
        }
        if (!StringUtils.containsOnly(above, '0', '.')) {
            return text(mean) + " ± " + above;
        }
        // An interval that rounds to 0 would read as certainty, so it gets one more decimal place, and is at least 1
        // there.
        int places = places(mean) + 1;
        double half = Math.max(scale() * (interval.high() - mean), Math.pow(10, -places));
        return Numbers.fixed(scale() * mean, places) + " ± " + Numbers.fixed(half, places);
    }

    /** Returns a mean as {@link #brief(Interval)} does. That of equal runs has a mark in place of its interval. */
    public String brief(Estimate estimate) {
        return brief(estimate.interval()) + (estimate.kind() == Estimate.Kind.EQUAL ? " " + EQUAL_MARK : "");
    }

    /** Returns a difference with its sign and its interval, to the decimal places of the values that it lies between. A count gets one more. */
    public String change(Estimate difference, double larger) {
        int places = unit == Unit.PLAIN ? places(larger) + (isCount ? 1 : 0) : places(larger);
        DoubleFunction<String> signed = value -> {
            String digits = isTiny(larger) ? text(value) : Numbers.fixed(scale() * value, places);
            return Numbers.parse(digits).orElse(0) > 0 ? "+" + digits : digits;
        };
        Interval interval = difference.interval();
        if (interval.low() < interval.high()) {
            return signed.apply(interval.mean()) + " (" + signed.apply(interval.low()) + " to "
                    + signed.apply(interval.high()) + ")";
        }
        return signed.apply(interval.mean()) + (difference.kind() == Estimate.Kind.EQUAL ? " " + EQUAL_MARK : "");
    }

    private int places(double value) {
        if (unit != Unit.PLAIN) {
            return isRate ? 0 : 1;
        }
        double leadingPower = value == 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
        int places = (int) Math.max(0, SIGNIFICANT_DIGITS - 1 - leadingPower);
        return isCount ? Math.min(places, 1) : places;
    }
}
