package teamwork.internal.view.summary;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;
import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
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
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** One game's efforts side by side: those learned at each equilibrium that its runs reached, and those predicted. */
public final class GameProfiles {
    public static final String INTERVALS =
            "± gives a 95% interval for the randomness of learning. Runs that are all equal give none.";

    private static final int MOST_GROUPS = 8;

    private final Replicates game;
    private final Row first;
    private final Display outcome;
    private final Table table = new Table("", "effort of each player (%)", "outcome", "pass rate (%)", "");

    private GameProfiles(Replicates game, Display outcome) {
        this.outcome = outcome;
        this.game = game;
        first = game.first();
    }

    public static Table table(Replicates game, Results results) {
        return new GameProfiles(game, Display.of(Quantity.of(OUTCOME), results)).table();
    }

    /** Returns what the words in the tables mean. */
    static List<String> notes(Results results) {
        List<String> notes = new ArrayList<>(List.of("A learned effort is the one that the player found best."));
        if (results.rows() > 1) {
            notes.add(INTERVALS);
        }
        notes.addAll(Glossary.of(
                Stream.of(PREDICTED_OUTCOME, GAP, REGRET).map(Quantity::of).toList()));
        return notes;
    }

    private Table table() {
        long runsShown = 0;
        for (Replicates group : game.reached().stream().limit(MOST_GROUPS).toList()) {
            addGroup(group);
            runsShown += group.count();
        }
        if (runsShown < game.count()) {
            table.add(
                    "not shown", "", "", "", Numbers.count(game.count() - runsShown, "run") + " that ended elsewhere");
        }
        if (first.block().holds(LOGIT_GAP)) {
            addRestPoint();
        }
        long equilibria = first.get(EQUILIBRIA);
        table.add(
                "predicted",
                Numbers.percents(first.get(PREDICTED_EFFORT)),
                outcome.text(first.get(PREDICTED_OUTCOME)),
                rate(first.get(PREDICTED_PASSED) ? 1 : 0),
                equilibria > 1 ? "one of " + Numbers.count(equilibria) + " equilibria" : "");
        return table;
    }

    private void addGroup(Replicates group) {
        if (group.areUnpaid()) {
            table.add(name("unpaid", group), "-", "-", "-", "a grade of 0, with no reward in sight");
            return;
        }
        table.add(
                name("learned", group),
                Numbers.percents(group.means(EFFORT)),
                outcome.brief(group.estimate(OUTCOME)),
                rate(group.mean(PASSED)),
                "gap " + Numbers.percent(group.mean(GAP)) + " points, regret "
                        + Numbers.fixed(100 * group.mean(REGRET), 2) + "%");
        if (group.playedApart()) {
            table.add(
                    "  played",
                    Numbers.percents(group.means(PLAYED_EFFORT)),
                    outcome.brief(group.estimate(PLAYED_OUTCOME)),
                    rate(group.mean(PLAYED_PASS_RATE)),
                    "in the last tenth of the episodes");
        }
        double[] predicted = first.get(PREDICTED_EFFORT);
        if (predicted.length > 0 && !Arrays.equals(predicted, group.means(NEAREST_EFFORT))) {
            table.add(
                    "  nearest equilibrium",
                    Numbers.percents(group.means(NEAREST_EFFORT)),
                    outcome.text(group.mean(NEAREST_OUTCOME)),
                    "",
                    hasSeveralNearest(group) ? "a mean, as each run has its own" : "");
        }
    }

    private static String rate(double share) {
        return Numbers.fixed(100 * share, 0);
    }

    private static boolean hasSeveralNearest(Replicates group) {
        return IntStream.range(0, group.means(EFFORT).length)
                .anyMatch(player -> group.spread(NEAREST_EFFORT.name(), player) > 0);
    }

    private String name(String word, Replicates group) {
        if (game.count() == 1) {
            return word;
        }
        String all = Numbers.count(game.count(), "run");
        String runs = group.count() == game.count() ? all : Numbers.count(group.count()) + " of " + all;
        return word + (group.areUnpaid() || group.count() == 1 ? ", " : ", mean of ") + runs;
    }

    private void addRestPoint() {
        double gap = game.mean(LOGIT_GAP);
        table.add(
                "logit rest point",
                Numbers.percents(first.get(LOGIT_EFFORT)),
                "",
                "",
                Double.isNaN(gap)
                        ? "not found"
                        : "the policies' mean efforts are " + Numbers.percent(gap) + " points off");
    }
}
