package teamwork.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.learning.Engine;

/** Timings in pairs, one of each build, taken straight after one another so that both meet the same noise. */
final class Pairs {
    private final List<Double> others = new ArrayList<>();
    private final List<Double> owns = new ArrayList<>();

    /** Times both sides once. They go first by turns, since the one that goes second finds the caches as the first left them. */
    void add(DoubleSupplier other, DoubleSupplier own) {
        if (others.size() % 2 == 0) {
            others.add(other.getAsDouble());
            owns.add(own.getAsDouble());
        } else {
            owns.add(own.getAsDouble());
            others.add(other.getAsDouble());
        }
    }

    /** Prints the lines above the rows that {@link #print} gives. */
    static void printHeading(Choices choices) {
        Shell.print(
                "JDK %s, %d-bit vectors%s",
                Runtime.version(),
                Engine.VECTOR.lanes() * Float.SIZE,
                choices.quick() ? ". A smoke test: these figures mean nothing." : "");
        Shell.print("%-46s%10s%10s %-3s%8s  %s", "", "other", "this", "", "ratio", "middle half");
    }

    /** Prints each side's median, then the median and the quartiles of the pairs' ratios. */
    void print(String title, String unit) {
        List<Double> ratios = new ArrayList<>();
        for (int i = 0; i < owns.size(); i++) {
            ratios.add(others.get(i) / owns.get(i));
        }
        Shell.print(
                "%-46s%10.2f%10.2f %-3s%8.3f  %.2f to %.2f",
                title,
                percentile(others, 50),
                percentile(owns, 50),
                unit,
                percentile(ratios, 50),
                percentile(ratios, 25),
                percentile(ratios, 75));
    }

    private static double percentile(List<Double> values, int percent) {
        return StatUtils.percentile(values.stream().mapToDouble(value -> value).toArray(), percent);
    }
}
