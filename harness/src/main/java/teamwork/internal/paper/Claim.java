package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import teamwork.analysis.Interval;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Something that the paper prints or asserts, tested case by case with each method. */
final class Claim {
    /**
     * A claim in words.
     *
     * @param title the claim in a few words, which fit a column of the terminal
     * @param where the sections, tables and figures of the paper that make the claim
     * @param statement the claim in full, which says no more than the paper does
     * @param test what the cases are, what their numbers mean, and what it takes for one to hold
     */
    record Wording(String title, String where, String statement, String test) {}

    /** A case, with what the paper says of it and a reading by each of the claim's methods. */
    private record Case(String label, String printed, List<Reading> readings) {
        Verdict worst() {
            return readings.stream().map(Reading::verdict).reduce(Verdict.HOLDS, Verdict::and);
        }
    }

    /** The test that a value is within a tolerance of the printed one. */
    private record Near(double printed, double tolerance) implements DoublePredicate {
        @Override
        public boolean test(double value) {
            return Math.abs(value - printed) <= tolerance;
        }

        String miss(double value) {
            return "too " + (value > printed ? "high" : "low") + " by more than " + Numbers.brief(tolerance);
        }
    }

    private final Wording wording;
    private final List<Method> methods;
    private final List<Case> cases = new ArrayList<>();
    private Optional<String> caveat = Optional.empty();

    Claim(List<Method> methods, Wording wording) {
        this.methods = methods;
        this.wording = wording;
    }

    static DoublePredicate near(double printed, double tolerance) {
        return new Near(printed, tolerance);
    }

    Wording wording() {
        return wording;
    }

    /** Notes what limits the verdicts. The text is a sentence without its subject, which is the claim. */
    void setCaveat(String text) {
        caveat = Optional.of(text);
    }

    Optional<String> caveat() {
        return caveat;
    }

    /** Adds a case whose statistic can take any value. */
    void test(String label, String printed, int decimals, ToDoubleFunction<Method> statistic, DoublePredicate holds) {
        test(label, printed, decimals, Possible.ANY, statistic, holds);
    }

    /** Adds a case that holds if a statistic passes a test. {@code printed} is what the paper says of the case. */
    void test(
            String label,
            String printed,
            int decimals,
            Possible possible,
            ToDoubleFunction<Method> statistic,
            DoublePredicate holds) {
        test(label, printed, method -> {
            Interval value = method.estimate(possible, statistic);
            Reading reading = method.isExact()
                    ? Reading.exact(Numbers.fixed(value.mean(), decimals), holds.test(value.mean()))
                    : Reading.learned(value, decimals, holds);
            return holds instanceof Near near ? reading.ifFailing(near.miss(value.mean())) : reading;
        });
    }

    /** Adds a case that each method reads in a way of its own. */
    void test(String label, String printed, Function<Method, Reading> read) {
        cases.add(new Case(label, printed, methods.stream().map(read).toList()));
    }

    Tally tally(Method method) {
        int place = methods.indexOf(method);
        if (place < 0) {
            return Tally.of(List.of());
        }
        return Tally.of(
                cases.stream().map(one -> one.readings.get(place).verdict()).toList());
    }

    /** Returns whether most cases fail, by every method that tests the claim. */
    boolean mostlyFails() {
        return methods.stream().allMatch(method -> tally(method).mostlyFails());
    }

    /** Returns the cases, the worst first, with a column for each method. */
    Table table() {
        List<String> header = new ArrayList<>(List.of("case", "expected"));
        methods.forEach(method -> header.add(method.label()));
        Table table = new Table(header.toArray(String[]::new));
        for (Case one : cases.stream()
                .sorted(Comparator.comparing(Case::worst).reversed())
                .toList()) {
            List<String> row = new ArrayList<>(List.of(one.label, one.printed));
            one.readings.forEach(reading -> row.add(reading.toString()));
            table.add(row.toArray(String[]::new));
        }
        return table;
    }
}
