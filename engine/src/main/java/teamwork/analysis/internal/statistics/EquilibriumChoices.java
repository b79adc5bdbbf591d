package teamwork.analysis.internal.statistics;

import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Rows;
import teamwork.game.Game;
import teamwork.game.Player;

/** Counts which equilibrium the learners ended nearest to, over the distinct runs of games that have several. */
public final class EquilibriumChoices {
    /** An equilibrium by its rank in potential. The collapse counts apart, unless it is the predicted equilibrium. */
    public enum Choice {
        PREDICTED,
        SECOND,
        THIRD,
        LATER,
        COLLAPSE
    }

    private static final List<Choice> BY_RANK = List.of(Choice.PREDICTED, Choice.SECOND, Choice.THIRD);

    /** Efforts that differ by less than this differ only by the solver's rounding. */
    private static final double SAME_EFFORT = 1e-6;

    private final DistinctRuns distinct = new DistinctRuns();
    private final Map<Choice, Long> counts = new EnumMap<>(Choice.class);
    private final Map<Choice, Long> countsButForSwaps = new EnumMap<>(Choice.class);
    private long runs;

    public void add(Row row) {
        if (row.get(EQUILIBRIA) > 1 && distinct.isNew(row)) {
            counts.merge(choice(row), 1L, Long::sum);
            runs++;
            boolean isSwapped = row.get(NEAREST_RANK) > 0 && isPredictedButForSwaps(row);
            countsButForSwaps.merge(isSwapped ? Choice.PREDICTED : choice(row), 1L, Long::sum);
        }
    }

    private static Choice choice(Row row) {
        int rank = (int) row.get(NEAREST_RANK);
        if (rank > 0 && isCollapse(row)) {
            return Choice.COLLAPSE;
        }
        return rank < BY_RANK.size() ? BY_RANK.get(rank) : Choice.LATER;
    }

    /** The collapse also stands for every profile that pays nothing, as one below a step grade's mark does. */
    private static boolean isCollapse(Row row) {
        double outcome = row.get(NEAREST_OUTCOME);
        return outcome == 0 || Rows.game(row).evaluation().logGrade(outcome) == Double.NEGATIVE_INFINITY;
    }

    /** Returns whether each kind of player has the same efforts at the nearest equilibrium as at the predicted one, in any order. */
    private static boolean isPredictedButForSwaps(Row row) {
        Game game = Rows.game(row);
        double[] nearest = row.get(NEAREST_EFFORT);
        double[] predicted = row.get(PREDICTED_EFFORT);
        return IntStream.range(0, game.size())
                .mapToObj(game::player)
                .distinct()
                .allMatch(
                        kind -> MathArrays.distanceInf(effortsOf(kind, game, nearest), effortsOf(kind, game, predicted))
                                < SAME_EFFORT);
    }

    private static double[] effortsOf(Player kind, Game game, double[] efforts) {
        return IntStream.range(0, game.size())
                .filter(player -> game.player(player).equals(kind))
                .mapToDouble(player -> efforts[player])
                .sorted()
                .toArray();
    }

    /** Returns the runs of a later rank whose equilibrium is the predicted one with equal players in each other's roles. */
    public long swapped() {
        return countButForSwaps(Choice.PREDICTED) - count(Choice.PREDICTED);
    }

    /** Returns the runs of a choice, where the {@link #swapped} runs count as predicted and not under their own ranks. */
    public long countButForSwaps(Choice choice) {
        return countsButForSwaps.getOrDefault(choice, 0L);
    }

    public long count(Choice choice) {
        return counts.getOrDefault(choice, 0L);
    }

    public long runs() {
        return runs;
    }
}
