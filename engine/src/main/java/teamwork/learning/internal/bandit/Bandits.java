package teamwork.learning.internal.bandit;

import static teamwork.game.internal.GameIdentity.rounded;
import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.exactLog2;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Generators.UNIFORM_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Each cell's Q table and its episode in progress: the arm that it drew, that arm's reward, and the update {@code Q +=
 * rate · (reward - Q)}.
 *
 * <p>A policy ignores a factor that is common to a whole table. So each table is kept in a <em>unit</em> of its own, a
 * power of two that follows its Qmax, and floats serve for payoffs of any size.
 */
public class Bandits {
    /**
     * This is added to a Qmax before dividing by it, and is too small to change any but 0. All values are then equal, so any
     * slope draws uniformly.
     */
    public static final float LEAST_Q_MAX = 0x1p-96f;

    /** Adding and then subtracting this rounds values 2^24 times smaller to 0, before they decay into slow subnormals. */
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

    /** Each cell's upper bound on its Qmax. Learning only raises it, and the sampler brings it down to Qmax itself. */
    public final float[] upperBound;

    /** Each cell's lower bound on its Qmax: the value of the best arm that it knows of. */
    public final float[] lowerBound;

    /** The arm that each cell has drawn. */
    public final int[] arm;

    /** That arm's slot. */
    public final int[] slot;

    /** That arm's value when it was drawn. */
    public final float[] value;

    /** The reward towards which that value moves. */
    public final float[] reward;

    /** That arm's value after the update. */
    public final float[] newValue;

    /** The share of a loss that each cell overlooks: 1 less its hysteresis. */
    final float[] optimism;

    final Schedules schedules;
    final int[] random;
    final int end;
    private boolean anyOptimist;

    Bandits(Shape shape, QTables tables, Schedules schedules, Generators generators) {
        this.tables = tables;
        this.schedules = schedules;
        random = generators.random;
        end = shape.cellEnd();
        logUnit = shape.newCellFloats();
        upperBound = shape.newCellFloats();
        lowerBound = shape.newCellFloats();
        arm = shape.newCellInts();
        slot = shape.newCellInts();
        value = shape.newCellFloats();
        reward = shape.newCellFloats();
        newValue = shape.newCellFloats();
        optimism = shape.newCellFloats();
    }

    public static Bandits create(
            Shape shape, QTables tables, Schedules schedules, Generators generators, boolean onVectors) {
        return onVectors
                ? new BanditsOnVectors(shape, tables, schedules, generators)
                : new Bandits(shape, tables, schedules, generators);
    }

    /** Gives a cell its first values. {@code logFactor} is the log of the factor that its rewards leave out of its payoffs. */
    public final void set(int cell, Bandit bandit, int arms, double logFactor) {
        tables.arms[cell] = arms;
        optimism[cell] = 1 - (float) bandit.hysteresis();
        anyOptimist |= optimism[cell] > 0;
        double qMax = 0;
        for (double q : bandit.q()) {
            qMax = Math.max(qMax, rounded(q));
        }
        if (qMax > 0) {
            double logQMax = exactLog2(qMax) - logFactor;
            logUnit[cell] = (float) Math.floor(logQMax);
            upperBound[cell] = (float) StrictMath.pow(2, logQMax - Math.floor(logQMax));
            lowerBound[cell] = upperBound[cell];
            for (int each = 0; each < arms; each++) {
                tables.q[tables.slot(cell, each)] =
                        flushed((float) (rounded(bandit.q()[each]) / qMax * upperBound[cell]));
            }
        }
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

    /** Returns the passes from each cell's {@link #reward} to its {@link #newValue}. Every cell must be set. */
    public final List<Pass> learning() {
        Pass learn = new Pass("learn", this::learn);
        return anyOptimist ? List.of(new Pass("soften losses", this::softenLosses), learn) : List.of(learn);
    }

    /** Applies hysteresis: a reward below its arm's value is moved up, to {@code Q + hysteresis · (reward - Q)}. */
    void softenLosses() {
        for (int cell = FIRST; cell < end; cell++) {
            float loss = atLeast(value[cell] - reward[cell], 0);
            reward[cell] = fma(loss, optimism[cell], reward[cell]);
        }
    }

    void learn() {
        for (int cell = FIRST; cell < end; cell++) {
            float old = value[cell];
            float step = fma(schedules.rate[schedules.entry(cell)], reward[cell] - old, dither(old, random[cell]));
            newValue[cell] = atLeast(flushed(old + step), 0);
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

    /** Gives a cell the unit in which the larger of its upper bound and the payoff {@code 2^logPayoff} is from 1 to 2. */
    public final void changeUnit(int cell, float logPayoff) {
        float newLogUnit = (float) Math.floor(logPayoff);
        if (upperBound[cell] > 0) {
            newLogUnit = Math.max(newLogUnit, logUnit[cell] + (float) Math.getExponent(upperBound[cell]));
            scale(cell, Math.scalb(1.0, (int) Math.max(logUnit[cell] - newLogUnit, -VANISHING)));
        }
        logUnit[cell] = newLogUnit;
    }

    private void scale(int cell, double factor) {
        upperBound[cell] = flushed((float) (upperBound[cell] * factor));
        lowerBound[cell] = flushed((float) (lowerBound[cell] * factor));
        value[cell] = flushed((float) (value[cell] * factor));
        for (int each = 0; each < tables.arms[cell]; each++) {
            tables.q[tables.slot(cell, each)] = flushed((float) (tables.value(cell, each) * factor));
        }
    }
}
