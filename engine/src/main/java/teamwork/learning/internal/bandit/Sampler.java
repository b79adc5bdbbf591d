package teamwork.learning.internal.bandit;

import java.util.List;
import teamwork.learning.internal.base.Pass;

/** A method of drawing arms from a policy. It also stores the updated values, since it may keep sums that depend on them. */
public interface Sampler {
    /** Tells the sampler of a cell's settings, once that cell has its first values. */
    void start(int cell, Bandit bandit);

    /** Returns the passes that turn each cell's random bits into its {@link Bandits#arm} and {@link Bandits#value}. */
    List<Pass> drawing();

    /** Returns the passes that write each cell's {@link Bandits#newValue} into its table. */
    List<Pass> storing();

    /** Tells the sampler that a cell's table has changed its unit, between a draw and its update. */
    void rescaled(int cell);

    /** Returns a cell's largest value, between episodes. It changes nothing, so that looking cannot disturb a later draw. */
    float qMax(int cell);

    /** Returns the mean of the arms that a cell's policy draws, between episodes. */
    double meanArm(int cell);
}
