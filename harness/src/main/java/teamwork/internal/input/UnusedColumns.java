package teamwork.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.game.Game;

/** Finds the columns of a list that name a parameter, but that other columns leave without effect. */
record UnusedColumns(List<Variable> variables, List<ListedGame> games) {
    /**
     * Says so if the column {@code replicates} asks for another number of runs than the rows name. An export of which only some
     * runs were kept looks just like one whose column was changed, so this is never more than a warning.
     */
    Optional<String> replicates() {
        Map<Long, Set<Integer>> namedByAsked = games.stream()
                .filter(game -> game.unusedReplicates() != 1)
                .collect(Collectors.groupingBy(
                        ListedGame::unusedReplicates, Collectors.mapping(ListedGame::replicate, Collectors.toSet())));
        boolean differs = namedByAsked.entrySet().stream()
                .anyMatch(named -> named.getKey() != named.getValue().size());
        return differs
                ? Optional.of(
                        "the column replicates has no effect, since a row that names its replicate is that one run;"
                                + " to get that many runs, keep one row of each game and drop the column replicate")
                : Optional.empty();
    }

    /**
     * Says so if the players' own columns leave a column for the whole team without effect.
     *
     * @param teamSize gives the largest team that a row makes
     * @param flagged the variables that flags set
     */
    Optional<String> overruled(IntUnaryOperator teamSize, Set<Variable> flagged) {
        return variables.stream()
                .filter(variable -> variable.player() == 0 && variable.key().isPerPlayer())
                .map(Variable::key)
                .filter(key -> isOverruled(key, teamSize, flagged))
                .findFirst()
                .map(key -> key + " has no effect, since every player's own column overrides it; change "
                        + key.player(1) + " and the like, or drop those columns");
    }

    /** Whether a key's column for the whole team reaches no player, although it differs from some player's own column. */
    private boolean isOverruled(Key key, IntUnaryOperator teamSize, Set<Variable> flagged) {
        int ofTeam = variables.indexOf(key.all());
        int[] ofPlayer = IntStream.rangeClosed(1, Game.MOST_PLAYERS)
                .map(player -> variables.indexOf(key.player(player)))
                .toArray();
        boolean differs = false;
        for (int game = 0; game < games.size(); game++) {
            double[] values = games.get(game).values();
            int players = Double.isNaN(values[ofTeam]) ? 0 : teamSize.applyAsInt(game);
            for (int i = 0; i < players; i++) {
                if (ofPlayer[i] >= 0 && !Double.isNaN(values[ofPlayer[i]])) {
                    differs |= values[ofPlayer[i]] != values[ofTeam];
                } else if (!flagged.contains(key.player(i + 1))) {
                    return false;
                }
            }
        }
        return differs;
    }
}
