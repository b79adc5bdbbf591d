package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.ArrayList;
import java.util.List;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Draws from the exact softmax without visiting every arm, by rejection sampling (von Neumann, 1951).
 *
 * <p>An arm's true weight is {@code 2^(s* · Q)}, where the true slope {@code s* = sharpness / Qmax} moves in every episode.
 * {@link SumTrees} keep the weights {@code W ≥ 2^x}, where {@code x = s · (Q - origin)} has a stale slope s. An arm is
 * proposed in proportion to an <em>envelope</em> E, and accepted with the chance {@code T / E}. The <em>target</em> T is at
 * most E, and is the true weight times a factor that all the arms share. So the accepted arms follow the softmax.
 *
 * <ul>
 *   <li>If the tree is too gentle, {@code E = W} and {@code log T = x - (s* - s) · (Qmax - Q)}.
 *   <li>If it is too steep, it proposes poor arms too seldom. With {@code θ = s* / s}, an arm is then picked uniformly with
 *       the chance {@code 1 - θ}. That gives {@code E = θ · W + (1 - θ) · M}, where M is the mean weight. The target is the
 *       geometric mean, which is never the greater: {@code log T = θ · x + (1 - θ) · log M}.
 * </ul>
 *
 * <p>Finding Qmax means reading the whole table. So the first test is a <em>squeeze</em> (Marsaglia, 1977), which needs only
 * bounds on Qmax, and no exponential. It accepts most of the tree's proposals. The others are <em>doubtful</em>, and get the
 * {@link ExactTest} with the same random number. A tree is rebuilt once its rejections have cost about as much as a rebuild does.
 */
class Rejection extends Softmax {
    static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return parts.onVectors() ? new RejectionOnVectors(parts) : new Rejection(parts);
        }

        @Override
        public boolean readsEveryArm() {
            return false;
        }

        /** The tables have room for whole branches. */
        @Override
        public QTables newTables(Shape shape, boolean onVectors) {
            return QTables.byCell(shape, SumTrees.armsPerBranch(shape, onVectors));
        }

        /** While the learning rate is high, Qmax jumps about, and trees are rejected and rebuilt more often. */
        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return (3.5 + arms / 300.0) * (1 + 3 * meanRate);
        }
    };

    static final float LN_2 = (float) (1 / LOG2_E);

    /** A weight exceeds its power of two by less than this share plus {@link #MOST_ROUNDING}. */
    static final float MOST_EXCESS = 3e-4f;

    static final float MOST_ROUNDING = 2;

    /** A rebuild costs as much as this many rejections, and one more for every {@link #ARMS_PER_REJECTION} arms. */
    private static final int LEAST_PATIENCE = 3;

    private static final int ARMS_PER_REJECTION = 128;

    /** A tree whose slope is off by more than this share would soon be rejected again, so it is rebuilt at once. */
    private static final float MOST_MISMATCH = 0.15f;

    final SumTrees trees;

    /** Each cell's flag for a proposal that the squeeze did not accept. */
    final int[] doubtFlag;

    /** The rejections that each cell may still have without a rebuild. */
    private final int[] patience;

    /** The cells that have no accepted arm yet. */
    private final int[] pending;

    /** Those of them whose bounds on Qmax differ. */
    private final int[] unsure;

    /** Those of them that are due a rebuild. */
    private final int[] due;

    private final ExactTest test;
    private final ArrayMath math;

    Rejection(SamplerKind.Parts parts) {
        super(parts);
        Shape shape = parts.shape();
        boolean onVectors = parts.onVectors();
        trees = onVectors
                ? new SumTreesOnVectors(shape, bandits, generators)
                : new SumTrees(shape, bandits, generators, false);
        math = ArrayMath.create(onVectors);
        doubtFlag = shape.newCellInts();
        patience = shape.newCellInts();
        pending = shape.newCellInts();
        unsure = shape.newCellInts();
        due = shape.newCellInts();
        test = new ExactTest(shape, trees, schedules, math);
    }

    /** The cell's first proposal will be rejected, which has its tree built. */
    @Override
    public void start(int cell, Bandit bandit) {
        trees.start(cell);
    }

    @Override
    public void rescaled(int cell) {
        trees.invalidate(cell);
    }

    @Override
    public float qMax(int cell) {
        return trees.qMax(cell);
    }

    @Override
    public List<Pass> drawing() {
        List<Pass> passes = new ArrayList<>(trees.proposing());
        passes.add(new Pass("squeeze", this::squeeze));
        passes.add(new Pass("settle doubts", this::settleDoubts));
        return passes;
    }

    @Override
    public List<Pass> learning() {
        return bandits.learningQ(trees.storing());
    }

    /**
     * A proposal is sure to stand if its random number lies above the sum of all the ways to lose it:
     *
     * <ul>
     *   <li>what W has in excess of {@code 2^x}, as a share of W;
     *   <li>{@code ln 2 · (s* - s) · (Qmax - Q)}, if the tree is too gentle;
     *   <li>{@code (s / s* - 1) · (ln 2 · max(x - log M, 0) + M / W)}, if it is too steep. That includes the uniform picks.
     *       The tree's arm stands with the chance {@code θ · T / E = (M / W)^(1 - θ) / (1 + (1 / θ - 1) · M / W)}. That is at least
     *       1 less this term, because {@code 1 - θ ≤ 1 / θ - 1}, {@code e^-y ≥ 1 - y} and {@code 1 / (1 + y) ≥ 1 - y}.
     * </ul>
     *
     * <p>Each takes the bound on Qmax that makes it largest. This pass also turns each proposed slot into its arm.
     */
    void squeeze() {
        for (int cell = FIRST; cell < end; cell++) {
            float slope = trees.slope[cell];
            float value = bandits.value[cell];
            float upper = bandits.upperBound[cell];
            float mean = trees.meanWeight(cell);
            float tooGentle = atLeast(schedules.slope(cell, bandits.lowerBound[cell]) - slope, 0);
            float tooSteep = atLeast(slope * upper / schedules.sharpness[schedules.entry(cell)] - 1, 0);
            float aboveMean = atLeast(trees.logWeight(cell, value) - FloatMath.roughLog2(mean), 0);
            float lostDoublings = fma(tooSteep, aboveMean, tooGentle * (upper - value));
            float shareToSpare = fma(lostDoublings, -LN_2, ExactTest.testNumber(generators.random[cell]) - MOST_EXCESS);
            float weightAtRisk = fma(tooSteep, mean, MOST_ROUNDING);
            doubtFlag[cell] = bits(shareToSpare * trees.weight[cell] - weightAtRisk) | trees.invalidFlag(cell);
            bandits.arm[cell] = bandits.slot[cell] - trees.firstSlot[cell];
        }
    }

    /** Gives the doubtful proposals the exact test, and proposes again until every cell has an accepted arm. */
    private void settleDoubts() {
        int count = math.list(doubtFlag, pending, end);
        if (count > 0) {
            findQMax(count);
            count = test.keepRejected(pending, count);
        }
        while (count > 0) {
            rebuildWhereDue(count);
            for (int i = 0; i < count; i++) {
                generators.roll(pending[i]);
            }
            trees.propose(pending, count);
            count = test.keepRejected(pending, count);
        }
    }

    /** Brings both bounds of the first so many pending cells to their Qmax. */
    private void findQMax(int count) {
        int unsureCount = 0;
        for (int i = 0; i < count; i++) {
            int cell = pending[i];
            unsure[unsureCount] = cell;
            unsureCount += oneIf(below(bandits.lowerBound[cell], bandits.upperBound[cell]));
        }
        for (int i = 0; i < unsureCount; i++) {
            int cell = unsure[i];
            float qMax = trees.qMax(cell);
            bandits.lowerBound[cell] = qMax;
            bandits.upperBound[cell] = qMax;
        }
    }

    /** Counts a rejection for each of the first so many pending cells, and rebuilds the trees that are due. */
    private void rebuildWhereDue(int count) {
        int dueCount = 0;
        for (int i = 0; i < count; i++) {
            int cell = pending[i];
            float slope = trees.slope[cell];
            int isFarOff = bits(MOST_MISMATCH * slope - Math.abs(trueSlope(cell) - slope));
            patience[cell]--;
            due[dueCount] = cell;
            dueCount += oneIf(isFarOff | patience[cell] | trees.invalidFlag(cell));
        }
        if (dueCount > 0) {
            for (int i = 0; i < dueCount; i++) {
                int cell = due[i];
                patience[cell] = LEAST_PATIENCE + bandits.tables.arms[cell] / ARMS_PER_REJECTION;
                trees.aim(cell, trueSlope(cell), bandits.upperBound[cell]);
            }
            trees.rebuild(due, dueCount);
        }
    }

    /** Returns s* for a pending cell, whose upper bound is its Qmax. */
    private float trueSlope(int cell) {
        return schedules.slope(cell, bandits.upperBound[cell]);
    }
}
