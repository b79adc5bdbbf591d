package teamwork.learning.internal.reward;

import static teamwork.learning.internal.base.Bits.below;
import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.LOG_ZERO;
import static teamwork.learning.internal.base.FloatMath.exactLog2;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import teamwork.game.Game;
import teamwork.game.internal.GameIdentity;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Pays each player {@code free time^alpha · grade}, in the unit of their Q table. It also changes that unit whenever a
 * reward or the table would otherwise leave the range in which floats are precise.
 *
 * <p>A reward is {@code square · 2^exponent / (1 + tail)}. The tail comes from the {@link Grades}, and so does the log grade,
 * which is part of the <em>exponent</em>. If alpha is 2, the <em>square</em> is that of the free time, counted in steps
 * between arms, and no logarithm is needed. Otherwise the square is 1, and {@code alpha · log(free share)} joins the exponent.
 *
 * <p>A <em>log payoff</em> is such an exponent before the cell's unit is taken off. It leaves out a constant factor, which no
 * policy can see: {@link #logFactor} gives it.
 */
public class Rewards {
    /** An exponent above this calls for a larger unit. */
    static final float MOST_EXPONENT = 32;

    /** A magnitude below this calls for a smaller unit, unless it and the reward are both 0. */
    static final float SMALL_MAGNITUDE = 0x1p-16f;

    /** This lies below the log of any real payoff, and above the log of a payoff of 0. */
    static final float LOG_NOTHING = -1e20f;

    public final Outcomes outcomes;

    final Grades grades;
    final Bandits bandits;
    final int end;

    /** The number of each cell's last arm. */
    final float[] lastArm;

    /** Each cell's mask for having an alpha of 2. */
    final int[] squaresMask;

    /** Each cell's alpha, or 0 if it is 2. */
    final float[] otherAlpha;

    /** Each cell's share of its turn that is free. */
    final float[] freeShare;

    final float[] logFreeShare;

    /** Each cell's exponent in a unit of 1. It is not worked out if every alpha is 2, since it is then the log grade. */
    final float[] logPayoff;

    final float[] exponent;

    /** 2 to the power of each exponent. */
    final float[] power;

    private final Shape shape;
    private final ArrayMath math;
    private final double[] logFactor;

    private final Noise noise;
    private boolean anyOtherAlpha;
    private boolean anyNoise;

    Rewards(Shape shape, Bandits bandits, int rungs, boolean onVectors) {
        this.shape = shape;
        this.bandits = bandits;
        math = ArrayMath.create(onVectors);
        outcomes = onVectors ? new OutcomesOnVectors(shape, bandits) : new Outcomes(shape, bandits);
        grades = onVectors ? new GradesOnVectors(shape, outcomes, rungs) : new Grades(shape, outcomes, rungs);
        noise = onVectors ? new NoiseOnVectors(shape) : new Noise(shape, false);
        end = shape.cellEnd();
        lastArm = shape.newCellFloats();
        squaresMask = shape.newCellInts();
        otherAlpha = shape.newCellFloats();
        freeShare = shape.newCellFloats();
        logFreeShare = shape.newCellFloats();
        logPayoff = shape.newCellFloats();
        exponent = shape.newCellFloats();
        power = shape.newCellFloats();
        logFactor = new double[end];
        // The spare cells after the last are never paid, and so never ask for another unit.
        Arrays.fill(bandits.logUnit, end, bandits.logUnit.length, -LOG_ZERO);
    }

    /** Returns the rewards of a batch whose grades all have so many rungs. */
    public static Rewards create(Shape shape, Bandits bandits, int rungs, boolean onVectors) {
        return onVectors ? new RewardsOnVectors(shape, bandits, rungs) : new Rewards(shape, bandits, rungs, false);
    }

    /** Sets the game and the noise of a team, which is counted from 0. The teams must be set in order. */
    public final void set(int team, Game game, int arms, double rewardNoise, long key) {
        anyNoise |= rewardNoise > 0;
        double bestOutcome = outcomes.set(team, game, arms, Grades.needsLog(game.evaluation()));
        double logGradeFactor = grades.set(team, game.evaluation(), bestOutcome);
        for (int i = 0; i < game.size(); i++) {
            int cell = shape.cell(team, i);
            double alpha = GameIdentity.rounded(game.player(i).alpha());
            boolean squares = alpha == 2;
            anyOtherAlpha |= !squares;
            if (rewardNoise > 0) {
                noise.set(cell, rewardNoise, key, i);
            }
            lastArm[cell] = (float) (arms - 1);
            squaresMask[cell] = squares ? -1 : 0;
            otherAlpha[cell] = squares ? 0 : (float) alpha;
            double wholeTurn = GameIdentity.rounded(game.player(i).leisure()) * GameIdentity.rounded(game.turn());
            logFactor[cell] = logGradeFactor + alpha * exactLog2(squares ? wholeTurn / (arms - 1) : wholeTurn);
        }
    }

    /** Returns the log of the factor that is left out of a cell's payoffs. */
    public final double logFactor(int cell) {
        return logFactor[cell];
    }

    /** Returns the passes from the arms drawn to {@link Bandits#reward}. Every team must be set. */
    public final List<Pass> paying(Sampler sampler) {
        List<Pass> all = new ArrayList<>(outcomes.passes(math));
        all.addAll(grades.passes(math));
        if (anyOtherAlpha) {
            all.add(new Pass("free shares", this::findFreeShares));
            all.add(new Pass("log free shares", () -> math.log2(freeShare, logFreeShare, end)));
            all.add(new Pass("log payoffs", this::findLogPayoffs));
        }
        float[] exact = anyOtherAlpha ? logPayoff : grades.logGrade;
        if (anyNoise) {
            all.addAll(noise.passes(exact));
        }
        float[] logs = anyNoise ? noise.noisyLog : exact;
        all.add(new Pass("exponents", () -> {
            if (findExponents(logs)) {
                changeUnits(logs, sampler);
            }
        }));
        all.add(new Pass("powers", () -> math.exp2(exponent, power, end)));
        all.add(new Pass("rewards", this::findRewards));
        return all;
    }

    void findFreeShares() {
        for (int cell = FIRST; cell < end; cell++) {
            freeShare[cell] = freeSteps(cell) / lastArm[cell];
        }
    }

    private float freeSteps(int cell) {
        return lastArm[cell] - outcomes.steps[cell];
    }

    void findLogPayoffs() {
        for (int cell = FIRST; cell < end; cell++) {
            logPayoff[cell] = fma(logFreeShare[cell], otherAlpha[cell], grades.logGrade[cell]);
        }
    }

    /** Brings each cell's log payoff into its own unit, and returns whether any cell needs another unit. */
    boolean findExponents(float[] logs) {
        int anyFlag = 0;
        for (int cell = FIRST; cell < end; cell++) {
            exponent[cell] = logs[cell] - bandits.logUnit[cell];
            anyFlag |= needsUnitFlag(cell);
        }
        return anyFlag < 0;
    }

    private int needsUnitFlag(int cell) {
        int rewardIsLarge = bits(MOST_EXPONENT - exponent[cell]);
        int isPaid = bits(LOG_NOTHING - exponent[cell]);
        int tableIsSmall = below(bandits.magnitude[cell], SMALL_MAGNITUDE);
        int tableIsAboveZero = below(0, bandits.magnitude[cell]);
        return rewardIsLarge | (tableIsSmall & (tableIsAboveZero | isPaid));
    }

    private void changeUnits(float[] logs, Sampler sampler) {
        for (int cell = FIRST; cell < end; cell++) {
            if (needsUnitFlag(cell) < 0) {
                // A player without free time earns nothing, and so their grade must not decide their unit.
                float log = freeSteps(cell) > 0 ? logs[cell] : LOG_ZERO;
                if (log > LOG_NOTHING || bandits.magnitude[cell] > 0) {
                    bandits.changeUnit(cell, log);
                    sampler.rescaled(cell);
                }
                exponent[cell] = log - bandits.logUnit[cell];
            }
        }
    }

    void findRewards() {
        for (int cell = FIRST; cell < end; cell++) {
            float square = squaresMask[cell] == 0 ? 1 : freeSteps(cell) * freeSteps(cell);
            bandits.reward[cell] = square * power[cell] / (grades.tail[cell] + 1);
        }
    }
}
