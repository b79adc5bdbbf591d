package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;

/**
 * Finishes the draws that a {@link SumTree} has flagged, and rebuilds a tree once its rejections have cost about as much as
 * that does. Each round draws again for the vectors that hold a rejected cell, and keeps the result for those cells alone.
 */
final class Redraws {
    /** A rebuild comes when Qmax has strayed, so the new slope keeps this share of the old one's distance from the true. */
    private static final float INERTIA = 0.15f;

    /** Unless that is further from the true slope than this share of it. */
    private static final float MOST_LAG = 0.1f;

    /** A rebuild costs as much as this many rejections, and one more for every {@link #ARMS_PER_REJECTION}. */
    private static final int LEAST_PATIENCE = 4;

    private static final int ARMS_PER_REJECTION = 128;

    /** The arms are rounded up to a multiple of this first. Patience decides the draws, so it is part of stream 2. */
    private static final int ARM_UNIT = 16;

    private final SumTree tree;
    private final Bandits bandits;
    private final TreePasses passes;
    private final Generators generators;
    private final Indices cells;
    private final Indices vectors;
    private final long[] lastListed;
    private final float logArms;
    private long round;

    private final Pass aim;
    private final Pass pickBlocks;
    private final Pass pickArms;
    private final Pass weigh;
    private final Pass hurdles;
    private final Pass judge;

    private final int[] chosen;

    /** The rejections left until a rebuild. */
    private final int[] patience;

    Redraws(SumTree tree, TreePasses passes, Generators generators) {
        this.tree = tree;
        this.passes = passes;
        this.generators = generators;
        bandits = tree.bandits;
        int size = tree.schedules.of.length;
        logArms = -FloatMath.log2(1f / (float) bandits.arms);
        cells = new Indices(size);
        vectors = new Indices(size);
        lastListed = new long[size];
        chosen = new int[size];
        patience = new int[size];
        aim = new Pass("aim", () -> passes.aim(tree, vectors));
        pickBlocks = new Pass("pick blocks", () -> passes.pickBlocks(tree, vectors));
        pickArms = new Pass("pick arms", () -> passes.pickArms(tree, cells));
        weigh = new Pass("weigh", () -> passes.weigh(tree, vectors, tree.weight));
        hurdles = new Pass("hurdles", () -> passes.hurdles(tree, vectors));
        judge = new Pass("judge", () -> passes.judge(tree, vectors));
    }

    void settle(Kernel kernel) {
        cells.count = kernel.list(tree.flag, cells.items);
        judgeByQmax();
        while (keepFlagged()) {
            rollAndRebuild();
            aim.run();
            pickBlocks.run();
            pickArms.run();
            weigh.run();
            hurdles.run();
            judge.run();
        }
    }

    /** Where Qmax was only bounded, a flag proves nothing. */
    private void judgeByQmax() {
        int unsure = 0;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            // Listing has used the flags up.
            tree.flag[cell] = -1;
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
    }

    private boolean keepFlagged() {
        int kept = 0;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            cells.items[kept] = cell;
            kept += tree.flag[cell] >>> 31;
        }
        cells.count = kept;
        return kept > 0;
    }

    /** Draws new random bits, lists each vector that has a rejected cell once, and rebuilds the trees that are due. */
    private void rollAndRebuild() {
        int count = 0;
        int due = 0;
        round++;
        for (int i = 0; i < cells.count; i++) {
            int cell = cells.items[i];
            tree.random[cell] = generators.next(cell);
            int first = cell - ((cell - Platform.FIRST) & (tree.width - 1));
            vectors.items[count] = first;
            count += (int) ((lastListed[first] - round) >>> 63);
            lastListed[first] = round;
            chosen[due] = cell;
            due += (--patience[cell] | (tree.limit[cell] - tree.total[cell])) >>> 31;
        }
        vectors.count = count;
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
        height = Math.max(0, Math.min(height, logArms));
        tree.slope[cell] = slope;
        tree.origin[cell] = best - height / slope;
        float surplus = logSurplus(sum(cell));
        if (Math.abs(surplus) > 1) {
            tree.origin[cell] += surplus / slope;
            sum(cell);
        }
        tree.limit[cell] = SumTree.MOST_TOTAL;
        patience[cell] = LEAST_PATIENCE + Batch.roundUp(bandits.arms, ARM_UNIT) / ARMS_PER_REJECTION;
    }

    private static float logSurplus(int total) {
        return FloatMath.log2((float) total / SumTree.USUAL_TOTAL);
    }

    /** Weighs a cell's arms, fills in their sums, and returns the total. */
    private int sum(int cell) {
        passes.weighArms(tree, cell);
        float[] table = bandits.q;
        int size = tree.blockSize;
        for (int arm = bandits.arms; arm < bandits.rows; arm++) {
            table[bandits.slot(cell, arm) + size] = SumTree.BIAS;
        }
        passes.accumulate(tree, cell);
        int total = 0;
        int last = bandits.firstSlot[cell] + 2 * size - 1;
        int end = tree.firstBlock[cell] + tree.blocks * tree.width;
        for (int at = tree.firstBlock[cell]; at < end; at += tree.width, last += 2 * size) {
            int sum = bits(table[last]) - SumTree.BIAS_BITS;
            tree.blockSum[at] = (sum << SumTree.COUNT_BITS) - 1;
            total += sum;
        }
        tree.total[cell] = total;
        return total;
    }
}
