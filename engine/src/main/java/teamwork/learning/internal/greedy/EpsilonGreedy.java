package teamwork.learning.internal.greedy;

import static teamwork.learning.internal.base.Bits.bits;

import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;

/**
 * What both samplers of the epsilon-greedy policy share. It draws any arm with the chance epsilon, and otherwise one of the
 * best arms, each as likely as the others.
 */
abstract class EpsilonGreedy implements Sampler {
    final Bandits bandits;
    final QTables tables;
    final int[] random;
    final int end;
    final float[] epsilon;

    EpsilonGreedy(Shape shape, Bandits bandits, Generators generators) {
        this.bandits = bandits;
        tables = bandits.tables;
        random = generators.random;
        end = shape.cellEnd();
        epsilon = shape.newCellFloats();
    }

    @Override
    public void start(int cell, Bandit bandit) {
        epsilon[cell] = (float) bandit.epsilon();
    }

    /** Returns the flag for a cell that draws any arm in this episode. */
    final int exploresFlag(int cell) {
        return bits(Generators.uniform(random[cell] * Generators.SECOND) - epsilon[cell]);
    }

    @Override
    public final double meanArm(int cell) {
        float qMax = qMax(cell);
        double sum = 0;
        int ties = 0;
        for (int arm = 0; arm < tables.arms[cell]; arm++) {
            if (tables.value(cell, arm) == qMax) {
                sum += arm;
                ties++;
            }
        }
        double ofAnyArm = (tables.arms[cell] - 1) / 2.0;
        return sum / ties + epsilon[cell] * (ofAnyArm - sum / ties);
    }
}
