package teamwork.learning.internal.means;

import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import java.util.List;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Normals;
import teamwork.learning.internal.base.Pass;

/**
 * Gaussian Thompson sampling (Agrawal and Goyal, 2013): the arm of highest {@code m / M + c · z / sqrt(N + 1)}, where each z
 * is a fresh standard normal. An arm's width is {@code 1 / sqrt(N + 1)}.
 */
public class Thompson extends PlainMeans {
    public static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return parts.onVectors() ? new ThompsonOnVectors(parts) : new Thompson(parts);
        }

        @Override
        public Values values() {
            return Values.PLAIN_MEANS;
        }

        /** Each arm takes several passes, which need many cells to repay their overhead. */
        @Override
        public int mostValues() {
            return 40_000;
        }

        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return 5 + 0.35 * arms;
        }
    };

    private final Normals normals;
    private final Generators generators;

    Thompson(SamplerKind.Parts parts) {
        super(parts);
        generators = parts.generators();
        normals = Normals.create(parts.shape(), generators, parts.onVectors());
    }

    @Override
    final float widthAfter(int draws) {
        return 1 / (float) Math.sqrt((float) draws + 1);
    }

    /** Ties are broken by bits that made no arm's score. */
    @Override
    final List<Pass> scoring() {
        return List.of(new Pass("sample means", this::sampleAllArms), new Pass("roll for ties", generators::rollAll));
    }

    private void sampleAllArms() {
        for (int arm = 0; arm < arms; arm += 2) {
            normals.draw();
            sampleArm(arm, normals.first);
            if (arm + 1 < arms) {
                sampleArm(arm + 1, normals.second);
            }
        }
    }

    /** Scores one arm of every cell. All of a cell's scores are raised alike, so that none is negative. */
    void sampleArm(int arm, float[] normal) {
        for (int cell = FIRST; cell < end; cell++) {
            int slot = firstSlot[cell] + arm * LINE;
            float deviation = fma(normal[cell], width[slot], Normals.LARGEST);
            score[slot] = fma(exploration[cell], deviation, q[slot] * inverseLargest[cell]);
        }
    }
}
