package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import java.util.List;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;

/**
 * Draws as a textbook does: it adds up the weights of all the arms, picks a random point of their total, and takes the
 * arm in which that point falls. It keeps nothing between episodes. The cells must all have the same number of arms, in
 * tables that lie {@linkplain QTables#byArm by arm}.
 */
class Inversion extends Softmax {
    static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return Inversion.create(parts);
        }

        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return 0.15 * arms;
        }
    };

    final int arms;
    final int[] firstSlot;

    /** In each arm's slot, the weight of that arm and of all the arms before it. */
    final float[] runningSum;

    Inversion(SamplerKind.Parts parts) {
        super(parts);
        arms = parts.shape().mostArms();
        firstSlot = bandits.tables.firstSlot;
        runningSum = new float[bandits.tables.q.length];
    }

    static Inversion create(SamplerKind.Parts parts) {
        return parts.onVectors() ? new InversionOnVectors(parts) : new Inversion(parts);
    }

    @Override
    public void start(int cell, Bandit bandit) {}

    @Override
    public float qMax(int cell) {
        return bandits.tables.qMax(cell);
    }

    @Override
    public List<Pass> drawing() {
        return List.of(
                new Pass(
                        "sum weights",
                        () -> sumWeights(schedules.sharpness, schedules.lastEntry(), 1, Bandits.LEAST_Q_MAX)),
                new Pass("invert", this::invert),
                new Pass("fetch values", bandits::fetchValues));
    }

    @Override
    public List<Pass> learning() {
        return bandits.learningQ(List.of(new Pass("store values", bandits::storeValues)));
    }

    /** Finds the running sums at a slope for each cell that does not depend on its Qmax. */
    final void sumWeightsAt(float[] slope) {
        sumWeights(slope, end, 0, 1);
    }

    /** Returns the weight of all of a cell's arms, once they have been summed. */
    final float total(int cell) {
        return runningSum[firstSlot[cell] + (arms - 1) * LINE];
    }

    /**
     * Finds the running sums at the slope {@code sharpness / (ofQMax · Qmax + constant)}. This also brings each cell's upper
     * bound down to its Qmax.
     *
     * @param lastEntry the index of the last sharpness, which the later cells share
     */
    void sumWeights(float[] sharpness, int lastEntry, float ofQMax, float constant) {
        float[] q = bandits.tables.q;
        for (int cell = FIRST; cell < end; cell++) {
            int first = firstSlot[cell];
            float qMax = qMax(cell);
            bandits.upperBound[cell] = qMax;
            float slope = sharpness[Math.min(cell, lastEntry)] / fma(qMax, ofQMax, constant);
            float sum = 0;
            for (int slot = first; slot < first + arms * LINE; slot += LINE) {
                sum += FloatMath.exp2((q[slot] - qMax) * slope);
                runningSum[slot] = sum;
            }
        }
    }

    /** The arm drawn is the number of running sums below the point. No point is 0, so no arm of weight 0 is drawn. */
    void invert() {
        for (int cell = FIRST; cell < end; cell++) {
            int first = firstSlot[cell];
            int lastSlot = first + (arms - 1) * LINE;
            float point = (1 - Generators.uniform(generators.random[cell])) * runningSum[lastSlot];
            int drawn = 0;
            for (int slot = first; slot < lastSlot; slot += LINE) {
                drawn += oneIf(below(runningSum[slot], point));
            }
            bandits.arm[cell] = drawn;
            bandits.slot[cell] = first + drawn * LINE;
        }
    }
}
