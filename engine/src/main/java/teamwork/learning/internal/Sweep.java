package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;

import java.util.List;

/**
 * Stream 1: exact softmax draws by rejection sampling (von Neumann, 1951).
 *
 * <p>An arm's true weight is {@code 2^(sharpness · Q / Qmax)}. One sweep over a Q table gives every arm the cheap
 * weight of the {@link Envelope} instead, and keeps a running sum for each <em>block</em> of four arms. A first random
 * number picks a block. A second picks a point of that block's weight, and so an arm; the arm is kept if the point lies
 * under its true weight too. Only that one true weight is ever worked out, and about one draw in thirty is repeated.
 *
 * <p>The same sweep finds Qmax, so its slope comes from an upper bound on Qmax. That makes the slope too gentle, if
 * anything, and the envelope still covers the true weights once both are scaled to meet at the best arm.
 */
public final class Sweep implements Sampler {
    static final int BLOCK = 4;

    final Generators generators;
    final Bandits bandits;
    final Schedules schedules;
    final int blocks;

    /** Laid out as the Q tables are, with a block in place of an arm. */
    final float[] runningSum;

    /** An arm's level is {@code slope · Q + base}. */
    final float[] slope;

    final float[] base;

    /** The true slope, and the log weight at which the best arm meets the envelope. */
    final float[] trueSlope;

    final float[] logPeak;

    // The draw in progress.
    final int[] random;
    final float[] point;
    final float[] trueWeight;

    /** The values of the block picked, laid out as a Q table of four arms. */
    final float[] candidates;

    /** Negative for the cells whose proposal is rejected, which {@link Kernel#list} gathers in {@link #listed}. */
    final int[] flag;

    private final int[] listed;

    Sweep(Bandits bandits, Schedules schedules, Generators generators) {
        int cells = schedules.of.length;
        this.bandits = bandits;
        this.schedules = schedules;
        this.generators = generators;
        blocks = bandits.rows / BLOCK;
        runningSum = new float[FIRST + cells * blocks];
        slope = new float[cells];
        base = new float[cells];
        trueSlope = new float[cells];
        logPeak = new float[cells];
        random = generators.random;
        point = new float[cells];
        trueWeight = new float[cells];
        candidates = new float[FIRST + cells * BLOCK];
        flag = new int[cells];
        listed = new int[cells];
    }

    @Override
    public List<Pass> drawing(Kernel kernel) {
        SweepPasses passes = kernel.sweep();
        return List.of(
                new Pass("set slopes", () -> passes.setSlope(this)),
                new Pass("sweep", () -> sweepAndPick(passes)),
                new Pass("pick in blocks", () -> passes.pickArms(this)),
                new Pass("normalise", () -> passes.logTrueWeights(this)),
                new Pass("true weights", () -> kernel.exp2(trueWeight)),
                new Pass("judge points", () -> passes.judge(this)),
                new Pass("redraw", () -> redrawRejected(kernel)));
    }

    @Override
    public List<Pass> learning(Kernel kernel, Rewards rewards) {
        return List.of(
                new Pass("learn without dither", () -> kernel.learn(bandits, rewards, schedules)),
                new Pass("store", bandits::store));
    }

    /** Goes a vector at a time, while its tables are in the nearest cache. Fetching lags, so that the stores settle. */
    private void sweepAndPick(SweepPasses draws) {
        int width = bandits.width;
        for (int cell = FIRST; cell <= random.length; cell += width) {
            if (cell < random.length) {
                draws.sweep(this, cell);
                draws.pickBlocks(this, cell);
            }
            if (cell > FIRST) {
                draws.fetch(this, cell - width);
            }
        }
    }

    private void redrawRejected(Kernel kernel) {
        int rejected = kernel.list(flag, listed);
        while (rejected > 0) {
            rejected = redraw(rejected);
        }
    }

    /** Few cells are rejected, so they go one at a time. Short loops without branches let the processor overlap them. */
    private int redraw(int count) {
        for (int i = 0; i < count; i++) {
            int cell = listed[i];
            if (logPeak[cell] < Envelope.LEAST_LOG_PEAK) {
                setSlope(cell);
                sweep(cell);
                normalise(cell);
            }
            random[cell] = generators.next(cell);
        }
        for (int i = 0; i < count; i++) {
            pickBlock(listed[i]);
        }
        for (int i = 0; i < count; i++) {
            pickArm(listed[i]);
        }
        int rejected = 0;
        for (int i = 0; i < count; i++) {
            int cell = listed[i];
            listed[rejected] = cell;
            rejected += verdict(cell, FloatMath.exp2(logTrueWeight(cell))) >>> 31;
        }
        return rejected;
    }

    void setSlope(int cell) {
        slope[cell] = Bandits.slope(schedules.sharpness[schedules.of[cell]], bandits.best[cell]);
        base[cell] = FloatMath.fma(-slope[cell], bandits.best[cell], Envelope.TOP);
    }

    void sweep(int cell) {
        float[] q = bandits.q;
        int step = bandits.width;
        float cellSlope = slope[cell];
        float cellBase = base[cell];
        float sum = 0;
        int best = 0;
        int at = bandits.firstSlot[cell];
        int to = firstSum(cell);
        for (int block = 0; block < blocks; block++) {
            float a = q[at];
            float b = q[at + step];
            float c = q[at + 2 * step];
            float d = q[at + 3 * step];
            sum += (Envelope.weight(a, cellSlope, cellBase) + Envelope.weight(b, cellSlope, cellBase))
                    + (Envelope.weight(c, cellSlope, cellBase) + Envelope.weight(d, cellSlope, cellBase));
            runningSum[to] = sum;
            best = Math.max(best, bits(FloatMath.atLeast(FloatMath.atLeast(a, b), FloatMath.atLeast(c, d))));
            at += BLOCK * step;
            to += step;
        }
        bandits.best[cell] = Float.intBitsToFloat(best);
    }

    /** Scales the true weights to meet the envelope at the best arm. */
    void normalise(int cell) {
        trueSlope[cell] = Bandits.slope(schedules.sharpness[schedules.of[cell]], bandits.best[cell]);
        logPeak[cell] = Envelope.level(bandits.best[cell], slope[cell], base[cell]) - (Envelope.ZERO + Envelope.SAFETY);
    }

    private int firstSum(int cell) {
        return Bandits.start(cell, bandits.width, blocks);
    }

    /** A binary search for the number of running sums that the point has passed. */
    void pickBlock(int cell) {
        int first = firstSum(cell);
        int step = bandits.width;
        float target = Generators.uniform(random[cell]) * runningSum[first + (blocks - 1) * step];
        int at = first;
        for (int span = blocks; span > 1; span -= span >> 1) {
            int jump = (span >> 1) * step;
            at += jump & reached(target, runningSum[at + jump - step]);
        }
        bandits.slot[cell] = bandits.firstSlot[cell] + (at - first) * BLOCK;
    }

    void pickArm(int cell) {
        float[] q = bandits.q;
        int step = bandits.width;
        int at = bandits.slot[cell];
        float first = Envelope.weight(q[at], slope[cell], base[cell]);
        float second = first + Envelope.weight(q[at + step], slope[cell], base[cell]);
        float third = second + Envelope.weight(q[at + 2 * step], slope[cell], base[cell]);
        float fourth = third + Envelope.weight(q[at + 3 * step], slope[cell], base[cell]);
        float target = Generators.uniform(random[cell] * Generators.GOLDEN) * fourth;
        int pastFirst = reached(target, first);
        int pastSecond = reached(target, second);
        int pastThird = reached(target, third);
        int start = Math.max(Math.max(bits(first) & pastFirst, bits(second) & pastSecond), bits(third) & pastThird);
        point[cell] = target - Float.intBitsToFloat(start);
        bandits.slot[cell] = at - (pastFirst + pastSecond + pastThird) * step;
        bandits.value[cell] = q[bandits.slot[cell]];
    }

    /** All ones if the target has reached the sum, else 0. */
    private static int reached(float target, float sum) {
        return ~((bits(target) - bits(sum)) >> 31);
    }

    float logTrueWeight(int cell) {
        return FloatMath.fma(bandits.value[cell] - bandits.best[cell], trueSlope[cell], logPeak[cell]);
    }

    /** Negative if the point is over the true weight, the arm is padding, or the envelope has sunk too low. */
    int verdict(int cell, float weight) {
        int padding = bandits.slot(cell, bandits.arms - 1) - bandits.slot[cell];
        return bits(weight - point[cell]) | padding | bits(logPeak[cell] - Envelope.LEAST_LOG_PEAK);
    }
}
