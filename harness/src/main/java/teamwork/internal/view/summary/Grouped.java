package teamwork.internal.view.summary;

import java.util.List;
import teamwork.analysis.Factor;
import teamwork.analysis.Variation;
import teamwork.experiment.Key;
import teamwork.experiment.StandardColumns;
import teamwork.internal.results.Results;

/**
 * How {@code summary} groups the runs of some results into conditions.
 *
 * @param varied what varies in the results
 * @param factors what tells the conditions apart
 * @param tellsGamesApart whether no condition holds two games, so that a condition is finished when its game is
 */
record Grouped(List<Variation> varied, List<Factor> factors, boolean tellsGamesApart) {
    /** Groups by these factors, or by all that vary if none are given. */
    static Grouped of(Results results, List<Factor> asked) {
        List<Variation> varied = Variation.find(results, results.plan().study().varied());
        List<Factor> all = varied.stream().map(Variation::factor).toList();
        List<Factor> factors = asked.isEmpty() ? all : asked;
        List<String> names = factors.stream().map(Factor::toString).toList();
        boolean byAllThatVary = all.stream().allMatch(factor -> names.contains(factor.toString()));
        boolean seedVaries = results.plan().study().varied().contains(Key.SEED.all());
        return new Grouped(
                varied, factors, names.contains(StandardColumns.GAME.name()) || (byAllThatVary && !seedVaries));
    }

    List<Factor> variedFactors() {
        return varied.stream().map(Variation::factor).toList();
    }

    /** Returns whether the conditions are too many to hold, and can be handed over one game at a time. */
    boolean streams(Results results, int mostConditions) {
        if (!tellsGamesApart || results.rows() <= mostConditions) {
            return false;
        }
        long first = results.row(0).get(StandardColumns.GAME);
        long games = results.row(results.rows() - 1).get(StandardColumns.GAME) - first + 1;
        boolean splitsGames = factors.stream().anyMatch(Factor::isResult);
        return splitsGames || games > mostConditions;
    }
}
