package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.REGRET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Quantity;
import teamwork.analysis.Replicates;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.summary.GameProfiles;

/** The part of a page with a table for each of a few trained games. A single game also has a figure of its players' efforts. */
final class EachGame {
    private static final int MOST_GROUPS = 3;
    private static final String EFFORT_AXIS = "effort (%)";

    private EachGame() {}

    static void write(Results results, long games, Page page) {
        List<String> notes = new ArrayList<>();
        if (results.rows() > games) {
            notes.add("Runs that ended near different equilibria have a row each.");
            notes.add("± gives a 95% interval for the randomness of learning.");
        }
        notes.addAll(Glossary.of(Stream.of(GAP, REGRET).map(Quantity::of).toList()));
        String explanation = String.join(" ", notes);
        Map<String, Table> tables = GameProfiles.of(results);
        if (tables.size() > 1) {
            page.heading("Each game")
                    .text("Each table compares one game's learned efforts with its predicted ones. " + explanation);
            tables.forEach((title, table) -> page.subheading(title).table(table));
            return;
        }
        Page side = new Page();
        tables.forEach((title, table) -> side.subheading(title).table(table).text(explanation));
        page.heading("Each player's effort");
        Replicates.forEach(results, game -> page.beside(efforts(game), side));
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
