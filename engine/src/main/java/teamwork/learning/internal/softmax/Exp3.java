package teamwork.learning.internal.softmax;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.Bits.select;
import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import java.util.OptionalDouble;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.bandit.UpdateRule;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Exp3 (Auer, Cesa-Bianchi, Freund and Schapire, 2002). An arm's value is its total S. It is drawn with the chance {@code p =
 * (1 - ε) · softmax(ε · S / K) + ε / K}, and its reward R adds {@code R / M / p} to S. M is the player's largest reward so
 * far. An {@link Inversion} does the work on every arm, so this class needs no vector twin.
 */
public final class Exp3 implements Sampler {
    public static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return new Exp3(parts);
        }

        @Override
        public Values values() {
            return Values.TOTALS;
        }

        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return 4 + 0.15 * arms;
        }
    };

    private final Bandits bandits;
    private final Inversion softmax;
    private final int[] random;
    private final int arms;
    private final int end;
    private final float[] epsilon;

    /** Each cell's {@code ε / K}, in doublings. */
    private final float[] slope;

    /** The chance that each cell had of the arm that it drew. */
    private final float[] chance;

    /** Its rate is {@code 1 / M / p}. */
    private final UpdateRule rule;

    private Exp3(SamplerKind.Parts parts) {
        Shape shape = parts.shape();
        bandits = parts.bandits();
        softmax = Inversion.create(parts);
        random = parts.generators().random;
        arms = shape.mostArms();
        end = shape.cellEnd();
        epsilon = shape.newCellFloats();
        slope = shape.newCellFloats();
        chance = shape.newCellFloats();
        rule = UpdateRule.ofTotal(shape);
    }

    @Override
    public void start(int cell, Bandit bandit) {
        epsilon[cell] = (float) bandit.epsilon();
        slope[cell] = (float) (epsilon[cell] * LOG2_E / arms);
    }

    @Override
    public List<Pass> drawing() {
        return List.of(
                new Pass("sum weights", () -> softmax.sumWeightsAt(slope)),
                new Pass("invert", softmax::invert),
                new Pass("mix in uniform picks", this::mixInUniformPicks),
                new Pass("fetch values", bandits::fetchValues));
    }

    /** With the chance ε a uniform pick takes the place of the softmax's. */
    private void mixInUniformPicks() {
        for (int cell = FIRST; cell < end; cell++) {
            int explores = maskIf(bits(Generators.uniform(random[cell] * Generators.SECOND) - epsilon[cell]));
            int arm = select(explores, Generators.index(random[cell], arms), bandits.arm[cell]);
            bandits.arm[cell] = arm;
            bandits.slot[cell] = bandits.tables.slot(cell, arm);
            float weight = FloatMath.exp2((bandits.tables.value(cell, arm) - bandits.upperBound[cell]) * slope[cell]);
            chance[cell] = (1 - epsilon[cell]) * weight / softmax.total(cell) + epsilon[cell] / (float) arms;
        }
    }

    @Override
    public List<Pass> learning() {
        return List.of(
                new Pass("importance weights", this::findRates),
                new Pass("learn", () -> bandits.learn(rule)),
                new Pass("store values", bandits::storeValues));
    }

    private void findRates() {
        for (int cell = FIRST; cell < end; cell++) {
            bandits.noteReward(cell);
            float largest = bandits.largestReward[cell];
            rule.rate()[cell] = largest > 0 ? 1 / (largest * chance[cell]) : 0;
        }
    }

    @Override
    public float qMax(int cell) {
        return bandits.tables.qMax(cell);
    }

    @Override
    public OptionalDouble meanArm(int cell) {
        double ofSoftmax = softmax.meanArm(cell, qMax(cell), slope[cell]);
        return OptionalDouble.of(ofSoftmax + epsilon[cell] * ((arms - 1) / 2.0 - ofSoftmax));
    }
}
