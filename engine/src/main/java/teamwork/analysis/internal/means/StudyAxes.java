package teamwork.analysis.internal.means;

import static teamwork.experiment.StandardColumns.GAME;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.experiment.Key;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;

/**
 * The shape of a study, and the part of it that some results hold. That tells which conditions lack games, and which pool games that
 * were drawn.
 *
 * @param axes the axes, of which the last varies fastest. The rows of a list make one axis
 * @param firstGame the first game that the results hold
 * @param lastGame the last game that they hold
 * @param players the size of the largest team
 * @param pinned the names of the columns that a filter holds to one value
 */
public record StudyAxes(List<Extent> axes, long firstGame, long lastGame, int players, Set<String> pinned) {
    /** The axes of results that are taken as they come: whole, and with no game drawn. */
    public static final StudyAxes NONE = new StudyAxes(List.of(), 0, 0, 1, Set.of());

    /** An axis: what it varies, its number of points, and whether those are a sample of all that it could have had. */
    public record Extent(List<Variable> variables, long size, boolean isDrawn) {}

    /** Returns the axes of a whole study. */
    public static StudyAxes of(Study study) {
        List<Variable> ofPhases = study.bounds().phaseAxes();
        List<Extent> axes = study.axes().stream()
                .map(axis -> new Extent(
                        axis.point(0).stream()
                                .map(Setting::variable)
                                .map(own -> !own.hasPhase() && ofPhases.contains(own.inPhase(0)) ? own.inPhase(0) : own)
                                .toList(),
                        axis.size(),
                        !axis.ranges().isEmpty()))
                .toList();
        return new StudyAxes(axes, 0, study.games() - 1, study.bounds().players(), Set.of());
    }

    /** Returns whether the conditions of these factors pool several points of an axis. Seeds and the like only add runs to a game. */
    private boolean pools(Extent axis, List<RowFactor> factors) {
        Set<String> fixed = new HashSet<>(pinned);
        factors.stream().filter(factor -> !factor.isBinned()).forEach(factor -> fixed.add(factor.toString()));
        return !fixed.contains(GAME.name())
                && axis.variables.stream()
                        .filter(variable -> Survey.tellsGamesApart(variable) && variable.key() != Key.MAX_EPISODES)
                        .anyMatch(variable -> !isAmong(variable, fixed));
    }

    private boolean isAmong(Variable variable, Set<String> names) {
        Key key = variable.key();
        return names.contains(variable.toString())
                || names.contains(variable.ofPlayer(0).toString())
                || (key.isPerPlayer()
                        && IntStream.rangeClosed(1, players)
                                .allMatch(player ->
                                        names.contains(variable.ofPlayer(player).toString())));
    }

    /**
     * Returns the test of whether a game's condition lacks other games. The results hold consecutive games, so it lacks some just if
     * the first or the last point of its pooled axes leads outside them.
     */
    LongPredicate lacksGames(List<RowFactor> factors) {
        double games = axes.stream().mapToDouble(axis -> (double) axis.size).reduce(1, (a, b) -> a * b);
        if (firstGame == 0 && (double) lastGame >= games - 1) {
            return game -> false;
        }
        int[] pooled = IntStream.range(0, axes.size())
                .filter(axis -> pools(axes.get(axis), factors))
                .toArray();
        return game -> {
            long first = game;
            long last = game;
            for (int axis : pooled) {
                long point = pointOf(game, axis);
                first -= point * stride(axis);
                last += (axes.get(axis).size - 1 - point) * stride(axis);
            }
            return first < firstGame || last > lastGame;
        };
    }

    /** Returns what gives the draw of each game, if the conditions of these factors pool draws. */
    Optional<LongUnaryOperator> draws(List<RowFactor> factors) {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis).isDrawn && pools(axes.get(axis), factors))
                .<LongUnaryOperator>mapToObj(axis -> game -> pointOf(game, axis))
                .findFirst();
    }

    private long pointOf(long game, int axis) {
        return game / stride(axis) % axes.get(axis).size;
    }

    /** Returns the number of games from one point of an axis to the next. */
    private long stride(int axis) {
        long stride = 1;
        for (int faster = axis + 1; faster < axes.size(); faster++) {
            stride *= axes.get(faster).size;
        }
        return stride;
    }
}
