package teamwork.learning.internal.greedy;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Draws epsilon-greedily by reading every arm, which is quickest where they are few. The cells must all have the same
 * number of arms, in tables that lie {@linkplain QTables#byArm by arm}.
 */
public class GreedyScan extends EpsilonGreedy {
    final int arms;
    final int armStride;

    GreedyScan(Shape shape, Bandits bandits, Generators generators) {
        super(shape, bandits, generators);
        arms = shape.mostArms();
        armStride = tables.armStride;
    }

    public static Sampler create(Shape shape, Bandits bandits, Generators generators, boolean onVectors) {
        return onVectors
                ? new GreedyScanOnVectors(shape, bandits, generators)
                : new GreedyScan(shape, bandits, generators);
    }

    @Override
    public void rescaled(int cell) {}

    @Override
    public float qMax(int cell) {
        return tables.qMax(cell);
    }

    @Override
    public List<Pass> drawing() {
        return List.of(new Pass("scan greedily", this::draw), new Pass("fetch values", bandits::fetchValues));
    }

    @Override
    public List<Pass> storing() {
        return List.of(new Pass("store values", bandits::storeValues));
    }

    /**
     * The <em>candidates</em> are the arms whose values reach a bar: 0 for a cell that explores, and otherwise its Qmax. A
     * random point among them picks one. This also brings each cell's upper bound down to its Qmax.
     */
    void draw() {
        float[] q = tables.q;
        for (int cell = FIRST; cell < end; cell++) {
            bandits.upperBound[cell] = qMax(cell);
            int underBar = (bits(bandits.upperBound[cell]) & ~maskIf(exploresFlag(cell))) - 1;
            int lastSlot = cell + (arms - 1) * armStride;
            int candidates = 0;
            for (int slot = cell; slot <= lastSlot; slot += armStride) {
                candidates += oneIf(underBar - bits(q[slot]));
            }
            // The point is a fraction of 23 bits, so its product with so few arms still fits an int.
            int toSkip = ((random[cell] >>> UNIFORM_SHIFT) * candidates) >>> MANTISSA_BITS;
            int drawn = arms;
            for (int slot = cell; slot <= lastSlot; slot += armStride) {
                toSkip -= oneIf(underBar - bits(q[slot]));
                drawn -= oneIf(toSkip);
            }
            bandits.arm[cell] = drawn;
            bandits.slot[cell] = cell + drawn * armStride;
        }
    }
}
