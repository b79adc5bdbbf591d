package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.SIGN;
import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.POWER_ROUNDER;
import static teamwork.learning.internal.base.FloatMath.ROUNDER;
import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.atMost;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import java.util.ArrayList;
import java.util.List;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/**
 * A tree of sums for each cell, which proposes an arm in proportion to its <em>weight</em>: a whole number just above {@code
 * 2^(slope · (Q - origin))}. A tree keeps its slope and origin until it is rebuilt, so an update changes only one weight.
 *
 * <p>A proposal picks a random point below the tree's total, and follows it down to an arm. The top of the tree has a few
 * <em>branches</em>, which are searched for many cells at once. Below them lie one or more {@link Tier}s, which are searched
 * a cell at a time. Whole numbers add exactly, so nothing drifts, and the shape of the tree cannot change a proposal.
 */
class SumTrees {
    /** The items in a bundle on the scalar engine. */
    static final int SCALAR_BUNDLE = 8;

    /** The low bits that {@link #packedBranch} leaves free. They count the branches. */
    static final int COUNT_BITS = 10;

    static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** A tree is valid up to this total, which still fits 32 bits when it is shifted by {@link #COUNT_BITS}. */
    static final float MOST_TOTAL = 0x1p22f - 1;

    /** A log weight is clamped from 0 to this. So large a weight makes its tree invalid. */
    static final float MOST_LOG_WEIGHT = 22;

    /** The coefficients of a cubic that lies above 2^f on [-1/2, 1/2], by at most 0.02%. */
    static final float OVER_0 = 1.0000281f;

    static final float OVER_1 = 0.6933303f;
    static final float OVER_2 = 0.24263538f;
    static final float OVER_3 = 0.05517719f;

    /** More branches than this cost more than another tier does. */
    private static final int MOST_BRANCHES = 32;

    /** A rebuild aims at a total of 2 to this power, which leaves the weights room to rise and to sink. */
    private static final float LOG_USUAL_TOTAL = 19.5f;

    /** No update can bring a total this large back to a valid one. */
    private static final float INVALID_TOTAL = 0x1p30f;

    final Bandits bandits;
    final int[] random;
    final int end;
    final float[] q;
    final int[] firstSlot;
    final int branches;

    /** A branch has 2 to this power arms. */
    final int branchBits;

    /** The tiers, from the top down. */
    final Tier[] tiers;

    /** The last of them, whose slots are those of the Q tables. */
    final Tier armTier;

    // These describe each cell's tree.
    final float[] slope;
    final float[] origin;
    final float[] total;

    /** One over each cell's number of arms. */
    final float[] inverseArms;

    /**
     * For each cell and branch, {@code (weight of the branch << COUNT_BITS) - 1}. Subtracting that from a shifted point
     * takes the weight off the high bits, and adds 1 to the low bits, which so count the branches. A line holds the same
     * branch of consecutive cells, and the next line their next branch.
     */
    final int[] packedBranch;

    /** The index of each cell's first branch in {@link #packedBranch}. */
    final int[] firstBranch;

    /** The first slot of each cell in the top tier. */
    final int[] firstTopSlot;

    /** The weight of each cell's proposed arm. */
    final float[] weight;

    /** That arm's weight after the update. */
    final float[] newWeight;

    /** The weight that the update adds. */
    final float[] change;

    /** The same, shifted as in {@link #packedBranch}. */
    final int[] packedChange;

    /** The index of the updated arm's branch in {@link #packedBranch}. */
    final int[] changedBranch;

    /** A bundle has 2 to this power items. */
    final int bundleBits;

    SumTrees(Shape shape, Bandits bandits, Generators generators, boolean onVectors) {
        this.bandits = bandits;
        random = generators.random;
        end = shape.cellEnd();
        q = bandits.tables.q;
        firstSlot = bandits.tables.firstSlot;
        bundleBits = Integer.numberOfTrailingZeros(bundleSize(onVectors));
        branchBits = Integer.numberOfTrailingZeros(armsPerBranch(shape, onVectors));
        branches = bandits.tables.tableLength >> branchBits;
        tiers = new Tier[branchBits / bundleBits];
        for (int level = 0; level < tiers.length; level++) {
            int length = branches << (bundleBits * (level + 1));
            int[] found = level == tiers.length - 1 ? bandits.slot : shape.newCellInts();
            tiers[level] =
                    onVectors ? new TierOnVectors(shape, length, found) : new Tier(shape, SCALAR_BUNDLE, length, found);
        }
        armTier = tiers[tiers.length - 1];
        firstBranch = shape.newCellInts();
        packedBranch = new int[FIRST + branches * shape.rowLength()];
        firstTopSlot = shape.newCellInts();
        for (int cell = FIRST; cell < end; cell++) {
            firstBranch[cell] = Shape.interleavedStart(cell, branches);
            firstTopSlot[cell] = tiers[0].firstSlot(cell);
        }
        slope = shape.newCellFloats();
        origin = shape.newCellFloats();
        total = shape.newCellFloats();
        inverseArms = shape.newCellFloats();
        weight = shape.newCellFloats();
        newWeight = shape.newCellFloats();
        change = shape.newCellFloats();
        packedChange = shape.newCellInts();
        changedBranch = shape.newCellInts();
    }

    private static int bundleSize(boolean onVectors) {
        return onVectors ? Species.WIDTH : SCALAR_BUNDLE;
    }

    static int armsPerBranch(Shape shape, boolean onVectors) {
        int arms = bundleSize(onVectors);
        while (shape.mostArms() > MOST_BRANCHES * arms) {
            arms *= bundleSize(onVectors);
        }
        return arms;
    }

    /** Returns the passes that propose an arm for each cell, and leave its slot, value and {@link #weight}. */
    final List<Pass> proposing() {
        List<Pass> passes = new ArrayList<>();
        passes.add(new Pass("pick branches", this::pickBranches));
        if (tiers.length > 1) {
            passes.add(new Pass("pick bundles", this::pickBundles));
        }
        passes.add(new Pass("pick arms", armTier::findAll));
        passes.add(new Pass("fetch values", bandits::fetchValues));
        passes.add(new Pass("weigh", () -> weigh(bandits.value, weight)));
        return passes;
    }

    final List<Pass> storing() {
        return List.of(
                new Pass("weigh anew", () -> weigh(bandits.newValue, newWeight)),
                new Pass("changes", this::findChanges),
                new Pass("add to branches", this::addToBranches),
                new Pass("store", this::store));
    }

    /** Proposes a slot for each of the first so many of some cells, from their latest random bits. */
    final void propose(int[] cells, int count) {
        for (int i = 0; i < count; i++) {
            pickBranch(cells[i]);
        }
        for (int level = 0; level < tiers.length; level++) {
            for (int i = 0; i < count; i++) {
                if (level > 0) {
                    tiers[level - 1].passDown(cells[i], tiers[level]);
                }
                tiers[level].find(cells[i]);
            }
        }
    }

    void pickBranches() {
        for (int cell = FIRST; cell < end; cell++) {
            pickBranch(cell);
        }
    }

    /**
     * Takes the branches' weights off the point, one after another. The last rest that is not negative tells the branch.
     * Read without its sign, that rest is the least of them all, and adding {@code SIGN} makes a signed minimum find it.
     */
    private void pickBranch(int cell) {
        float point = fma(Generators.uniform(random[cell]), total[cell], -0.5f) + ROUNDER;
        int rest = (bits(point) << COUNT_BITS) + SIGN;
        int least = rest;
        int first = firstBranch[cell];
        for (int at = first; at < first + (branches - 1) * LINE; at += LINE) {
            rest -= packedBranch[at];
            least = Math.min(least, rest);
        }
        tiers[0].bundleStart[cell] = firstTopSlot[cell] + ((least & COUNT_MASK) << bundleBits);
        tiers[0].point[cell] = (float) ((least - SIGN) >>> COUNT_BITS) + 0.5f;
    }

    private void pickBundles() {
        for (int level = 1; level < tiers.length; level++) {
            tiers[level - 1].findAll();
            tiers[level - 1].passAllDown(tiers[level]);
        }
    }

    void weigh(float[] values, float[] weights) {
        for (int cell = FIRST; cell < end; cell++) {
            weights[cell] = weight(logWeight(cell, values[cell]));
        }
    }

    final float logWeight(int cell, float value) {
        return (value - origin[cell]) * slope[cell];
    }

    /** Returns a whole number above {@code 2^logWeight}, by at most 0.02% and 2. It works as {@link FloatMath#exp2} does. */
    static float weight(float logWeight) {
        float x = FloatMath.clamp(logWeight, 0, MOST_LOG_WEIGHT);
        float rounded = x + POWER_ROUNDER;
        float f = x - (rounded - POWER_ROUNDER);
        float cubic = fma(fma(fma(f, OVER_3, OVER_2), f, OVER_1), f, OVER_0);
        return fma(cubic, FloatMath.powerOfTwo(rounded), ROUNDER + 1) - ROUNDER;
    }

    /** Finds each cell's change, and adds it to the total. */
    void findChanges() {
        for (int cell = FIRST; cell < end; cell++) {
            change[cell] = newWeight[cell] - weight[cell];
            total[cell] += change[cell];
            packedChange[cell] = bits(change[cell] + ROUNDER) << COUNT_BITS;
            changedBranch[cell] = firstBranch[cell] + (bandits.arm[cell] >> branchBits) * LINE;
        }
    }

    private void addToBranches() {
        for (int cell = FIRST; cell < end; cell++) {
            packedBranch[changedBranch[cell]] += packedChange[cell];
        }
    }

    private void store() {
        for (int level = 0; level < tiers.length - 1; level++) {
            tiers[level].add(change, (tiers.length - 1 - level) * bundleBits, bandits);
        }
        armTier.addAndStore(change, bandits);
    }

    float qMax(int cell) {
        return bandits.tables.qMax(cell);
    }

    /** Tells a cell's tree that its table is ready. The tree is invalid until it is first rebuilt. */
    final void start(int cell) {
        inverseArms[cell] = 1f / (float) bandits.tables.arms[cell];
        invalidate(cell);
    }

    final float meanWeight(int cell) {
        return total[cell] * inverseArms[cell];
    }

    /** Marks a tree whose weights no longer match its values. */
    final void invalidate(int cell) {
        total[cell] = INVALID_TOTAL;
    }

    /** Returns the flag for a cell whose tree is invalid, and whose proposals therefore mean nothing. */
    final int invalidFlag(int cell) {
        return below(MOST_TOTAL, total[cell]);
    }

    /**
     * Gives a cell's tree a new slope, and an origin that should bring its total near the usual one. If the tree turns
     * out invalid, its total makes the next guess right.
     */
    final void aim(int cell, float newSlope, float qMax) {
        // The height is the best arm's log weight. The old tree gives a guess, which is kept to what a usual total
        // allows.
        float guess = logWeight(cell, qMax) + LOG_USUAL_TOTAL - FloatMath.roughLog2(total[cell]);
        float leastHeight = LOG_USUAL_TOTAL - FloatMath.roughLog2((float) bandits.tables.arms[cell]);
        float height = atMost(atLeast(guess, leastHeight), LOG_USUAL_TOTAL);
        slope[cell] = newSlope;
        origin[cell] = qMax - height / newSlope;
    }

    /** Works out every weight and sum of the first so many of some cells, once they have been {@linkplain #aim aimed}. */
    final void rebuild(int[] cells, int count) {
        for (int i = 0; i < count; i++) {
            weighArms(cells[i]);
        }
        armTier.accumulate(cells, count);
        for (int level = tiers.length - 2; level >= 0; level--) {
            for (int i = 0; i < count; i++) {
                tiers[level].takeWeights(cells[i], tiers[level + 1]);
            }
            tiers[level].accumulate(cells, count);
        }
        for (int i = 0; i < count; i++) {
            sumBranches(cells[i]);
        }
    }

    /** Puts each arm's own weight in its slot. The slots that only fill up a table weigh nothing, and are never proposed. */
    void weighArms(int cell) {
        for (int arm = 0; arm < armTier.length; arm++) {
            int slot = firstSlot[cell] + arm;
            armTier.runningSum[slot] = arm < bandits.tables.arms[cell] ? weight(logWeight(cell, q[slot])) : 0;
        }
    }

    /** A branch's weight is the last running sum of its bundle in the top tier. */
    private void sumBranches(int cell) {
        Tier top = tiers[0];
        int last = firstTopSlot[cell] + top.bundleSize - 1;
        float sum = 0;
        for (int at = firstBranch[cell]; at < firstBranch[cell] + branches * LINE; at += LINE) {
            packedBranch[at] = (bits(top.runningSum[last] + ROUNDER) << COUNT_BITS) - 1;
            sum += top.runningSum[last];
            last += top.bundleSize;
        }
        total[cell] = sum;
    }
}
