package teamwork.learning.internal;

import java.util.List;

/** A method of drawing arms. It also makes the updates, since it may keep sums that depend on the values. */
interface Sampler {
    /** The passes that leave each cell's {@link Bandits#slot} and {@link Bandits#value}. */
    List<Pass> drawing(Kernel kernel);

    /** The passes that move each drawn arm's value towards its reward, and store it. */
    List<Pass> learning(Kernel kernel, Rewards rewards);

    /** A cell has its first values. */
    default void start(int cell) {}

    /** All of a cell's values have changed. */
    default void invalidate(int cell) {}
}
