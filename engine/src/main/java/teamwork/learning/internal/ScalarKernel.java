package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;

import java.util.Arrays;

/** The kernel in plain Java: the definition that {@link VectorKernel} must match bit for bit. */
public final class ScalarKernel implements Kernel {
    private static final SweepPasses SWEEP = new ScalarSweep();
    private static final TreePasses TREE = new ScalarTree();
    private static final InversionPasses INVERSION = new ScalarInversion();

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public SweepPasses sweep() {
        return SWEEP;
    }

    @Override
    public TreePasses tree() {
        return TREE;
    }

    @Override
    public InversionPasses inversion() {
        return INVERSION;
    }

    @Override
    public void roll(Generators generators) {
        int[] random = generators.random;
        for (int cell = FIRST; cell < random.length; cell++) {
            random[cell] = generators.next(cell);
        }
    }

    @Override
    public void exp2(float[] values) {
        for (int i = FIRST; i < values.length; i++) {
            values[i] = FloatMath.exp2(values[i]);
        }
    }

    @Override
    public void log2(float[] values, float offset) {
        for (int i = FIRST; i < values.length; i++) {
            values[i] = FloatMath.log2(values[i] + offset);
        }
    }

    @Override
    public int list(int[] flags, int[] listed) {
        int count = 0;
        for (int i = FIRST; i < flags.length; i++) {
            listed[count] = i;
            count += flags[i] >>> 31;
        }
        return count;
    }

    @Override
    public void cool(Schedules s, float episode) {
        for (int lane = FIRST; lane < s.rate.length; lane++) {
            float next = FloatMath.atMost(s.lastEpisode[lane], episode + 1);
            s.sharpness[lane] = s.logCooling[lane] * next + s.firstLogSharpness[lane];
            s.rate[lane] = s.rateK[lane] / (s.rateK[lane] + episode);
        }
    }

    @Override
    public void split(Rewards r, Bandits drawn) {
        for (int cell = FIRST; cell < r.term.length; cell++) {
            float arm = (float) drawn.arm(cell);
            r.term[cell] = arm * r.armStep;
            r.logRest[cell] = (r.lastArm - arm) * r.armStep;
        }
    }

    @Override
    public void findPivots(Rewards r) {
        Arrays.fill(r.pivot, Float.NEGATIVE_INFINITY);
        for (int cell = FIRST; cell < r.term.length; cell++) {
            int lane = r.laneOf[cell];
            r.term[cell] = (r.term[cell] + r.logReach[cell]) * r.rhoSign[lane];
            r.pivot[lane] = Math.max(r.pivot[lane], r.term[cell]);
        }
    }

    @Override
    public void logPowers(Rewards r) {
        for (int cell = FIRST; cell < r.term.length; cell++) {
            int lane = r.laneOf[cell];
            r.term[cell] = (r.term[cell] - r.pivot[lane]) * r.rhoSize[lane];
        }
    }

    @Override
    public void sumPowers(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane++) {
            float sum = r.term[lane];
            for (int cell = lane + r.lanes; cell < r.term.length; cell += r.lanes) {
                sum += r.term[cell];
            }
            r.sum[lane] = sum;
        }
    }

    @Override
    public void comparePairs(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane++) {
            float first = (r.term[lane] + r.logReach[lane]) * r.rhoSign[lane];
            float second = (r.term[lane + r.lanes] + r.logReach[lane + r.lanes]) * r.rhoSign[lane];
            r.pivot[lane] = Math.max(first, second);
            r.sum[lane] = -Math.abs(first - second) * r.rhoSize[lane];
        }
    }

    @Override
    public void logOutcomes(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane++) {
            float logOutcome = (r.sum[lane] / r.rhoSize[lane] + r.pivot[lane]) * r.rhoSign[lane];
            r.outcome[lane] = logOutcome;
            r.logGrade[lane] = logOutcome < r.logPassMark[lane] ? FloatMath.LOG_ZERO : logOutcome * r.linearity[lane];
        }
    }

    @Override
    public void logGrades(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane++) {
            float rise = FloatMath.atMost(r.outcome[lane], r.threshold[lane]) - r.anchor[lane];
            r.logGrade[lane] += rise * r.steepness[lane];
            r.tail[lane] = -Math.abs((r.outcome[lane] - r.threshold[lane]) * r.steepness[lane]);
        }
    }

    @Override
    public void logRungs(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane++) {
            float mark = r.firstMark[lane];
            r.rungTerm[lane] = (FloatMath.atMost(r.outcome[lane], mark) - mark) * r.rungSteepness[lane];
            float above = mark - FloatMath.atLeast(r.outcome[lane], mark);
            for (int rung = 0; rung < r.rungs; rung++) {
                r.rungTerm[lane + (rung + 1) * r.lanes] =
                        (r.spacing[lane] * (float) rung + above) * r.rungSteepness[lane];
            }
        }
    }

    @Override
    public void sumRungs(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane++) {
            float sum = 0;
            for (int at = lane + r.lanes; at < r.rungTerm.length; at += r.lanes) {
                sum += 1 / (r.rungTerm[lane] + r.rungTerm[at]);
            }
            r.tail[lane] = 1 / sum - 1;
        }
    }

    @Override
    public boolean logRewards(Rewards r, Bandits b) {
        int any = 0;
        for (int cell = FIRST; cell < b.reward.length; cell++) {
            float logReward = r.logPayoff(cell) - b.logUnit[cell];
            b.reward[cell] = logReward;
            int notNothing = -bits(b.best[cell]) | bits(Bandits.LOG_NOTHING - logReward);
            int small = bits(b.best[cell]) - bits(Bandits.SMALL);
            b.flag[cell] = bits(Bandits.MAX_LOG_REWARD - logReward) | (small & notNothing);
            any |= b.flag[cell];
        }
        return any < 0;
    }

    @Override
    public void learn(Bandits b, Rewards r, Schedules schedules) {
        for (int cell = FIRST; cell < b.value.length; cell++) {
            int lane = r.laneOf[cell];
            float value = b.value[cell];
            float reward = b.reward[cell] / (r.tail[lane] + 1);
            float updated =
                    value + schedules.rate[schedules.of[cell]] * (reward - value) + Bandits.FLUSH - Bandits.FLUSH;
            b.value[cell] = updated;
            b.best[cell] = FloatMath.atLeast(b.best[cell], updated);
        }
    }

    @Override
    public void learnWithDither(Bandits b, Rewards r, Schedules schedules, int[] random) {
        for (int cell = FIRST; cell < b.value.length; cell++) {
            int lane = r.laneOf[cell];
            float value = b.value[cell];
            float error = b.reward[cell] / (r.tail[lane] + 1) - value;
            float ulps = Float.intBitsToFloat(
                    ((random[cell] * Generators.DITHER) >>> Generators.UNIFORM_SHIFT) | FloatMath.ULP_BITS);
            float dither = (ulps - FloatMath.MEAN_ULPS) * Float.intBitsToFloat(bits(value) & FloatMath.EXPONENT_MASK);
            float step = FloatMath.fma(schedules.rate[schedules.of[cell]], error, dither);
            float updated = FloatMath.atLeast(value + step + Bandits.FLUSH - Bandits.FLUSH, 0);
            b.value[cell] = updated;
            b.best[cell] = FloatMath.atLeast(b.best[cell], updated);
            b.leader[cell] = value < b.leader[cell] ? FloatMath.atLeast(b.leader[cell], updated) : updated;
        }
    }

    @Override
    public void softenLosses(Bandits b, Rewards r, Schedules schedules) {
        for (int cell = FIRST; cell < b.value.length; cell++) {
            float expected = b.value[cell] * (r.tail[r.laneOf[cell]] + 1);
            float softened =
                    FloatMath.fma(b.reward[cell] - expected, schedules.hysteresis[schedules.of[cell]], expected);
            b.reward[cell] = FloatMath.atLeast(b.reward[cell], softened);
        }
    }
}
