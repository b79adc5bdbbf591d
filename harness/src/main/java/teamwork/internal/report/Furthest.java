package teamwork.internal.report;

import java.util.Comparator;
import java.util.PriorityQueue;
import teamwork.analysis.Replicates;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The games whose runs ended furthest from any equilibrium. */
final class Furthest {
    private static final int SHOWN = 10;
    private static final Comparator<Replicates> BY_GAP = Comparator.comparingDouble(game -> game.mean("gap"));

    private Furthest() {}

    static void write(Results results, Page page) {
        PriorityQueue<Replicates> worst = new PriorityQueue<>(BY_GAP);
        Replicates.forEach(results, game -> {
            if (!Double.isNaN(game.mean("gap"))) {
                worst.add(game);
            }
            if (worst.size() > SHOWN) {
                worst.remove();
            }
        });
        Table table =
                new Table("game", "parameters", "learned effort %", "nearest equilibrium %", "gap, points", "regret %");
        worst.stream()
                .sorted(BY_GAP.reversed())
                .forEach(game -> table.add(
                        game.first().text("game"),
                        results.plan().study().describe(game.first()),
                        Numbers.percents(game.means("effort")),
                        Numbers.percents(game.means("nearest_effort")),
                        Numbers.percent(game.mean("gap")),
                        Numbers.fixed(100 * game.mean("regret"), 2)));
        page.heading("The games furthest from equilibrium")
                .text(
                        "Means over replicates. The gap is how far the efforts lie from an equilibrium, and the regret what that costs. They can disagree, since the grid of arms has equilibria of its own.")
                .table(table);
    }
}
