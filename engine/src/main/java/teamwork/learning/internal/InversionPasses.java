package teamwork.learning.internal;

/** The part of a {@link Kernel} that draws by {@link Inversion}. */
public interface InversionPasses {
    /** Each cell's exact Qmax. */
    void findBest(Bandits bandits);

    /** The running sums of {@code 2^(slope · (Q - Qmax))}. */
    void sumSoftmax(Inversion inversion);

    /** The running sums of {@code epsilon / arms}, plus {@code 1 - epsilon} shared among the arms of highest Q. */
    void sumGreedy(Inversion inversion);

    /** The first arm whose running sum reaches a point of the total. That point is never 0, so no arm of weight 0 is drawn. */
    void invert(Inversion inversion);
}
