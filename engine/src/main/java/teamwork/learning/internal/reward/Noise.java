package teamwork.learning.internal.reward;

import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import teamwork.game.internal.GameIdentity;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Normals;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Multiplies each payoff by {@code exp(s · z - s² / 2)}, whose mean is 1. The normal numbers z come from generators of
 * their own, so that a team without noise draws the same arms in any company.
 */
class Noise {
    /** Stands in a player's place when the key of these generators is mixed, so that it is no player's seed. */
    private static final long OWN_KEY = -2;

    /** Each cell's log payoff with its noise. */
    final float[] noisyLog;

    /** Each cell's s, in doublings. */
    final float[] spread;

    /** Each cell's {@code -s² / 2}, in doublings. */
    final float[] shift;

    final Normals normals;
    final int end;
    private final Generators generators;

    Noise(Shape shape, boolean onVectors) {
        generators = Generators.create(shape, onVectors);
        normals = Normals.create(shape, generators, onVectors);
        noisyLog = shape.newCellFloats();
        spread = shape.newCellFloats();
        shift = shape.newCellFloats();
        end = shape.cellEnd();
    }

    final void set(int cell, double noise, long key, int player) {
        double s = GameIdentity.rounded(noise);
        spread[cell] = (float) (s * LOG2_E);
        shift[cell] = (float) (-s * s / 2 * LOG2_E);
        generators.seed(cell, Generators.mix(Generators.mix(key, OWN_KEY), player));
    }

    final List<Pass> passes(float[] logPayoff) {
        return List.of(new Pass("draw noise", normals::draw), new Pass("add noise", () -> addTo(logPayoff)));
    }

    void addTo(float[] logPayoff) {
        for (int cell = FIRST; cell < end; cell++) {
            noisyLog[cell] = logPayoff[cell] + fma(normals.first[cell], spread[cell], shift[cell]);
        }
    }
}
