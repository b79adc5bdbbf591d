package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;

/** The definition that {@link VectorInversion} must match bit for bit. */
final class ScalarInversion implements InversionPasses {
    @Override
    public void findBest(Bandits b) {
        for (int cell = FIRST; cell < b.best.length; cell++) {
            b.best[cell] = b.largest(cell);
        }
    }

    @Override
    public void sumSoftmax(Inversion v) {
        Bandits b = v.bandits;
        for (int cell = FIRST; cell < b.best.length; cell++) {
            float slope = Bandits.slope(v.schedules.sharpness[v.schedules.of[cell]], b.best[cell]);
            float sum = 0;
            for (int arm = 0; arm < b.arms; arm++) {
                sum += FloatMath.exp2((b.q[b.slot(cell, arm)] - b.best[cell]) * slope);
                v.runningSum[b.slot(cell, arm)] = sum;
            }
        }
    }

    @Override
    public void invert(Inversion v) {
        Bandits b = v.bandits;
        for (int cell = FIRST; cell < b.best.length; cell++) {
            float point = (1 - Generators.uniform(v.random[cell])) * v.runningSum[b.slot(cell, b.arms - 1)];
            int drawn = 0;
            for (int arm = 0; arm < b.arms - 1; arm++) {
                drawn += (bits(v.runningSum[b.slot(cell, arm)]) - bits(point)) >>> 31;
            }
            b.slot[cell] = b.slot(cell, drawn);
        }
    }

    @Override
    public void sumGreedy(Inversion v) {
        Bandits b = v.bandits;
        for (int cell = FIRST; cell < b.best.length; cell++) {
            float epsilon = v.schedules.epsilon[v.schedules.of[cell]];
            float ties = 0;
            for (int arm = 0; arm < b.arms; arm++) {
                ties += b.q[b.slot(cell, arm)] < b.best[cell] ? 0 : 1;
            }
            float sum = 0;
            for (int arm = 0; arm < b.arms; arm++) {
                sum += epsilon / (float) b.arms + (b.q[b.slot(cell, arm)] < b.best[cell] ? 0 : (1 - epsilon) / ties);
                v.runningSum[b.slot(cell, arm)] = sum;
            }
        }
    }
}
