package teamwork.learning.internal;

/** The part of a {@link Kernel} that draws for stream 1, by the method of {@link Sweep}. */
public interface SweepPasses {

    /** Sets the slope and base of each cell's envelope from the bound on its Qmax. */
    void setSlope(Sweep sampler);

    /** Sweeps one vector of Q tables for the envelope's running sums and the exact Qmax. */
    void sweep(Sweep sampler, int firstCell);

    /** Picks a block for each cell of one vector. */
    void pickBlocks(Sweep sampler, int firstCell);

    /** Reads the values in those blocks. */
    void fetch(Sweep sampler, int firstCell);

    /** Picks the arm within each block, and a point of its envelope weight. */
    void pickArms(Sweep sampler);

    /** Sets each cell's true slope and peak, and the log of its proposed arm's true weight. */
    void logTrueWeights(Sweep sampler);

    /** Flags the cells whose proposal is rejected. */
    void judge(Sweep sampler);
}
