package teamwork.learning.internal;

/**
 * The arithmetic of an episode, as small branch-free passes from arrays to arrays; {@link Batch} puts them in order.
 * {@link ScalarKernel} states each plainly and {@link VectorKernel} rounds the same way, so they give the same bits.
 */
public interface Kernel {
    /** The floats in a vector: a power of two. Batches are padded to a multiple of it, so that no pass has a tail. */
    int lanes();

    SweepPasses sweep();

    TreePasses tree();

    InversionPasses inversion();

    /** Draws 32 random bits a cell. */
    void roll(Generators generators);

    /** Replaces each value x by 2^x. */
    void exp2(float[] values);

    /** Replaces each value x by log2(x + offset), or by {@link FloatMath#LOG_ZERO} if that sum is 0. */
    void log2(float[] values, float offset);

    /** Lists the indices whose flag is negative, in any order, and returns how many. The flags are used up. */
    int list(int[] flags, int[] listed);

    /** Each player's effort and share of free time. */
    void split(Rewards rewards, Bandits drawn);

    /** Each player's weighted log contribution, and each team's dominant one. */
    void findPivots(Rewards rewards);

    /** The log of each player's term of the outcome, relative to the dominant one. */
    void logPowers(Rewards rewards);

    /** Adds up each team's terms, in the order of its players. */
    void sumPowers(Rewards rewards);

    /** In place of those three, for pairs: each team's dominant term, and the log of the other relative to it. */
    void comparePairs(Rewards rewards);

    /** Each team's log outcome, and its log grade under the step and linear grades. */
    void logOutcomes(Rewards rewards);

    /** Adds the logistic grade's slope to the log grade, and finds the log of its tail. */
    void logGrades(Rewards rewards);

    /** The logs of {@link Rewards#rungTerm}. */
    void logRungs(Rewards rewards);

    /** Sets the tail so that {@code 1 / (1 + tail) = Σ logistic(z_k) / 2^min(z_0, 0)}. */
    void sumRungs(Rewards rewards);

    /** Each player's log payoff in the unit of their Q table. Flags the cells that need another unit, and returns whether any does. */
    boolean logRewards(Rewards rewards, Bandits bandits);

    /** Sets each team's learning rate for this episode and the log of its sharpness for the next. */
    void cool(Schedules schedules, float episode);

    /** Moves each drawn arm's value towards its reward, and raises the bound on Qmax to it. */
    void learn(Bandits bandits, Rewards rewards, Schedules schedules);

    /**
     * The same for stream 2, which keeps the leader too. Noise of half an ulp either way makes the rounding unbiased, so that
     * steps below an ulp still add up.
     */
    void learnWithDither(Bandits bandits, Rewards rewards, Schedules schedules, int[] random);

    /** Brings each reward that is below its arm's value nearer to it, to {@code hysteresis} of the distance. */
    void softenLosses(Bandits bandits, Rewards rewards, Schedules schedules);
}
