package teamwork.learning;

import java.util.Arrays;
import java.util.List;

/**
 * What a player has learned before a {@link Run} starts.
 *
 * @param q the value of each arm, in units of payoff. A value below 1e-20 of the largest counts as 0
 * @param episodes the episodes that the player has played, which is the t at which their learning rate starts
 */
public record Experience(List<Double> q, long episodes) {
    /** Checks that no value is negative or infinite. */
    public Experience {
        q = List.copyOf(q);
        for (double value : q) {
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("a Q is " + value + ", but must be finite and 0 or more");
            }
        }
        if (episodes < 0) {
            throw new IllegalArgumentException("episodes is " + episodes + ", but must be 0 or more");
        }
    }

    /** Returns the experience of a player with this Q table, such as {@link Learned#q} gives. */
    public static Experience of(double[] q, long episodes) {
        return new Experience(Arrays.stream(q).boxed().toList(), episodes);
    }
}
