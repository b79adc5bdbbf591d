package teamwork.experiment;

import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Gives a {@link Setting} its value once the rest of the game is known. A {@linkplain Setting#formula formula} is a rule, and so is
 * the draw of {@linkplain Axis#eachPlayer() each player's own value}.
 *
 * @since 2.0.0
 */
public interface Rule {
    /**
     * Returns the value.
     *
     * @param player whose value is wanted, counted from 1; 0 for a parameter that a game has only once
     * @param numbers gives the value of each of the {@link #names}
     */
    double value(int player, ToDoubleFunction<String> numbers);

    /** Returns the numbers of the game on which the value depends. */
    Set<String> names();

    /** Returns whether the value can differ from player to player. If not, it is asked for once, for the player 0. */
    boolean isPersonal();
}
