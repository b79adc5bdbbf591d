package teamwork.learning.internal.bandit;

import java.util.List;
import java.util.OptionalDouble;
import teamwork.learning.internal.base.Pass;

/** A policy at work in one batch: how it draws, how it learns, and what can be read out of it. */
public interface Sampler {
    /** Tells the sampler of a cell's settings and memory, once that cell has its first values. */
    void start(int cell, Bandit bandit);

    /** Returns the passes that turn each cell's random bits into its {@link Bandits#arm} and {@link Bandits#value}. */
    List<Pass> drawing();

    /** Returns the passes that find each cell's {@link Bandits#newValue} from its reward, and write it into its table. */
    List<Pass> learning();

    /** Tells the sampler that a cell has changed its unit, between a draw and its update. */
    default void rescaled(int cell) {}

    /** Returns a cell's largest value, between episodes. It changes nothing, so that looking cannot disturb a later draw. */
    float qMax(int cell);

    /** Returns the mean of the arms that a cell's policy draws, between episodes, or nothing if that has no formula. */
    OptionalDouble meanArm(int cell);

    /** Returns the times that each of a cell's arms was drawn, or no numbers if the policy does not count them. */
    default int[] counts(int cell) {
        return Memory.EMPTY.counts();
    }
}
