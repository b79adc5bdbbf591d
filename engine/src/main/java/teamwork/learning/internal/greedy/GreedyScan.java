package teamwork.learning.internal.greedy;

import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import teamwork.learning.internal.bandit.BestArms;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Pass;

/** Draws epsilon-greedily by reading every arm, which is quickest where they are few. */
class GreedyScan extends EpsilonGreedy {
    static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return parts.onVectors() ? new GreedyScanOnVectors(parts) : new GreedyScan(parts);
        }

        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return 0.08 * arms;
        }
    };

    final BestArms bestArms;

    GreedyScan(SamplerKind.Parts parts) {
        super(parts);
        bestArms = BestArms.create(parts);
    }

    @Override
    public float qMax(int cell) {
        return tables.qMax(cell);
    }

    /** The draw also brings each cell's upper bound down to its Qmax. */
    @Override
    public List<Pass> drawing() {
        return List.of(
                new Pass("explore", this::chooseExplorers),
                new Pass("best arms", () -> bestArms.draw(tables.q, bandits.upperBound)),
                new Pass("fetch values", bandits::fetchValues));
    }

    @Override
    public List<Pass> learning() {
        return bandits.learningQ(List.of(new Pass("store values", bandits::storeValues)));
    }

    void chooseExplorers() {
        for (int cell = FIRST; cell < end; cell++) {
            bestArms.anyArmMask[cell] = maskIf(exploresFlag(cell));
        }
    }
}
