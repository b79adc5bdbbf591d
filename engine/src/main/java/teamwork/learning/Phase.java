package teamwork.learning;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import teamwork.game.Game;

/**
 * A later stretch of a {@link Run}, on a game of its own. A player who stays keeps what they have learned, and their count
 * of episodes, so their learning rate goes on falling. The temperature runs through its schedule anew.
 *
 * @param game what the team plays in this phase
 * @param learner how its players learn. It has the arms and the policy of the phase before, and a fixed length
 * @param origins for each player, their index in the phase before, from 0, or {@link #NEWCOMER}
 */
public record Phase(Game game, Learner learner, List<Integer> origins) {
    /** The origin of a player who starts with the learner's {@code initialQ}, and has played no episode. */
    public static final int NEWCOMER = -1;

    /** Checks that each player has an origin of their own. */
    public Phase {
        origins = List.copyOf(origins);
        Run.checkSettingsFit(learner, game);
        if (origins.size() != game.size()) {
            throw new IllegalArgumentException(origins.size() + " origins for " + game.size() + " players");
        }
        List<Integer> stayers =
                origins.stream().filter(origin -> origin != NEWCOMER).toList();
        if (stayers.stream().anyMatch(origin -> origin < 0)
                || Set.copyOf(stayers).size() < stayers.size()) {
            throw new IllegalArgumentException(
                    "the origins are " + origins + ", but each must be another player, or NEWCOMER");
        }
    }

    /** Returns the phase in which every player stays in their place. */
    public static Phase of(Game game, Learner learner) {
        return new Phase(game, learner, IntStream.range(0, game.size()).boxed().toList());
    }
}
