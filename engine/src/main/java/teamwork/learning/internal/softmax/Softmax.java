package teamwork.learning.internal.softmax;

import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.Schedules;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;

/** What both samplers of the softmax policy share: an arm is drawn in proportion to {@code 2^(slope · (Q - Qmax))}. */
abstract class Softmax implements Sampler {
    final Bandits bandits;
    final Schedules schedules;
    final Generators generators;
    final int end;

    Softmax(Shape shape, Bandits bandits, Schedules schedules, Generators generators) {
        this.bandits = bandits;
        this.schedules = schedules;
        this.generators = generators;
        end = shape.cellEnd();
    }

    @Override
    public final double meanArm(int cell) {
        QTables tables = bandits.tables;
        float qMax = qMax(cell);
        float slope = schedules.slope(cell, qMax);
        // After a short run most arms are still worth 0, so their weight is found once.
        float weightOfZero = FloatMath.exp2(-qMax * slope);
        double sum = 0;
        double moment = 0;
        for (int arm = 0; arm < tables.arms[cell]; arm++) {
            float value = tables.value(cell, arm);
            double weight = value == 0 ? weightOfZero : FloatMath.exp2((value - qMax) * slope);
            sum += weight;
            moment += weight * arm;
        }
        return moment / sum;
    }
}
