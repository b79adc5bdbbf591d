package teamwork.experiment;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;

import org.apache.commons.math3.util.FastMath;
import teamwork.experiment.internal.Rows;
import teamwork.game.Game;
import teamwork.game.Player;

/** The highest value that some built-in columns can take in a row's game. */
final class Ceilings {
    private Ceilings() {}

    /** The outcome is highest when everyone works the whole turn. */
    static double outcome(Row row, int item) {
        return Rows.describesGame(row) ? game(row).bestOutcome() : Double.POSITIVE_INFINITY;
    }

    /** More outcome never lowers the grade, so the best grade is that of the best outcome. */
    static double grade(Row row, int item) {
        return Rows.describesGame(row) ? bestGrade(game(row)) : Double.POSITIVE_INFINITY;
    }

    /** No player gets more than a whole free turn with the best grade: {@code (leisure · turn)^alpha · σ(best outcome)}. */
    static double payoff(Row row, int player) {
        if (!Rows.describesGame(row) || player >= row.number(Key.PLAYERS)) {
            return Double.POSITIVE_INFINITY;
        }
        return bestPayoff(game(row), player);
    }

    /** The welfare is at most the sum of the players' ceilings. */
    static double welfare(Row row, int item) {
        if (!Rows.describesGame(row)) {
            return Double.POSITIVE_INFINITY;
        }
        Game game = game(row);
        double sum = 0;
        for (int player = 0; player < game.size(); player++) {
            sum += bestPayoff(game, player);
        }
        return sum;
    }

    /** At most every player works. */
    static double workers(Row row, int item) {
        return Rows.describesGame(row) ? Rows.players(row) : Double.POSITIVE_INFINITY;
    }

    private static double bestPayoff(Game game, int player) {
        Player own = game.player(player);
        return FastMath.pow(own.leisure() * game.turn(), own.alpha()) * bestGrade(game);
    }

    /** A run that chooses its own length stops at {@code max_episodes}. */
    static double episodes(Row row, int item) {
        return row.get(AUTO_EPISODES) ? row.number(Key.MAX_EPISODES) : row.number(Key.EPISODES);
    }

    private static double bestGrade(Game game) {
        return game.evaluation().grade(game.bestOutcome());
    }

    private static Game game(Row row) {
        return row.block().game(row.index());
    }
}
