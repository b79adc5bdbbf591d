package teamwork.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.analysis.Factor;
import teamwork.analysis.Goal;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.experiment.Column;
import teamwork.experiment.Columns;
import teamwork.experiment.Source;
import teamwork.internal.input.Values;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Factors and quantities by the names that users give them, and as they are shown. */
public final class Names {
    public static final List<String> USUAL = List.of("outcome", "team_effort", "pass_rate");

    private Names() {}

    public static Factor factor(String name, String flag) {
        String key = name.strip().replace('-', '_');
        return Factor.named(key).orElseGet(() -> Factor.of(Values.variable(key, flag, "key", "name", "game")));
    }

    /** A per-player column stands for each of its players. */
    public static List<Quantity> quantities(Source source, List<String> names) {
        Map<String, List<String>> valid = new LinkedHashMap<>(Map.of("pass_rate", List.of("pass_rate")));
        for (Column column : source.readable()) {
            if (column.type() != Column.Type.TEXT && Columns.scopeOf(column.name()) != Column.Scope.DUMP) {
                valid.put(
                        column.name(),
                        IntStream.range(0, (int) column.items())
                                .mapToObj(column::heading)
                                .toList());
            }
        }
        return names.stream()
                .map(name -> name.strip().replace('-', '_'))
                .flatMap(name -> {
                    if (!valid.containsKey(name) && valid.values().stream().noneMatch(each -> each.contains(name))) {
                        throw Columns.known(name).isPresent()
                                        && source.column(name).isEmpty()
                                ? new BadInput("--y", "these results have no column " + name)
                                : BadInput.unknown("--y", "column", name, valid.keySet());
                    }
                    return valid.getOrDefault(name, List.of(name)).stream();
                })
                .distinct()
                .map(Quantity::named)
                .toList();
    }

    /** Efforts, rates and regrets are shown in %, and gaps in points, which are the same unit. */
    static double scale(Quantity quantity) {
        return quantity.isRate() || quantity.column().matches(".*(effort|gap|regret|pass_rate)") ? 100 : 1;
    }

    static String label(Quantity quantity) {
        return quantity.name().replace('_', ' ')
                + (scale(quantity) == 1 ? "" : quantity.column().endsWith("gap") ? " (points)" : " (%)");
    }

    static String text(Level level) {
        return !level.text().isEmpty()
                ? Table.printable(level.text())
                : level.numbers().isEmpty()
                        ? "none"
                        : level.numbers().stream().map(Numbers::plain).collect(Collectors.joining(" "));
    }

    static String text(Goal goal, double value) {
        return Conditions.text(Quantity.named(goal.toString()), new Interval(value, Double.NaN, Double.NaN));
    }
}
