package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.Bits.select;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.Schedules;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;

/**
 * The exact test of {@link Rejection}, whose comment gives the formulas. It works on a short list of cells whose upper
 * bound is their Qmax. Each step is a loop of its own without a branch, so that the processor works on several cells at once.
 */
final class ExactTest {
    private final SumTrees trees;
    private final Bandits bandits;
    private final Schedules schedules;
    private final int[] random;
    private final ArrayMath math;

    // These hold an item for each place in the list, from FIRST on.

    /** The chance of a uniform pick: {@code 1 - θ}, or 0 if the tree is not too steep. */
    private final float[] uniformChance;

    /** {@code s* - s}, or 0 if the tree is not too gentle. */
    private final float[] missingSlope;

    /** A random number in (0, 1]. The proposal is accepted if the target reaches this share of the envelope. */
    private final float[] level;

    private final float[] envelope;
    private final float[] logTarget;
    private final float[] target;

    ExactTest(Shape shape, SumTrees trees, Schedules schedules, ArrayMath math) {
        this.trees = trees;
        this.schedules = schedules;
        this.math = math;
        bandits = trees.bandits;
        random = trees.random;
        uniformChance = shape.newCellFloats();
        missingSlope = shape.newCellFloats();
        level = shape.newCellFloats();
        envelope = shape.newCellFloats();
        logTarget = shape.newCellFloats();
        target = shape.newCellFloats();
    }

    /** Returns the random number that decides a proposal, from the bits that made it. */
    static float testNumber(int random) {
        return Generators.uniform(random * Generators.SECOND);
    }

    /** Tests the first so many of some cells, keeps only the rejected ones in that list, and returns how many those are. */
    int keepRejected(int[] cells, int count) {
        mixInUniformPicks(cells, count);
        readArms(cells, count);
        findTargets(cells, count);
        math.exp2(logTarget, target, FIRST + count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int cell = cells[i];
            int fails = below(target[FIRST + i], level[FIRST + i] * envelope[FIRST + i]);
            cells[kept] = cell;
            kept += oneIf(fails | trees.invalidFlag(cell));
        }
        return kept;
    }

    /**
     * A cell's test number chooses a uniform pick if it is below {@code 1 - θ}, and otherwise the tree's arm. Its place
     * within that range is still random, and gives the level.
     */
    private void mixInUniformPicks(int[] cells, int count) {
        for (int i = 0; i < count; i++) {
            int cell = cells[i];
            float slope = trees.slope[cell];
            float excess = slope - schedules.slope(cell, bandits.upperBound[cell]);
            // This is the greater of the excess and 0, without leaving the processor's unit for floats.
            float tooSteep = (excess + Math.abs(excess)) * 0.5f;
            float chance = tooSteep / slope;
            float pastUniform = testNumber(random[cell]) - chance;
            int isUniform = maskIf(bits(pastUniform));
            int uniformSlot = trees.firstSlot[cell] + Generators.index(random[cell], bandits.tables.arms[cell]);
            bandits.slot[cell] = select(isUniform, uniformSlot, bandits.slot[cell]);
            uniformChance[FIRST + i] = chance;
            missingSlope[FIRST + i] = tooSteep - excess;
            level[FIRST + i] = Float.intBitsToFloat(
                    select(isUniform, bits(-pastUniform / chance), bits(1 - pastUniform / (1 - chance))));
        }
    }

    private void readArms(int[] cells, int count) {
        for (int i = 0; i < count; i++) {
            int cell = cells[i];
            int slot = bandits.slot[cell];
            bandits.arm[cell] = slot - trees.firstSlot[cell];
            bandits.value[cell] = trees.q[slot];
            trees.weight[cell] = trees.armTier.weightAt(slot);
        }
    }

    /** One formula serves both kinds of stale tree, because the part that does not apply is 0. */
    private void findTargets(int[] cells, int count) {
        for (int i = 0; i < count; i++) {
            int cell = cells[i];
            float value = bandits.value[cell];
            float x = trees.logWeight(cell, value);
            float weight = trees.weight[cell];
            float mean = trees.meanWeight(cell);
            // A log of M that is too low only lowers every arm's target by the same factor.
            float logMixed = fma(uniformChance[FIRST + i], FloatMath.roughLog2(mean) - x, x);
            logTarget[FIRST + i] = fma(missingSlope[FIRST + i], value - bandits.upperBound[cell], logMixed);
            envelope[FIRST + i] = fma(uniformChance[FIRST + i], mean - weight, weight);
        }
    }
}
