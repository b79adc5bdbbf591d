package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.bits;

import java.util.OptionalDouble;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.bandit.Schedules;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;

/** What both samplers of the softmax policy share: an arm is drawn in proportion to {@code 2^(slope · (Q - Qmax))}. */
public abstract class Softmax implements Sampler {
    /** Past about this many arms, rejection is quicker than inversion. */
    private static final int MOST_INVERTED_ARMS = 32;

    final Bandits bandits;
    final Schedules schedules;
    final Generators generators;
    final int end;

    Softmax(SamplerKind.Parts parts) {
        bandits = parts.bandits();
        schedules = parts.schedules();
        generators = parts.generators();
        end = parts.shape().cellEnd();
    }

    public static SamplerKind kindFor(int arms) {
        return arms <= MOST_INVERTED_ARMS ? Inversion.KIND : Rejection.KIND;
    }

    @Override
    public final OptionalDouble meanArm(int cell) {
        float qMax = qMax(cell);
        return OptionalDouble.of(meanArm(cell, qMax, schedules.slope(cell, qMax)));
    }

    final double meanArm(int cell, float qMax, float slope) {
        QTables tables = bandits.tables;
        // After a short run most arms are still worth 0, so those are only counted.
        double sum = 0;
        double moment = 0;
        int arms = tables.arms[cell];
        int zeros = arms;
        int momentOfZeros = arms * (arms - 1) / 2;
        for (int arm = 0, slot = tables.firstSlot[cell]; arm < arms; arm++, slot += tables.armStride) {
            if (bits(tables.q[slot]) != 0) {
                double weight = FloatMath.exp2((tables.q[slot] - qMax) * slope);
                sum += weight;
                moment += weight * arm;
                zeros--;
                momentOfZeros -= arm;
            }
        }
        double weightOfZero = FloatMath.exp2(-qMax * slope);
        sum += weightOfZero * zeros;
        moment += weightOfZero * momentOfZeros;
        return moment / sum;
    }
}
