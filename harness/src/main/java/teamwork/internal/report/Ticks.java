package teamwork.internal.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import teamwork.analysis.Variation;
import teamwork.internal.text.Numbers;

/** An axis: its ends, its round-numbered ticks, and where a value lies along it. */
record Ticks(double from, double to, boolean log, List<Double> values, List<String> labels) {
    private static final int ABOUT = 5;
    private static final int LONGEST_LABEL = 24;

    /** Values that span this factor, with most of them in the lowest tenth, get a log scale. */
    private static final double WIDE = 30;

    /** Covers these values, and ends on ticks. */
    static Ticks covering(double least, double most) {
        boolean flat = !(most - least > 1e-9 * Math.abs(most));
        double low = !Double.isFinite(least) ? 0 : flat ? Math.min(least, 0) : least;
        double high = !Double.isFinite(most) ? 1 : flat ? Math.max(most, least < 0 ? 0 : most == 0 ? 1 : most) : most;
        double rough = Math.max((high - low) / ABOUT, 1e-300);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading < 1.3 ? 1 : leading < 2.8 ? 2 : leading < 6.5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        return of(
                LongStream.rangeClosed((long) Math.floor(low / step.doubleValue() + 1e-9), (long)
                                Math.ceil(high / step.doubleValue() - 1e-9))
                        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                        .toList(),
                false);
    }

    /** For the places of a plot's points, which are sorted and distinct. */
    static Ticks across(double[] places) {
        if (places.length == 0) {
            return covering(0, 1);
        }
        double least = places[0];
        double most = places[places.length - 1];
        if (least > 0
                && most > WIDE * least
                && places[places.length / 2] < most / 10
                && places.length <= Variation.MOST_LEVELS) {
            return of(
                    IntStream.rangeClosed((int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(most)))
                            .mapToObj(power -> Double.parseDouble("1e" + power))
                            .toList(),
                    true);
        }
        Ticks ticks = covering(least, most);
        // There is no half a player.
        return most - least < ABOUT
                        && most > least
                        && places.length > 2
                        && Arrays.stream(places).allMatch(place -> place % 1 == 0)
                ? of(
                        DoubleStream.iterate(least, place -> place <= most, place -> place + 1)
                                .boxed()
                                .toList(),
                        false)
                : ticks;
    }

    static Ticks named(List<String> names) {
        return new Ticks(
                -0.5,
                names.size() - 0.5,
                false,
                Arrays.stream(Figure.places(names.size())).boxed().toList(),
                names.stream()
                        .map(name -> name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 1) + "…" : name)
                        .toList());
    }

    private static Ticks of(List<Double> values, boolean log) {
        return new Ticks(
                values.get(0),
                values.get(values.size() - 1),
                log,
                values,
                values.stream().map(Numbers::plain).toList());
    }

    /** From 0 at one end to 1 at the other. */
    double share(double value) {
        return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
    }

    double labelWidth() {
        return Svg.CHARACTER * labels.stream().mapToInt(String::length).max().orElse(0);
    }
}
