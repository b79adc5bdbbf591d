package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.FloatMath.fma;
import static teamwork.learning.internal.Platform.FIRST;

import java.util.List;

/**
 * Stream 2: exact softmax draws that do not visit every arm, by rejection from a sum tree of two levels.
 *
 * <p>Arm j's true weight is {@code 2^(s* · Q_j)}, where the slope {@code s* = sharpness / Qmax} moves in every episode.
 * The tree keeps a stale slope s, in whole numbers {@code W_j ≥ p · 2^(s · (Q_j - origin))} whose mean is about p. An
 * update changes one W, and so one block's sum and one vector of running sums, which lies right after the block's values.
 * Whole numbers add exactly, so nothing drifts, and neither the vector width nor the size of a block can matter.
 *
 * <p>With U an upper bound on Qmax, let {@code s0 = min(s, sharpness / U)} and {@code θ = s0 / s}. Proposals come from the
 * envelope {@code θ · W_j + (1 - θ) · p}, which mixes the tree with the uniform distribution. By the inequality of the
 * means it lies over {@code p · 2^(s0 · (Q_j - origin))}, and so over {@code p · 2^(s0 · (Q_j - origin) - (s* - s0) · (U -
 * Q_j))}, which is a multiple of the true weight. Accepting by the ratio of that to the envelope leaves the exact
 * softmax, however stale s is. {@link Redraws} rebuilds the trees that reject too often.
 */
public final class SumTree implements Sampler {
    private static final int SCALAR_BLOCK = 8;

    /** Block sums are stored times 2^11, which leaves their low bits free to count up to 1,025 blocks. */
    static final int COUNT_BITS = 11;

    static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** Log weights are held from 0 to this. One that reaches it puts the total over {@link #MOST_TOTAL}, yet under 2^22. */
    static final float MOST_LOG_WEIGHT = 21;

    /** Times 2^{@link #COUNT_BITS}, it is under 2^32. */
    static final int MOST_TOTAL = 3 << 19;

    /** {@code arms · p}. It leaves the weights room to rise and to sink. */
    static final float USUAL_TOTAL = 0x1p18f;

    /** A cubic that lies over 2^f on [-1/2, 1/2], by at most 0.02%. */
    static final float OVER_0 = 1.0000281f;

    static final float OVER_1 = 0.6933303f;
    static final float OVER_2 = 0.24263538f;
    static final float OVER_3 = 0.05517719f;

    /** A running sum n is held as the float 2^23 + n, whose low bits are n. */
    static final float BIAS = 0x1p23f;

    static final int BIAS_BITS = bits(BIAS);

    /** Adding this rounds a weight up, and biases it. */
    static final float ROUND_UP = BIAS + 1;

    final Bandits bandits;
    final Schedules schedules;
    final int blocks;
    final int blockSize;
    final int blockBits;

    /** The cells whose block sums are interleaved: one vector. */
    final int width;

    final int widthBits;

    /** p, and its log. */
    final float meanWeight;

    final float logMeanWeight;

    /** Each block's weight less 1, so that taking blocks from a point also counts them. */
    final int[] blockSum;

    // One a cell.
    final int[] firstBlock;
    final int[] total;
    final float[] slope;
    final float[] origin;

    /** The tree is valid while its total is no more than this. */
    final int[] limit;

    // The draw in progress.
    final int[] random;
    final float[] theta;

    /**
     * A point of the tree's total, or the complement of an arm that was picked uniformly. Once the block is known, the bits
     * of the least running sum that lies past the point; 0 after a uniform pick, so that the arm stays.
     */
    final int[] point;

    /** The slot from which the arm is sought. */
    final int[] block;

    final float[] weight;
    final float[] logTrueWeight;

    /** The least true weight that is accepted: a random share of the envelope. */
    final float[] hurdle;

    final int[] flag;

    // The update in progress.
    final float[] newWeight;
    final int[] change;
    final int[] changedBlock;

    private final Indices all;
    private final TreePasses passes;

    private final Redraws redraws;

    SumTree(Kernel kernel, Bandits bandits, Schedules schedules, Generators generators) {
        int cells = schedules.of.length;
        this.bandits = bandits;
        this.schedules = schedules;

        passes = kernel.tree();
        width = kernel.lanes();
        widthBits = Integer.numberOfTrailingZeros(width);
        blockSize = bandits.inBlock + 1;
        blockBits = Integer.numberOfTrailingZeros(blockSize);
        blocks = bandits.rows / blockSize;
        meanWeight = USUAL_TOTAL / (float) bandits.arms;
        logMeanWeight = (float) FloatMath.exactLog2(meanWeight);
        blockSum = new int[FIRST + (cells - FIRST) * blocks];
        firstBlock = new int[cells];
        total = new int[cells];
        slope = new float[cells];
        origin = new float[cells];
        limit = new int[cells];

        random = generators.random;
        theta = new float[cells];
        point = new int[cells];
        weight = new float[cells];
        logTrueWeight = new float[cells];
        hurdle = new float[cells];
        block = new int[cells];
        all = Indices.range(FIRST, cells, width);
        flag = new int[cells];
        newWeight = new float[cells];
        change = new int[cells];
        changedBlock = new int[cells];
        redraws = new Redraws(this, passes, generators);
        for (int cell = FIRST; cell < cells; cell++) {
            firstBlock[cell] = Bandits.start(cell, width, blocks);
        }
    }

    /** The Q tables that a tree needs: in blocks of one vector. */
    static Bandits tables(Kernel kernel, int cells, int arms) {
        return Bandits.inBlocks(cells, arms, kernel.lanes() > 1 ? kernel.lanes() : SCALAR_BLOCK);
    }

    @Override
    public void start(int cell) {
        bandits.leader[cell] = bandits.best[cell];
        redraws.rebuild(cell);
    }

    @Override
    public List<Pass> drawing(Kernel kernel) {
        return List.of(
                new Pass("aim", () -> passes.aim(this, all)),
                new Pass("pick blocks", () -> passes.pickBlocks(this, all)),
                new Pass("pick arms", () -> passes.pickAllArms(this)),
                new Pass("weigh", () -> passes.weigh(this, all, weight)),
                new Pass("hurdles", () -> passes.hurdles(this, all)),
                new Pass("judge", () -> passes.judge(this, all)),
                new Pass("redraw", () -> redraws.settle(kernel)));
    }

    @Override
    public List<Pass> learning(Kernel kernel, Rewards rewards) {
        return List.of(
                new Pass("learn", () -> kernel.learnWithDither(bandits, rewards, schedules, random)),
                new Pass("reweigh", () -> passes.weigh(this, all, newWeight)),
                new Pass("changes", () -> passes.changes(this)),
                new Pass("store", () -> passes.store(this)),
                new Pass("block sums", this::addToBlockSums));
    }

    @Override
    public void invalidate(int cell) {
        limit[cell] = -1;
        bandits.leader[cell] = 0;
    }

    private void addToBlockSums() {
        for (int cell = FIRST; cell < change.length; cell++) {
            blockSum[changedBlock[cell]] += change[cell] << COUNT_BITS;
        }
    }

    float trueSlope(int cell, float best) {
        return Bandits.slope(schedules.sharpness[schedules.of[cell]], best);
    }

    void boundTrueWeight(int cell) {
        float value = bandits.value[cell];
        float gentle = theta[cell] * slope[cell];
        float log = fma(value - origin[cell], gentle, logMeanWeight);
        logTrueWeight[cell] = fma(trueSlope(cell, bandits.leader[cell]) - gentle, value - bandits.best[cell], log);
    }

    /** Flags the cell if its proposal is rejected or the tree is invalid. */
    void judge(int cell) {
        flag[cell] = bits(FloatMath.exp2(logTrueWeight[cell]) - hurdle[cell]) | (limit[cell] - total[cell]);
    }
}
