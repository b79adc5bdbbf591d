package teamwork.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Fit;
import teamwork.analysis.Replicates;
import teamwork.analysis.Variation;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** What is printed after a run: the means by what varied, with each game if there are few and the fit if many. */
public final class Overview {
    static final int FEW_GAMES = 8;
    private static final double FEW = 0.02;
    private static final double MANY = 0.25;
    static final String LEGEND =
            "The regression is of learned on predicted outcome. The gap is the largest effort difference from\nthe nearest equilibrium, in points. Regret is the share of their best payoff a player gives up, in %.";

    final Diagnosis diagnosis = new Diagnosis();
    final List<Variation> varied;
    private final Results results;

    public Overview(Results results) {
        this.results = results;
        results.run(diagnosis);
        varied = Variation.find(results, results.plan().study().varied());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        if (diagnosis.games() > FEW_GAMES) {
            text.append(Conditions.brief(results, varied))
                    .append('\n')
                    .append(fits())
                    .append('\n')
                    .append(LEGEND)
                    .append('\n');
        } else {
            eachGame().forEach((title, table) -> text.append(text.length() == 0 ? "" : "\n")
                    .append(title)
                    .append('\n')
                    .append(table.toString().indent(2)));
        }
        if (diagnosis.games() <= FEW_GAMES && diagnosis.runs() > 1) {
            text.append('\n').append(Conditions.brief(results, varied));
        }
        caveats(diagnosis.games() > FEW_GAMES)
                .forEach(caveat -> text.append(caveat).append('\n'));
        return text.toString();
    }

    /** What the numbers leave out, and why. */
    List<String> caveats(boolean ofFits) {
        List<String> caveats = new ArrayList<>();
        diagnosis.byTask().forEach((task, fit) -> fit.obstacle()
                .filter(any -> ofFits)
                .ifPresent(reason -> caveats.add(
                        "No regression for " + task.name().toLowerCase(Locale.ROOT) + " tasks: " + reason + ".")));
        if (diagnosis.unrewarded() > 0) {
            caveats.add(ofAll(diagnosis.unrewarded())
                    + " never earned a reward, so their efforts and outcomes are arbitrary.");
        }
        if (diagnosis.unsettled() > 0) {
            caveats.add(ofAll(diagnosis.unsettled()) + " did not settle; "
                    + (results.plan().study().isAuto() ? "raise max_episodes" : "add --episodes auto")
                    + ", or filter on the column settled.");
        }
        if (diagnosis.incomplete() > 0) {
            caveats.add(
                    "In " + Numbers.count(diagnosis.incomplete(), "game")
                            + " not every equilibrium is listed: the step grade has a continuum, or the search reached its limit.");
        }
        return caveats;
    }

    /** What went wrong in learning, and the setting to change. A few failures are part of any large sweep. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        diagnosis.failures().forEach((cause, runs) -> {
            if (cause == Diagnosis.Cause.COLD_START || (double) runs >= FEW * (double) diagnosis.runs()) {
                warnings.add(ofAll(runs) + " failed to learn, with regret above "
                        + Numbers.brief(100 * Diagnosis.FAILED_REGRET) + "%"
                        + switch (cause) {
                            case COLD_START ->
                                ", after a cold start that locks players onto the first arms that pay; raise temperature to 0.1 or more, or initial_q above the payoffs";
                            case HOT_END ->
                                ", and ended hot; lower final_temperature, or temperature under the constant schedule";
                            case FEW_ARMS -> ", on few arms; raise arms";
                            case EXPLORATION -> ", under epsilon_greedy; raise episodes, or change epsilon";
                            case FEW_EPISODES -> "; raise episodes";
                        });
            }
        });
        if ((double) diagnosis.unsettled() > MANY * (double) diagnosis.runs()) {
            warnings.add(ofAll(diagnosis.unsettled())
                    + " did not settle, so their learned efforts may be far off; train for longer");
        }
        return warnings;
    }

    private String ofAll(long runs) {
        return Numbers.count(runs) + " of " + Numbers.count(diagnosis.runs(), "run");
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
            if (game.playedApart()) {
                table.add(
                        "played",
                        Numbers.percents(game.means("played_effort")),
                        Numbers.fixed(game.mean("played_outcome"), 3),
                        "in the last tenth of the episodes, of which "
                                + Numbers.fixed(100 * game.mean("played_pass_rate"), 0) + "% passed");
            }
            if (results.column("logit_gap").isPresent()) {
                table.add(
                        "logit rest point",
                        Numbers.percents(first.numbers("logit_effort")),
                        "",
                        Double.isNaN(game.mean("logit_gap"))
                                ? "not found"
                                : "gap of the mean efforts " + Numbers.percent(game.mean("logit_gap")) + " points");
            }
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
