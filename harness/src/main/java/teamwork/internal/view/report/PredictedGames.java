package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;

import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The table of a few games that were solved and not trained. */
final class PredictedGames {
    private PredictedGames() {}

    static void write(Results results, Page page) {
        Table table =
                new Table("game", "parameters", "effort of each player (%)", "team outcome", "passes", "equilibria");
        results.forEachRow(row -> table.add(
                Long.toString(row.get(GAME)),
                Words.game(results, row),
                Numbers.percents(row.get(PREDICTED_EFFORT)),
                Numbers.fixed(row.get(PREDICTED_OUTCOME), 3),
                row.get(PREDICTED_PASSED) ? "yes" : "no",
                Numbers.count(row.get(EQUILIBRIA))));
        page.heading("Each game")
                .text("The table gives each game's predicted equilibrium, and how many equilibria were listed in all.")
                .table(table);
    }
}
