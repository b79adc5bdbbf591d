package teamwork.internal.render.svg;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import teamwork.analysis.internal.digest.Variation;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;

/**
 * An axis of a figure.
 *
 * @param from the value at its start
 * @param to the value at its end
 * @param scale how values are spread along it
 * @param values where its ticks are
 * @param labels the text at each tick
 */
public record Ticks(double from, double to, Scale scale, List<Double> values, List<String> labels) {
    /** How values are spread along an axis. */
    enum Scale {
        LINEAR(""),
        LOG(", log scale"),
        /** The ticks are evenly spaced, whatever their values. */
        EVEN(", not to scale");

        /** What the axis's name must add. */
        final String remark;

        Scale(String remark) {
            this.remark = remark;
        }
    }

    /** An axis has about this many steps between its ticks. */
    private static final int STEPS = 5;

    /** An axis may have a tick at each value if there are at most this many. */
    private static final int FEW_VALUES = 10;

    /** The x axis has room for the names of this many types of task. */
    public static final int MOST_TASKS_NAMED = 3;

    /** Two values crowd each other if they are closer than this share of the axis. */
    private static final double CROWDED = 0.04;

    /** Values may get a logarithmic scale if the greatest is more than this many times the least. */
    private static final double WIDE_RATIO = 30;

    private static final Pattern NUMBER = Pattern.compile("−?\\d{1,3}(,?\\d{3})*(\\.\\d+)?(E−?\\d+)?");

    /** A relative difference this small is taken for a rounding error. */
    private static final double ROUNDING = 1e-9;

    /** Returns an axis that covers a range and ends on round numbers. The range is infinite if there are no values to show. */
    static Ticks covering(double least, double most) {
        if (!Double.isFinite(least) || !Double.isFinite(most)) {
            return roundSteps(Double.isFinite(least) ? Math.min(least, 0) : 0, 1);
        }
        if (most - least > ROUNDING * Math.abs(most)) {
            return roundSteps(least, most);
        }
        // A single value has no range of its own, so the axis runs between it and 0.
        if (least < 0) {
            return roundSteps(least, Math.max(most, 0));
        }
        return roundSteps(0, most == 0 ? 1 : most);
    }

    private static Ticks roundSteps(double least, double most) {
        BigDecimal step = roundStep(Math.max((most - least) / STEPS, 1e-300));
        long first = (long) Math.floor(least / step.doubleValue() + ROUNDING);
        long last = (long) Math.ceil(most / step.doubleValue() - ROUNDING);
        List<Double> values = new ArrayList<>();
        for (long multiple = first; multiple <= last; multiple++) {
            values.add(step.multiply(BigDecimal.valueOf(multiple)).doubleValue());
        }
        return at(values, Scale.LINEAR);
    }

    /** Returns 1, 2, 5 or 10 times a power of ten, near to a rough step. It is a decimal, so that 3 steps of 0.1 are 0.3. */
    private static BigDecimal roundStep(double rough) {
        int exponent = (int) Math.floor(Math.log10(rough));
        return BigDecimal.valueOf(roundLeadingDigit(rough / Math.pow(10, exponent)))
                .scaleByPowerOfTen(exponent);
    }

    private static int roundLeadingDigit(double leading) {
        if (leading < 1.3) {
            return 1;
        }
        if (leading < 2.8) {
            return 2;
        }
        return leading < 6.5 ? 5 : 10;
    }

    /** Returns the x axis for points at these places, which are sorted and distinct. */
    static Ticks across(double[] places) {
        if (places.length == 0) {
            return covering(0, 1);
        }
        double least = places[0];
        double most = places[places.length - 1];
        if (suitLogScale(places)) {
            return powersOfTen(least, most);
        }
        // A short axis between whole numbers, as of team sizes, has a tick at each and none at halves.
        boolean hasWholeEnds = least % 1 == 0 && most % 1 == 0;
        if (hasWholeEnds && places.length > 2 && most - least >= 2 && most - least <= FEW_VALUES) {
            return wholeNumbers(least, most);
        }
        return covering(least, most);
    }

    /**
     * Returns the x axis for values of rho. A few are spaced evenly and have their tasks named. More are spaced evenly only if they
     * would crowd each other, as −100, 0.5, 1 and 100 do.
     */
    static Ticks acrossRho(double[] places) {
        if (places.length == 0 || places.length > FEW_VALUES) {
            return across(places);
        }
        List<Double> values = Arrays.stream(places).boxed().toList();
        if (values.size() <= MOST_TASKS_NAMED) {
            List<String> labels = values.stream().map(Words::withTask).toList();
            return new Ticks(places[0], places[places.length - 1], Scale.EVEN, values, labels);
        }
        return at(values, Scale.LINEAR).leastStep() < CROWDED ? at(values, Scale.EVEN) : across(places);
    }

    /** Returns an axis that runs exactly from one value to a greater one, with the round ticks that lie between them. */
    static Ticks within(double from, double to, boolean log) {
        List<Double> inside = (log ? powersOfTen(from, to) : roundSteps(from, to))
                .values.stream().filter(value -> value >= from && value <= to).toList();
        List<Double> values = inside.size() < 2 ? List.of(from, to) : inside;
        List<String> labels = values.stream()
                .map(inside.size() < 2 ? Numerals::brief : Numerals::number)
                .toList();
        return new Ticks(from, to, log ? Scale.LOG : Scale.LINEAR, values, labels);
    }

    /** Returns whether the places are a few positive values of a wide range, of which most lie in its lowest tenth. */
    private static boolean suitLogScale(double[] places) {
        double least = places[0];
        double median = places[places.length / 2];
        double most = places[places.length - 1];
        return places.length <= Variation.MOST_LEVELS && least > 0 && most > WIDE_RATIO * least && median < most / 10;
    }

    private static Ticks powersOfTen(double least, double most) {
        List<Double> values = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(least)); power <= Math.ceil(Math.log10(most)); power++) {
            values.add(BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue());
        }
        return at(values, Scale.LOG);
    }

    private static Ticks wholeNumbers(double least, double most) {
        List<Double> values = new ArrayList<>();
        for (int step = 0; step <= most - least; step++) {
            values.add(least + step);
        }
        return at(values, Scale.LINEAR);
    }

    private static Ticks at(List<Double> values, Scale scale) {
        List<String> labels = values.stream().map(Numerals::number).toList();
        return new Ticks(values.get(0), values.get(values.size() - 1), scale, values, labels);
    }

    /** Returns an axis of named levels, at 0, 1, 2 and so on. */
    static Ticks named(List<String> names) {
        List<Double> places = Arrays.stream(Figure.places(names.size())).boxed().toList();
        List<String> labels = names.stream()
                .map(name -> Numbers.parse(name).isPresent() ? Numerals.withMinus(name) : name)
                .toList();
        return new Ticks(-0.5, names.size() - 0.5, Scale.LINEAR, places, labels);
    }

    int size() {
        return values.size();
    }

    /** Returns whether every label is a number, so that a reader can fill in any that is left out. */
    boolean areNumbers() {
        return labels.stream().allMatch(label -> NUMBER.matcher(label).matches());
    }

    /** Returns how far along the axis a value lies, from 0 at its start to 1 at its end. */
    double share(double value) {
        return switch (scale) {
            case LINEAR -> (value - from) / (to - from);
            case LOG -> Math.log(value / from) / Math.log(to / from);
            case EVEN -> (values.indexOf(value) + 0.5) / size();
        };
    }

    /** Returns the least distance between two ticks, as a share of the axis. */
    double leastStep() {
        return IntStream.range(1, size())
                .mapToDouble(i -> share(values.get(i)) - share(values.get(i - 1)))
                .min()
                .orElse(1);
    }
}
