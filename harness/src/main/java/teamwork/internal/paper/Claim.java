package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Something the paper prints or asserts, tested case by case against each source. */
final class Claim {
    /** What a source gives for one case, and whether that bears the paper out. */
    record Reading(String text, boolean holds) {
        /** A value that holds if it is within a tolerance of the printed one, and otherwise says how far off it is. */
        static Reading near(double value, double printed, double tolerance, int places) {
            boolean holds = Math.abs(value - printed) <= tolerance;
            return new Reading(
                    Numbers.fixed(value, places)
                            + (holds ? "" : " (off by " + Numbers.fixed(value - printed, places) + ")"),
                    holds);
        }
    }

    private final String name;
    private final List<Method> sources;

    /** A source is here once for each case that it bore out. */
    private final List<Method> held = new ArrayList<>();

    private int cases;
    private Table table = emptyTable();

    Claim(String name, List<Method> sources) {
        this.name = name;
        this.sources = sources;
    }

    private static Table emptyTable() {
        return new Table("case", "printed", "exact", "learned, constant", "learned, annealed");
    }

    void test(String label, String printed, Function<Method, Reading> read) {
        List<String> cells = new ArrayList<>(List.of(label, printed));
        for (Method source : Method.values()) {
            Reading reading = sources.contains(source) ? read.apply(source) : null;
            if (reading != null && reading.holds) {
                held.add(source);
            }
            cells.add(reading == null ? "" : (reading.holds ? "✓ " : "✗ ") + reading.text);
        }
        table.add(cells.toArray(String[]::new));
        cases++;
    }

    /** The cases tested since the last call. */
    Table takeTable() {
        Table taken = table;
        table = emptyTable();
        return taken;
    }

    void score(Table scorecard) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (Method source : Method.values()) {
            cells.add(sources.contains(source) ? Collections.frequency(held, source) + "/" + cases : "-");
        }
        int total = held.size();
        boolean inTheory = Collections.frequency(held, Method.EXACT) == cases;
        cells.add(
                total == cases * sources.size()
                        ? "reproduced"
                        : inTheory
                                ? "exact yes, learned partly"
                                : 2 * total < cases * sources.size() ? "not reproduced" : "partly");
        scorecard.add(cells.toArray(String[]::new));
    }
}
