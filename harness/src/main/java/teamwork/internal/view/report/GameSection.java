package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;
import static teamwork.experiment.StandardColumns.REGRET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.runs.Replicates;
import teamwork.experiment.Row;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.summary.GameProfiles;

/** The part of a page with each of a few games by itself. A single trained game also has a figure of its players' efforts. */
final class GameSection {
    private static final int MOST_GROUPS = 3;
    private static final String EFFORT_AXIS = "effort (%)";

    private GameSection() {}

    static void write(RunsDigest digest, Page page) {
        Results results = digest.results();
        List<Replicates> games = digest.games().first();
        if (!results.plan().isTrained()) {
            page.heading("Each game")
                    .text(
                            "The table gives each game's predicted equilibrium, and how many equilibria were listed in all.")
                    .table(predictions(games, results));
        } else if (games.size() > 1) {
            page.heading("Each game")
                    .text("Each table compares one game's learned efforts with its predicted ones. "
                            + explanation(games));
            games.forEach(game -> page.append(profiles(game, results)));
        } else {
            page.heading("Each player's effort")
                    .beside(
                            efforts(games.get(0)),
                            profiles(games.get(0), results).text(explanation(games)));
        }
    }

    private static String explanation(List<Replicates> games) {
        List<String> notes = new ArrayList<>();
        if (games.stream().anyMatch(game -> game.count() > 1)) {
            notes.add("Runs that ended near different equilibria have a row each.");
            notes.add(GameProfiles.INTERVALS);
        }
        notes.addAll(Glossary.of(Stream.of(GAP, REGRET).map(Quantity::of).toList()));
        return String.join(" ", notes);
    }

    private static Page profiles(Replicates game, Results results) {
        return new Page()
                .subheading("Game " + game.first().get(GAME) + ": " + Words.game(results, game.first()))
                .table(GameProfiles.table(game, results));
    }

    private static Table predictions(List<Replicates> games, Results results) {
        Table table =
                new Table("game", "parameters", "effort of each player (%)", "team outcome", "passes", "equilibria");
        for (Replicates game : games) {
            Row row = game.first();
            table.add(
                    Long.toString(row.get(GAME)),
                    Words.game(results, row),
                    Numbers.percents(row.get(PREDICTED_EFFORT)),
                    Numbers.fixed(row.get(PREDICTED_OUTCOME), 3),
                    row.get(PREDICTED_PASSED) ? "yes" : "no",
                    Numbers.count(row.get(EQUILIBRIA)));
        }
        return table;
    }

    /** Runs that ended near different equilibria are drawn apart, since their mean would describe no team. */
    private static Figure efforts(Replicates game) {
        List<Replicates> groups = game.reached().stream()
                .filter(group -> !group.areUnpaid())
                .limit(MOST_GROUPS)
                .toList();
        List<Series> series = new ArrayList<>();
        for (Replicates group : groups) {
            String name = groups.size() == 1
                    ? "learned"
                    : "learned " + (series.size() + 1) + " (" + Numbers.count(group.count(), "run") + ")";
            series.add(bars(name, series.size(), group.means(EFFORT)));
        }
        series.add(bars("predicted", Math.max(1, series.size()), game.first().get(PREDICTED_EFFORT)));
        long drawn = groups.stream().mapToLong(Replicates::count).sum();
        String note = game.count() == 1 ? "" : "Learned: means over runs that ended near the same equilibrium.";
        if (drawn < game.count()) {
            note += " Not drawn: " + Numbers.count(game.count() - drawn, "run") + " that ended unpaid or elsewhere.";
        }
        Figure.Labels labels = new Figure.Labels("Learned and predicted effort", "player", EFFORT_AXIS, note.strip())
                .shownAs(EFFORT_AXIS, "effort (% of the turn)");
        List<String> players = IntStream.rangeClosed(1, game.first().get(EFFORT).length)
                .mapToObj(Integer::toString)
                .toList();
        return new Figure.Plot("efforts", labels, series, players);
    }

    private static Series bars(String name, int colour, double[] efforts) {
        double[] percents = Arrays.stream(efforts).map(effort -> 100 * effort).toArray();
        return Series.of(name, Figure.Style.BARS, colour, Figure.places(efforts.length), percents);
    }
}
