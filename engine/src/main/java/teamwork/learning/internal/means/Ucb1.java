package teamwork.learning.internal.means;

import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import java.util.List;
import teamwork.game.internal.Elementary;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Pass;

/**
 * UCB1 (Auer, Cesa-Bianchi and Fischer, 2002): each untried arm first, and then the arm of highest {@code m / M + c · sqrt(2
 * · ln t / N)}. An arm's width is {@code 1 / sqrt(N)}.
 */
public class Ucb1 extends PlainMeans {
    public static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return parts.onVectors() ? new Ucb1OnVectors(parts) : new Ucb1(parts);
        }

        @Override
        public Values values() {
            return Values.PLAIN_MEANS;
        }

        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return 5 + 0.14 * arms;
        }
    };

    /** The width of an untried arm. Every other width is at most 1. */
    private static final float UNTRIED = 1e30f;

    /** Each cell's {@code c · sqrt(2 · ln t)}. */
    final float[] bonus;

    /** Each cell's t: the episodes that it played before this one. */
    private final long[] played;

    Ucb1(SamplerKind.Parts parts) {
        super(parts);
        bonus = parts.shape().newCellFloats();
        played = new long[end];
    }

    @Override
    public void start(int cell, Bandit bandit) {
        super.start(cell, bandit);
        played[cell] = bandit.memory().episodes();
    }

    @Override
    final float widthAfter(int draws) {
        return draws == 0 ? UNTRIED : 1 / (float) Math.sqrt((float) draws);
    }

    @Override
    final List<Pass> scoring() {
        return List.of(new Pass("bonuses", this::findBonuses), new Pass("upper confidence bounds", this::findScores));
    }

    /** Neighbours have mostly played equally long, and then share the logarithm. */
    private void findBonuses() {
        long time = -1;
        float root = 0;
        for (int cell = FIRST; cell < end; cell++) {
            if (played[cell] != time) {
                time = played[cell];
                root = (float) Math.sqrt(2 * Elementary.log((double) Math.max(time, 1)));
            }
            bonus[cell] = exploration[cell] * root;
            played[cell]++;
        }
    }

    /** A width less 1 is positive only for an untried arm, which so comes first even without a bonus. */
    void findScores() {
        for (int cell = FIRST; cell < end; cell++) {
            for (int slot = firstSlot[cell]; slot < firstSlot[cell] + arms * LINE; slot += LINE) {
                float bound = fma(bonus[cell], width[slot], q[slot] * inverseLargest[cell]);
                score[slot] = atLeast(bound, width[slot] - 1);
            }
        }
    }
}
