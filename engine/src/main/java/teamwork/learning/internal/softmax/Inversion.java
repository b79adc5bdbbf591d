package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.Schedules;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Draws as a textbook does: it adds up the weights of all the arms, picks a random point of their total, and takes the
 * arm in which that point falls. It keeps nothing between episodes. The cells must all have the same number of arms, in
 * tables that lie {@linkplain QTables#byArm by arm}.
 */
public class Inversion extends Softmax {
    final int arms;
    final int armStride;

    /** In each arm's slot, the weight of that arm and of all the arms before it. */
    final float[] runningSum;

    Inversion(Shape shape, Bandits bandits, Schedules schedules, Generators generators) {
        super(shape, bandits, schedules, generators);
        arms = shape.mostArms();
        armStride = bandits.tables.armStride;
        runningSum = new float[bandits.tables.q.length];
    }

    public static Sampler create(
            Shape shape, Bandits bandits, Schedules schedules, Generators generators, boolean onVectors) {
        return onVectors
                ? new InversionOnVectors(shape, bandits, schedules, generators)
                : new Inversion(shape, bandits, schedules, generators);
    }

    @Override
    public void start(int cell, Bandit bandit) {}

    @Override
    public void rescaled(int cell) {}

    @Override
    public float qMax(int cell) {
        return bandits.tables.qMax(cell);
    }

    @Override
    public List<Pass> drawing() {
        return List.of(
                new Pass("sum weights", this::sumWeights),
                new Pass("invert", this::invert),
                new Pass("fetch values", bandits::fetchValues));
    }

    @Override
    public List<Pass> storing() {
        return List.of(new Pass("store values", bandits::storeValues));
    }

    /** This also brings each cell's upper bound down to its Qmax. */
    void sumWeights() {
        float[] q = bandits.tables.q;
        for (int cell = FIRST; cell < end; cell++) {
            float qMax = qMax(cell);
            bandits.upperBound[cell] = qMax;
            float slope = schedules.slope(cell, qMax);
            float sum = 0;
            for (int slot = cell; slot < cell + arms * armStride; slot += armStride) {
                sum += FloatMath.exp2((q[slot] - qMax) * slope);
                runningSum[slot] = sum;
            }
        }
    }

    /** The arm drawn is the number of running sums below the point. No point is 0, so no arm of weight 0 is drawn. */
    void invert() {
        for (int cell = FIRST; cell < end; cell++) {
            int lastSlot = cell + (arms - 1) * armStride;
            float point = (1 - Generators.uniform(generators.random[cell])) * runningSum[lastSlot];
            int drawn = 0;
            for (int slot = cell; slot < lastSlot; slot += armStride) {
                drawn += oneIf(below(runningSum[slot], point));
            }
            bandits.arm[cell] = drawn;
            bandits.slot[cell] = cell + drawn * armStride;
        }
    }
}
