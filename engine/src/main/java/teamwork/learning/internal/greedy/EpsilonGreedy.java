package teamwork.learning.internal.greedy;

import static teamwork.learning.internal.base.Bits.bits;

import java.util.OptionalDouble;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Generators;

/**
 * What both samplers of the epsilon-greedy policy share. It draws any arm with the chance epsilon, and otherwise one of the
 * best arms, each as likely as the others.
 */
public abstract class EpsilonGreedy implements Sampler {
    /** Past about this many arms, keeping a leader is quicker than a scan. */
    private static final int MOST_SCANNED_ARMS = 64;

    final Bandits bandits;
    final QTables tables;
    final int[] random;
    final int end;
    final float[] epsilon;

    EpsilonGreedy(SamplerKind.Parts parts) {
        bandits = parts.bandits();
        tables = bandits.tables;
        random = parts.generators().random;
        end = parts.shape().cellEnd();
        epsilon = parts.shape().newCellFloats();
    }

    public static SamplerKind kindFor(int arms) {
        return arms <= MOST_SCANNED_ARMS ? GreedyScan.KIND : GreedyLeader.KIND;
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
    public final OptionalDouble meanArm(int cell) {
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
        return OptionalDouble.of(sum / ties + epsilon[cell] * (ofAnyArm - sum / ties));
    }
}
