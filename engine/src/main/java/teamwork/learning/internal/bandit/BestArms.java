package teamwork.learning.internal.bandit;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.FloatMath.ROUNDER;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import teamwork.learning.internal.base.Generators;

/**
 * Draws one of the arms with the highest score, each as likely as the others. Scores are never negative, and lie in the
 * slots of tables that lie {@linkplain QTables#byArm by arm}.
 */
public class BestArms {
    /** Each cell's mask for drawing among all its arms, whatever their scores. */
    public final int[] anyArmMask;

    final Bandits bandits;
    final int[] random;
    final int arms;
    final int[] firstSlot;
    final int end;

    BestArms(SamplerKind.Parts parts) {
        bandits = parts.bandits();
        random = parts.generators().random;
        arms = parts.shape().mostArms();
        firstSlot = bandits.tables.firstSlot;
        end = parts.shape().cellEnd();
        anyArmMask = parts.shape().newCellInts();
    }

    public static BestArms create(SamplerKind.Parts parts) {
        return parts.onVectors() ? new BestArmsOnVectors(parts) : new BestArms(parts);
    }

    /**
     * Leaves each cell's arm and slot, and its highest score. The <em>candidates</em> are the arms whose scores reach a bar,
     * and a random point among them picks one.
     */
    public void draw(float[] scores, float[] highest) {
        for (int cell = FIRST; cell < end; cell++) {
            int first = firstSlot[cell];
            int lastSlot = first + (arms - 1) * LINE;
            int best = 0;
            for (int slot = first; slot <= lastSlot; slot += LINE) {
                best = Math.max(best, bits(scores[slot]));
            }
            highest[cell] = Float.intBitsToFloat(best);
            int underBar = (best & ~anyArmMask[cell]) - 1;
            int candidates = 0;
            for (int slot = first; slot <= lastSlot; slot += LINE) {
                candidates += oneIf(underBar - bits(scores[slot]));
            }
            // Adding ROUNDER to a number less a half rounds that number down.
            int toSkip =
                    bits(fma(Generators.uniform(random[cell]), (float) candidates, -0.5f) + ROUNDER) - bits(ROUNDER);
            int drawn = arms;
            for (int slot = first; slot <= lastSlot; slot += LINE) {
                toSkip -= oneIf(underBar - bits(scores[slot]));
                drawn -= oneIf(toSkip);
            }
            bandits.arm[cell] = drawn;
            bandits.slot[cell] = first + drawn * LINE;
        }
    }
}
