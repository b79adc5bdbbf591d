package teamwork.internal.report;

import java.util.Arrays;
import java.util.stream.Collectors;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Row;
import teamwork.internal.study.Entry;
import teamwork.internal.study.Key;
import teamwork.internal.study.Scenario;
import teamwork.internal.study.Slot;
import teamwork.internal.study.Studies;
import teamwork.internal.text.Table;

/** Finds the scenario behind a row of results again. */
public final class Stored {
    private Stored() {}

    public static Scenario scenario(Row row) {
        return Studies.ofFlags(Arrays.stream(Key.values())
                        .map(key -> new Entry(key.toString(), value(key, row), "the results"))
                        .toList())
                .scenario(0);
    }

    private static Object value(Key key, Row row) {
        return key.kind() == Key.Kind.CHOICE
                ? row.text(key.toString())
                : key.kind() == Key.Kind.PER_PLAYER
                        ? Arrays.stream(row.numbers(key.toString())).boxed().toList()
                        : Double.valueOf(row.number(key.toString()));
    }

    /** The row's name and game, and those learner settings that vary in its study. */
    static String describe(Plan plan, Row row) {
        Scenario scenario = scenario(row);
        String name = plan.column("name").isPresent() ? Table.printable(row.text("name")) : "";
        return (name.isEmpty() ? "" : name + ": ")
                + scenario.describe()
                + Studies.varied(plan.study()).stream()
                        .map(Slot::key)
                        .filter(key -> !Key.ofGame().contains(key))
                        .map(key -> "; " + key + " " + key.text(key.of(scenario)[0]))
                        .collect(Collectors.joining());
    }
}
