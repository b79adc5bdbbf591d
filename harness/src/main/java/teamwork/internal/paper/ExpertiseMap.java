package teamwork.internal.paper;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.lang3.StringUtils;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;

/** A heat map over the expertise of a pair's two players, as the paper draws them. */
final class ExpertiseMap {
    private ExpertiseMap() {}

    /** Returns the outcome of each pair. {@code game} says in words what the runs share, and the colour turns at the pass mark. */
    static Figure ofOutcome(String id, Method method, String game, double mark, Runs runs) {
        return of(id, labels(method, game, Words.OUTCOME_AXIS), mark, (one, other) -> runs.of(Pair.of(one, other))
                .outcome(method));
    }

    /** Returns the first player's effort in each pair. The colour turns at 50%. */
    static Figure ofEffort(String id, Method method, String game, Runs runs) {
        return of(
                id,
                labels(method, game, "effort of player 1 (%)"),
                50,
                (one, other) -> 100 * runs.of(Pair.of(one, other)).effortOfPlayerWith(one, method));
    }

    private static Figure.Labels labels(Method method, String game, String value) {
        return new Figure.Labels(
                        StringUtils.capitalize(method.label()),
                        "expertise of player 1",
                        "expertise of player 2",
                        "The task has " + game + ". Learners' values are means over runs.")
                .shownAs("value", value);
    }

    /** The value is a function of the first and the second player's expertise. The colour turns at {@code centre}. */
    private static Figure of(String id, Figure.Labels labels, double centre, DoubleBinaryOperator value) {
        int size = Pair.EXPERTISE.size();
        double[][] values = new double[size][size];
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                values[x][y] = value.applyAsDouble(Pair.EXPERTISE.get(x), Pair.EXPERTISE.get(y));
            }
        }
        List<String> levels = Pair.EXPERTISE.stream().map(Numbers::brief).toList();
        return new Figure.HeatMap(id, labels, levels, levels, values, centre);
    }
}
