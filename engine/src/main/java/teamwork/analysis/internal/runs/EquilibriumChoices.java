package teamwork.analysis.internal.runs;

import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.experiment.Row;
import teamwork.game.Game;
import teamwork.game.Player;

/** Counts which equilibrium the learners ended nearest to, over the distinct runs of games that have several. */
@SuppressWarnings("EnumOrdinal") // The places index counts in memory, and are never stored.
public final class EquilibriumChoices implements Statistic {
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

    private final long[] counts = new long[Choice.values().length];
    private final long[] countsButForSwaps = new long[counts.length];
    private long runs;

    @Override
    public Part gather(BlockReader rows) {
        double[] equilibria = rows.values(EQUILIBRIA);
        double[] ranks = rows.values(NEAREST_RANK);
        @Nullable Choice[] choices = new Choice[rows.size()];
        boolean[] swapped = new boolean[rows.size()];
        for (int game = 0; game < rows.games(); game++) {
            boolean hasChoice = equilibria[rows.start(game)] > 1 && !rows.unpayableGames()[game];
            for (int row = rows.start(game); hasChoice && row < rows.end(game); row++) {
                int rank = (int) ranks[row];
                choices[row] = rank == 0 ? Choice.PREDICTED : laterChoice(rank, rows.game(game), rows.row(row));
                swapped[row] = rank > 0 && isPredictedButForSwaps(rows.game(game), rows.row(row));
            }
        }
        return marks -> {
            for (int row = 0; row < choices.length; row++) {
                Choice choice = choices[row];
                if (choice != null && !marks.isCopy(row)) {
                    runs++;
                    counts[choice.ordinal()]++;
                    countsButForSwaps[(swapped[row] ? Choice.PREDICTED : choice).ordinal()]++;
                }
            }
        };
    }

    /** The collapse also stands for every profile that pays nothing, as one below a step grade's mark does. */
    private static Choice laterChoice(int rank, Game game, Row row) {
        double outcome = row.get(NEAREST_OUTCOME);
        if (outcome == 0 || game.evaluation().logGrade(outcome) == Double.NEGATIVE_INFINITY) {
            return Choice.COLLAPSE;
        }
        return rank < BY_RANK.size() ? BY_RANK.get(rank) : Choice.LATER;
    }

    /** Returns whether each effort is given by as many players of each kind at the nearest equilibrium as at the predicted one. */
    private static boolean isPredictedButForSwaps(Game game, Row row) {
        double[] nearest = row.get(NEAREST_EFFORT);
        double[] predicted = row.get(PREDICTED_EFFORT);
        for (int player = 0; player < nearest.length; player++) {
            Player kind = game.player(player);
            if (giving(nearest[player], kind, game, nearest) != giving(nearest[player], kind, game, predicted)) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many players of a kind give an effort in a profile. */
    private static int giving(double effort, Player kind, Game game, double[] efforts) {
        int players = 0;
        for (int player = 0; player < efforts.length; player++) {
            if (Math.abs(efforts[player] - effort) < SAME_EFFORT
                    && game.player(player).equals(kind)) {
                players++;
            }
        }
        return players;
    }

    /** Returns the runs of a later rank whose equilibrium is the predicted one with equal players in each other's roles. */
    public long swapped() {
        return countButForSwaps(Choice.PREDICTED) - count(Choice.PREDICTED);
    }

    /** Returns the runs of a choice, where the {@link #swapped} runs count as predicted and not under their own ranks. */
    public long countButForSwaps(Choice choice) {
        return countsButForSwaps[choice.ordinal()];
    }

    public long count(Choice choice) {
        return counts[choice.ordinal()];
    }

    public long runs() {
        return runs;
    }
}
