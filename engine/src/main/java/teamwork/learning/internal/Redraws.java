package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.SumTree.BLOCK;

import java.util.Arrays;

/**
 * Finishes the draws that a {@link SumTree} has flagged, and rebuilds a tree once its rejections have cost about as much as
 * that does. Each round draws again for the vectors that hold a rejected cell, and keeps the result for those cells alone.
 */
final class Redraws {
    /** A rebuild comes when Qmax has strayed, so the new slope keeps this share of the old one's distance from the true. */
    private static final float INERTIA = 0.15f;

    /** Unless that is further from the true slope than this share of it. */
    private static final float MOST_LAG = 0.1f;

    /** A rebuild costs as much as this many rejections, and one more for every {@link #BLOCKS_PER_REJECTION}. */
    private static final int LEAST_PATIENCE = 4;

    private static final int BLOCKS_PER_REJECTION = 8;

    private final SumTree tree;
    private final Bandits bandits;
    private final TreePasses passes;
    private final Generators generators;
    private final Indices cells;
    private final Indices vectors;
    private final long[] lastListed;
    private long round;

    /** One round, as a list for the reason that {@link Pass} gives. */
    private final Runnable[] steps;

    private final int[] chosen;

    /** The rejections left until a rebuild. */
    private final int[] patience;

    Redraws(SumTree tree, TreePasses passes, Generators generators) {
        this.tree = tree;
        this.passes = passes;
        this.generators = generators;
        bandits = tree.bandits;
        int size = tree.schedules.of.length;
        cells = new Indices(size);
        vectors = new Indices(size);
        lastListed = new long[size];
        chosen = new int[size];
        patience = new int[size];
        steps = new Runnable[] {
            this::rebuildWhereDue,
            this::roll,
            () -> passes.aim(tree, vectors),
            () -> passes.pickBlocks(tree, vectors),
            () -> passes.pickArms(tree, cells),
            () -> passes.weigh(tree, vectors, tree.weight),
            () -> passes.logTrueWeights(tree, vectors),
            () -> passes.judge(tree, vectors),
            this::keepFlagged
        };
    }

    void settle(Kernel kernel) {
        cells.count = kernel.list(tree.flag, cells.items);

        // Listing has used the flags up.
        for (int i = 0; i < cells.count; i++) {
            tree.flag[cells.items[i]] = -1;
        }
        judgeByQmax();
        while (cells.count > 0) {

            for (Runnable step : steps) {
                step.run();
            }
        }
    }

    /** Where Qmax was only bounded, a flag proves nothing. */
    private void judgeByQmax() {
        int unsure = 0;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            chosen[unsure] = cell;
            unsure += bits(bandits.leader[cell] - bandits.best[cell]) >>> 31;
        }
        for (int i = 0; i < unsure; i++) {
            int cell = chosen[i];
            bandits.leader[cell] = passes.largest(bandits, cell);
            bandits.best[cell] = bandits.leader[cell];
        }
        for (int i = 0; i < unsure; i++) {
            tree.boundTrueWeight(chosen[i]);
            tree.judge(chosen[i]);
        }
        keepFlagged();
    }

    private void keepFlagged() {
        int kept = 0;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            cells.items[kept] = cell;
            kept += tree.flag[cell] >>> 31;
        }
        cells.count = kept;
    }

    /** Draws new random bits, and lists each vector that has a rejected cell once. */
    private void roll() {
        int count = 0;
        round++;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            tree.random[cell] = generators.next(cell);
            int first = cell - ((cell - Platform.FIRST) & (tree.width - 1));
            vectors.items[count] = first;
            count += (int) ((lastListed[first] - round) >>> 63);
            lastListed[first] = round;
        }
        vectors.count = count;
    }

    private void rebuildWhereDue() {
        int due = 0;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            chosen[due] = cell;
            due += (--patience[cell] | (tree.limit[cell] - tree.total[cell])) >>> 31;
        }
        for (int i = 0; i < due; i++) {
            rebuild(chosen[i]);
        }
    }

    /** Needs the leader to be Qmax. */
    void rebuild(int cell) {

        float best = bandits.leader[cell];
        float trueSlope = tree.trueSlope(cell, best);
        float lag = (tree.slope[cell] / trueSlope - 1) * INERTIA;
        float slope = Math.abs(lag) < MOST_LAG ? trueSlope * (1 + lag) : trueSlope;
        // The best arm weighs from p to arms · p. The old tree is a good guess of where, and one correction is enough.
        float height = tree.slope[cell] * (best - tree.origin[cell]) - logSurplus(tree.total[cell]);
        height = Math.max(0, Math.min(height, -FloatMath.log2(1f / (float) bandits.arms)));
        tree.slope[cell] = slope;
        tree.origin[cell] = best - height / slope;
        float surplus = logSurplus(sum(cell));
        if (Math.abs(surplus) > 1) {
            tree.origin[cell] += surplus / slope;
            sum(cell);
        }
        tree.limit[cell] = SumTree.MOST_TOTAL;
        patience[cell] = LEAST_PATIENCE + tree.blocks / BLOCKS_PER_REJECTION;
    }

    private static float logSurplus(long total) {
        return FloatMath.log2((float) total / (SumTree.USUAL_TOTAL * (1 << SumTree.COUNT_BITS)));
    }

    /** Weighs a cell's arms, fills in their sums, and returns the total. */
    private long sum(int cell) {
        passes.weighArms(tree, cell);
        int[] sums = tree.runningSum;
        int first = bandits.firstSlot[cell];
        Arrays.fill(sums, first + bandits.arms, first + bandits.rows, 0);
        long total = 0;
        for (int block = 0; block < tree.blocks; block++) {
            int sum = 0;
            int start = first + block * BLOCK;
            for (int arm = 0; arm < BLOCK; arm++) {
                sum += sums[start + arm];
                sums[start + arm] = sum;
            }
            tree.blockSum[tree.firstBlock[cell] + block * tree.width] = sum - 1;
            total += Integer.toUnsignedLong(sum);
        }
        tree.total[cell] = (int) total;
        return total;
    }
}
