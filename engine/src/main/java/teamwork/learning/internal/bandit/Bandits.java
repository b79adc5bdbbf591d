package teamwork.learning.internal.bandit;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.ArrayList;
import java.util.List;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Each cell's table of values and its episode in progress: the arm that it drew, that arm's reward, and the update.
 *
 * <p>No policy can see a factor that is common to all of a player's payoffs. So each cell counts payoffs in a <em>unit</em> of
 * its own, a power of two that follows its {@link #magnitude}, and floats serve for payoffs of any size.
 */
public class Bandits {
    /**
     * This is added to a Qmax before dividing by it, and is too small to change any but 0. All values are then equal, so any
     * slope draws uniformly.
     */
    public static final float LEAST_Q_MAX = 0x1p-96f;

    /** Adding and then subtracting this rounds a tiny value to a multiple of 2^-67, so that none decays into a slow subnormal. */
    static final float FLUSH = 0x1p-44f;

    /** The bits of 2^-23, the last place of the float 1. With a random mantissa they make from one to two such places. */
    static final int ULP_BITS = bits(0x1p-23f);

    /** The mean of those random numbers. */
    static final float MEAN_ULPS = 0x1.8p-23f;

    /** This many halvings leave nothing of any float. */
    private static final int VANISHING = 300;

    public final QTables tables;

    /** The log of each cell's unit: a whole number. */
    public final float[] logUnit;

    /** Each cell's upper bound on its Qmax. {@link #learn} only raises it, and the sampler brings it down to Qmax itself. */
    public final float[] upperBound;

    /** Each cell's lower bound on its Qmax: the value of the best arm that it knows of. Only rejection sampling reads it. */
    public final float[] lowerBound;

    /** Each cell's largest reward so far, if its policy {@linkplain #noteReward keeps that}. */
    public final float[] largestReward;

    /** What each cell's unit follows: {@link #largestReward} if the policy keeps that, and otherwise {@link #upperBound}. */
    public final float[] magnitude;

    /** The arm that each cell has drawn. */
    public final int[] arm;

    /** That arm's slot, if the sampler leaves it to this class to fetch or store the value. */
    public final int[] slot;

    /** That arm's value when it was drawn. */
    public final float[] value;

    /** That arm's reward. For a cell with hysteresis, {@link #softenLosses} raises a disappointing one. */
    public final float[] reward;

    /** That arm's value after the update. */
    public final float[] newValue;

    /** The share of a loss that each cell overlooks: 1 less its hysteresis. */
    final float[] optimism;

    final Schedules schedules;
    final int[] random;
    final int end;
    /** What {@link #logUnit} lacks of a unit that was carried in from a game whose payoffs are millions of doublings away. */
    private final double[] logUnitRest;

    private final SamplerKind.Values kind;
    private boolean anyOptimist;

    Bandits(Shape shape, QTables tables, Schedules schedules, Generators generators, SamplerKind.Values kind) {
        this.kind = kind;
        this.tables = tables;
        this.schedules = schedules;
        random = generators.random;
        end = shape.cellEnd();
        logUnit = shape.newCellFloats();
        logUnitRest = new double[end];
        upperBound = shape.newCellFloats();
        lowerBound = shape.newCellFloats();
        largestReward = shape.newCellFloats();
        magnitude = kind == SamplerKind.Values.RECENT_MEANS ? upperBound : largestReward;
        arm = shape.newCellInts();
        slot = shape.newCellInts();
        value = shape.newCellFloats();
        reward = shape.newCellFloats();
        newValue = shape.newCellFloats();
        optimism = shape.newCellFloats();
    }

    public static Bandits create(
            Shape shape, SamplerKind sampler, Schedules schedules, Generators generators, boolean onVectors) {
        QTables tables = sampler.newTables(shape, onVectors);
        return onVectors
                ? new BanditsOnVectors(shape, tables, schedules, generators, sampler.values())
                : new Bandits(shape, tables, schedules, generators, sampler.values());
    }

    /** Gives a cell its first values. {@code logFactor} is the log of the factor that its rewards leave out of its payoffs. */
    public final void set(int cell, Bandit bandit, int arms, double logFactor) {
        tables.arms[cell] = arms;
        optimism[cell] = 1 - (float) bandit.hysteresis();
        anyOptimist |= optimism[cell] > 0;
        Memory memory = bandit.memory();
        for (int each = 0; each < memory.values().length; each++) {
            tables.q[tables.slot(cell, each)] = memory.values()[each];
            upperBound[cell] = Math.max(upperBound[cell], memory.values()[each]);
        }
        lowerBound[cell] = upperBound[cell];
        largestReward[cell] = memory.largestReward();
        if (magnitude[cell] > 0) {
            double logOldUnit = memory.logUnit() - logFactor;
            double logNewUnit = Math.floor(logOldUnit) + Math.getExponent(magnitude[cell]);
            logUnit[cell] = (float) logNewUnit;
            logUnitRest[cell] = logNewUnit - logUnit[cell];
            scale(cell, StrictMath.pow(2, logOldUnit - logNewUnit));
        }
    }

    public final double exactLogUnit(int cell) {
        return logUnit[cell] + logUnitRest[cell];
    }

    /** Returns whether an arm's value is counted in the cell's unit, as payoffs are. */
    public final boolean valuesArePayoffs() {
        return kind != SamplerKind.Values.TOTALS;
    }

    /** Raises a cell's {@link #largestReward} to its reward, if that is larger. */
    public final void noteReward(int cell) {
        reward[cell] = flushed(reward[cell]);
        largestReward[cell] = atLeast(largestReward[cell], reward[cell]);
    }

    /** Reads the value in each cell's {@link #slot}. */
    public final void fetchValues() {
        float[] q = tables.q;
        for (int cell = FIRST; cell < end; cell++) {
            value[cell] = q[slot[cell]];
        }
    }

    /** Writes each cell's {@link #newValue} into its {@link #slot}. */
    public final void storeValues() {
        float[] q = tables.q;
        for (int cell = FIRST; cell < end; cell++) {
            q[slot[cell]] = newValue[cell];
        }
    }

    /** Returns the passes that move each Q towards its reward at the scheduled rate, and then the ones given. */
    public final List<Pass> learningQ(List<Pass> storing) {
        List<Pass> passes = new ArrayList<>();
        if (anyOptimist) {
            passes.add(new Pass("soften losses", this::softenLosses));
        }
        UpdateRule rule = schedules.updateRule();
        passes.add(new Pass("learn", () -> learn(rule)));
        passes.addAll(storing);
        return passes;
    }

    /** Applies hysteresis: a reward below its arm's value is moved up, to {@code Q + hysteresis · (reward - Q)}. */
    void softenLosses() {
        for (int cell = FIRST; cell < end; cell++) {
            float loss = atLeast(value[cell] - reward[cell], 0);
            reward[cell] = fma(loss, optimism[cell], reward[cell]);
        }
    }

    /** Finds each drawn arm's new value, and keeps the bounds on Qmax true. */
    public void learn(UpdateRule rule) {
        for (int cell = FIRST; cell < end; cell++) {
            int entry = Math.min(cell, rule.lastEntry());
            float old = value[cell];
            float held = old * rule.hold()[entry];
            float error = reward[cell] - old * rule.decay()[entry];
            float step = fma(rule.rate()[entry], error, dither(held, random[cell]));
            newValue[cell] = atLeast(flushed(held + step), 0);
            upperBound[cell] = atLeast(upperBound[cell], newValue[cell]);
            // If the lower bound was this very arm's value, it has to follow that value down.
            int isAnotherArms = maskIf(below(old, lowerBound[cell]));
            lowerBound[cell] = atLeast(Float.intBitsToFloat(bits(lowerBound[cell]) & isAnotherArms), newValue[cell]);
        }
    }

    /**
     * Returns <em>dither</em>: noise of up to half a value's last place either way. It makes rounding unbiased, so that
     * steps too small for a float still add up.
     */
    private static float dither(float value, int random) {
        float ulps = Float.intBitsToFloat(((random * Generators.THIRD) >>> UNIFORM_SHIFT) | ULP_BITS);
        float powerOfTwo = Float.intBitsToFloat(bits(value) & FloatMath.EXPONENT_MASK);
        return (ulps - MEAN_ULPS) * powerOfTwo;
    }

    private static float flushed(float value) {
        return value + FLUSH - FLUSH;
    }

    /** Gives a cell the unit in which the larger of its magnitude and {@code 2^logPayoff} is from 1 to 2. */
    public final void changeUnit(int cell, float logPayoff) {
        float newLogUnit = (float) Math.floor(logPayoff);
        if (magnitude[cell] > 0) {
            newLogUnit = Math.max(newLogUnit, logUnit[cell] + (float) Math.getExponent(magnitude[cell]));
            scale(cell, Math.scalb(1.0, (int) Math.max(logUnit[cell] - newLogUnit, -VANISHING)));
        }
        logUnit[cell] = newLogUnit;
        if (newLogUnit <= logPayoff) {
            logUnitRest[cell] = 0;
        }
    }

    private void scale(int cell, double factor) {
        largestReward[cell] = flushed((float) (largestReward[cell] * factor));
        if (!valuesArePayoffs()) {
            return;
        }
        upperBound[cell] = flushed((float) (upperBound[cell] * factor));
        lowerBound[cell] = flushed((float) (lowerBound[cell] * factor));
        value[cell] = flushed((float) (value[cell] * factor));
        for (int each = 0; each < tables.arms[cell]; each++) {
            tables.q[tables.slot(cell, each)] = flushed((float) (tables.value(cell, each) * factor));
        }
    }
}
