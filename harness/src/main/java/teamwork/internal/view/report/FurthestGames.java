package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.REGRET;

import teamwork.analysis.internal.runs.Replicates;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The games whose runs ended furthest from any equilibrium. */
final class FurthestGames {
    private static final int MOST_GROUPS = 4;

    private FurthestGames() {}

    static void write(RunsDigest digest, Page page) {
        if (digest.games().furthest().isEmpty()) {
            return;
        }
        Table table = new Table(
                "game",
                "parameters",
                "runs",
                "learned efforts (%)",
                "nearest equilibrium (%)",
                "gap (points)",
                "regret (%)");
        for (Replicates game : digest.games().furthest()) {
            addGame(game, Words.game(digest.results(), game.first()), table);
        }
        Page part = new Page()
                .text(
                        "A game has a row for each equilibrium that its runs ended nearest to, with the means over those runs."
                                + " The gap is how far the efforts lie from that equilibrium, and the regret is what that costs."
                                + " A large gap can go with little regret: learners choose among a fixed set of efforts, and can come to rest"
                                + " where none of those does better, away from any exact equilibrium.")
                .table(table);
        page.folded("Show the games that ended furthest from equilibrium", part);
    }

    /** Only a game's first row names the game. */
    private static void addGame(Replicates game, String parameters, Table table) {
        long runsShown = 0;
        for (Replicates group : game.reached().stream().limit(MOST_GROUPS).toList()) {
            table.add(
                    runsShown == 0 ? Long.toString(game.first().get(GAME)) : "",
                    runsShown == 0 ? parameters : "",
                    Numbers.count(group.count()),
                    group.areUnpaid() ? "none: unpaid" : Numbers.percents(group.means(EFFORT)),
                    group.areUnpaid() ? "-" : Numbers.percents(group.means(NEAREST_EFFORT)),
                    Numbers.percent(group.mean(GAP)),
                    Numbers.fixed(100 * group.mean(REGRET), 2));
            runsShown += group.count();
        }
        if (runsShown < game.count()) {
            table.add("", "", Numbers.count(game.count() - runsShown), "ended elsewhere", "", "", "");
        }
    }
}
