package teamwork.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import teamwork.game.TaskType;
import teamwork.internal.results.Results;
import teamwork.internal.results.Row;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** What is printed after a run: each game if there are few, and the fit by task type if there are many. */
public final class Summary {
    static final int FEW_GAMES = 8;
    static final String LEGEND =
            "The regression is of learned on predicted outcome. The gap is the largest effort difference from\nthe nearest equilibrium, in points. Regret is the share of their best payoff a player gives up, in %.";

    final Fit all = new Fit();
    private final Map<TaskType, Fit> byTask = new EnumMap<>(TaskType.class);
    private final Results results;
    private long games;
    private long incomplete;
    private double lastGame = -1;

    Summary(Results results) throws IOException {
        this.results = results;
        results.forEachRow(this::add);
    }

    public static String of(Results results) throws IOException {
        Summary summary = new Summary(results);
        StringBuilder text = new StringBuilder();
        if (summary.games > FEW_GAMES) {
            text.append(summary.fits()).append('\n').append(LEGEND).append('\n');
        } else {
            summary.eachGame().forEach((title, table) -> text.append(text.length() == 0 ? "" : "\n")
                    .append(title)
                    .append('\n')
                    .append(table.toString().indent(2)));
        }
        summary.caveat().ifPresent(caveat -> text.append(caveat).append('\n'));
        return text.toString();
    }

    private void add(Row row) {
        double[] weights = row.numbers("weight");
        TaskType task = TaskType.of(row.number("rho"), Arrays.stream(weights).allMatch(weight -> weight == weights[0]));
        byTask.computeIfAbsent(task, unused -> new Fit()).add(row);
        all.add(row);
        if (row.number("game") != lastGame) {
            lastGame = row.number("game");
            games++;
            incomplete += row.number("complete") == 0 ? 1 : 0;
        }
    }

    long games() {
        return games;
    }

    Optional<String> caveat() {
        return incomplete == 0
                ? Optional.empty()
                : Optional.of(
                        "In " + Numbers.count(incomplete, "game")
                                + " not every equilibrium is listed: the step grade has a continuum, or the search reached its limit.");
    }

    Table fits() {
        Table table = Fit.table();
        byTask.forEach((task, fit) -> fit.addTo(table, task.name().toLowerCase(Locale.ROOT)));
        if (byTask.size() > 1) {
            all.addTo(table, "all");
        }
        return table;
    }

    Map<String, Table> eachGame() throws IOException {
        Map<String, Table> tables = new LinkedHashMap<>();
        results.forEachGame(game -> {
            Row first = game.first();
            Table table = new Table("", "effort %", "outcome", "");
            String distance = "gap " + Numbers.percent(game.mean("gap")) + " points, regret "
                    + Numbers.fixed(100 * game.mean("regret"), 2) + "%";
            table.add(
                    game.count() == 1 ? "learned" : "learned, mean of " + Numbers.count(game.count()),
                    Numbers.percents(game.means("effort")),
                    Numbers.fixed(game.mean("outcome"), 3),
                    distance);
            double[] predicted = first.numbers("predicted_effort");
            table.add(
                    "predicted",
                    Numbers.percents(predicted),
                    Numbers.fixed(first.number("predicted_outcome"), 3),
                    first.number("equilibria") > 1 ? "of " + first.text("equilibria") + " equilibria" : "");
            if (predicted.length > 0 && !Arrays.equals(predicted, game.means("nearest_effort"))) {
                table.add(
                        game.count() == 1 ? "nearest" : "nearest, mean",
                        Numbers.percents(game.means("nearest_effort")),
                        Numbers.fixed(game.mean("nearest_outcome"), 3),
                        "");
            }
            tables.put("Game " + first.text("game") + ": " + Stored.describe(results.plan(), first), table);
        });
        return tables;
    }
}
