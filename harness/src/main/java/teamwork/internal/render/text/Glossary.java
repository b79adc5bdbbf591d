package teamwork.internal.render.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import teamwork.analysis.Quantity;
import teamwork.experiment.StandardColumns;

/** The sentences that say, under a table, what its less obvious columns mean. */
public final class Glossary {
    /** Says who counts as a worker in {@link teamwork.game.Roles}. */
    public static final String WORKER =
            "A worker gives more than 2% of their turn, or more than a quarter of the team's largest effort.";

    public static final String POINT = "A point is 1% of a turn.";

    public static final String REGRET =
            "Regret is the most that a player could gain by changing their effort alone, as a share of that better payoff.";

    private Glossary() {}

    /** Returns a sentence for each term that these quantities need explained. */
    public static List<String> of(List<Quantity> quantities) {
        Set<String> sentences = new LinkedHashSet<>();
        for (Quantity quantity : quantities) {
            sentences.addAll(of(quantity.column()));
        }
        return List.copyOf(sentences);
    }

    private static List<String> of(String column) {
        List<String> sentences = new ArrayList<>();
        if (column.startsWith("predicted_")) {
            sentences.add("Predicted values come from solving the game exactly.");
        }
        if (column.startsWith("played_")) {
            sentences.add(
                    "Played values are means over the last tenth of the episodes, in which players still try other efforts.");
        }
        if (column.contains("worker") || column.contains(StandardColumns.REGIME.name())) {
            sentences.add(WORKER);
        }
        if (column.contains(StandardColumns.WELFARE.name())) {
            sentences.add("Welfare is the sum of the players' payoffs.");
        }
        if (column.equals(StandardColumns.GAP.name())) {
            sentences.add("The gap is how far the furthest player's effort is from the nearest equilibrium. " + POINT);
        }
        if (column.equals(StandardColumns.REGRET.name())) {
            sentences.add(REGRET);
        }
        return sentences;
    }
}
