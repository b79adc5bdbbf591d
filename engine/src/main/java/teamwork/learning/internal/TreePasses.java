package teamwork.learning.internal;

/** The part of a {@link Kernel} that draws for stream 2, by the method of {@link SumTree}. */
public interface TreePasses {
    /** Mixes the tree with the uniform distribution, and picks a point of the one or an arm of the other. */
    void aim(SumTree tree, Indices vectors);

    /** Finds the block that holds each point, and what remains of the point there. */
    void pickBlocks(SumTree tree, Indices vectors);

    /** Finds the arm that holds each point, and reads its value. */
    void pickArms(SumTree tree, Indices cells);

    /** The same for every cell, without the cost of a list. */
    void pickAllArms(SumTree tree);

    /** The tree's weight for each cell's {@link Bandits#value}. */
    void weigh(SumTree tree, Indices vectors, float[] weights);

    /** Each proposal's hurdle, and a lower bound on the log of its true weight, which is exact where Qmax is known. */
    void hurdles(SumTree tree, Indices vectors);

    /** Flags the cells whose proposal is not accepted. */
    void judge(SumTree tree, Indices vectors);

    /** Finds each change of weight and its block, and adds it to the total. */
    void changes(SumTree tree);

    /** Stores each new value, and adds its change of weight to the running sums of its block, from that arm on. */
    void store(SumTree tree);

    /** One cell's Qmax. */
    float largest(Bandits bandits, int cell);

    /** Writes the weight of each of one cell's arms in place of its running sum. */
    void weighArms(SumTree tree, int cell);

    /** Turns those weights into each block's running sums. */
    void accumulate(SumTree tree, int cell);
}
