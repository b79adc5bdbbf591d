package teamwork.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Fit;
import teamwork.analysis.Replicates;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** What is printed after a run: each game if there are few, and the fit by task type if there are many. */
public final class Overview {
    static final int FEW_GAMES = 8;
    static final String LEGEND =
            "The regression is of learned on predicted outcome. The gap is the largest effort difference from\nthe nearest equilibrium, in points. Regret is the share of their best payoff a player gives up, in %.";

    final Diagnosis diagnosis = new Diagnosis();
    private final Results results;

    Overview(Results results) {
        this.results = results;
        results.run(diagnosis);
    }

    public static String of(Results results) {
        Overview overview = new Overview(results);
        StringBuilder text = new StringBuilder();
        if (overview.diagnosis.games() > FEW_GAMES) {
            text.append(overview.fits()).append('\n').append(LEGEND).append('\n');
        } else {
            overview.eachGame().forEach((title, table) -> text.append(text.length() == 0 ? "" : "\n")
                    .append(title)
                    .append('\n')
                    .append(table.toString().indent(2)));
        }
        overview.caveat().ifPresent(caveat -> text.append(caveat).append('\n'));
        return text.toString();
    }

    Optional<String> caveat() {
        return diagnosis.incomplete() == 0
                ? Optional.empty()
                : Optional.of(
                        "In " + Numbers.count(diagnosis.incomplete(), "game")
                                + " not every equilibrium is listed: the step grade has a continuum, or the search reached its limit.");
    }

    Table fits() {
        Table table = new Table(
                "task", "runs", "slope", "intercept", "R²", "median gap", "95% gap", "median regret", "95% regret");
        diagnosis.byTask().forEach((task, fit) -> add(table, task.name().toLowerCase(Locale.ROOT), fit));
        if (diagnosis.byTask().size() > 1) {
            add(table, "all", diagnosis.fit());
        }
        return table;
    }

    private static void add(Table table, String name, Fit fit) {
        table.add(
                name,
                Numbers.count(fit.runs()),
                Numbers.fixed(fit.slope(), 3),
                Numbers.fixed(fit.intercept(), 3),
                Numbers.fixed(fit.rSquared(), 4),
                Numbers.fixed(100 * fit.gap(0.5), 2),
                Numbers.fixed(100 * fit.gap(0.95), 2),
                Numbers.fixed(100 * fit.regret(0.5), 2),
                Numbers.fixed(100 * fit.regret(0.95), 2));
    }

    Map<String, Table> eachGame() {
        Map<String, Table> tables = new LinkedHashMap<>();
        Replicates.forEach(results, game -> {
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
            tables.put(
                    "Game " + first.text("game") + ": " + results.plan().study().describe(first), table);
        });
        return tables;
    }
}
