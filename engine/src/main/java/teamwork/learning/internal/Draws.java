package teamwork.learning.internal;

/** The part of a {@link Kernel} that carries out the method of {@link Sampler}. */
public interface Draws {
    /** Draws 32 random bits a cell. */
    void roll(Streams streams, int[] random);

    /** Sets the slope and base of each cell's envelope from the bound on its Qmax. */
    void tilt(Sampler sampler);

    /** Sweeps one vector of Q tables for the envelope's running sums and the exact Qmax. */
    void sweep(Sampler sampler, int firstCell);

    /** Picks a block for each cell of one vector. */
    void pickBlocks(Sampler sampler, int firstCell);

    /** Reads the values in those blocks. */
    void fetch(Sampler sampler, int firstCell);

    /** Picks the arm within each block, and a point of its envelope weight. */
    void pickArms(Sampler sampler);

    /** Sets each cell's true slope and crest, and the log of its proposed arm's true weight. */
    void logTrueWeights(Sampler sampler);

    /** Flags the cells whose proposal is rejected. */
    void judge(Sampler sampler);
}
