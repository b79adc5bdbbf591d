package teamwork.learning.internal.bandit;

import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.FloatMath.atMost;
import static teamwork.learning.internal.base.FloatMath.exactLog2;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

import teamwork.game.internal.GameIdentity;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.Shape;

/**
 * Each player's present temperature and learning rate. The temperature is held as its <em>sharpness</em>, {@code log2(e) /
 * τ}, so that an arm's softmax weight is {@code 2^(sharpness · Q / Qmax)}.
 *
 * <p>If all the players follow one schedule, it is worked out for one vector of cells only. So a cell's values lie at its
 * {@link #entry}, which is not always the cell itself.
 */
public class Schedules {
    public final float[] sharpness;

    final float[] rate;
    final float[] hold;
    final float[] decay;
    final float[] logSharpness;

    // In episode e, the rate is rateK / (rateK + t), where t = episodesBefore + e.
    final float[] rateK;
    final float[] episodesBefore;

    // In episode e, logSharpness is firstLogSharpness + logCooling · min(e, lastEpisode).
    final float[] firstLogSharpness;
    final float[] logCooling;
    final float[] lastEpisode;

    private final Shape shape;
    private int lastEntry = FIRST;

    Schedules(Shape shape) {
        this.shape = shape;
        sharpness = shape.newCellFloats();
        rate = shape.newCellFloats();
        hold = shape.newCellFloats();
        decay = shape.newCellFloats();
        logSharpness = shape.newCellFloats();
        rateK = shape.newCellFloats();
        episodesBefore = shape.newCellFloats();
        firstLogSharpness = shape.newCellFloats();
        logCooling = shape.newCellFloats();
        lastEpisode = shape.newCellFloats();
    }

    public static Schedules create(Shape shape, boolean onVectors) {
        return onVectors ? new SchedulesOnVectors(shape) : new Schedules(shape);
    }

    /** Sets the schedule of a cell whose temperature moves over so many episodes. The first cell must be set first. */
    public void set(int cell, Bandit bandit, int episodes) {
        double first = GameIdentity.rounded(bandit.temperature());
        double last = GameIdentity.rounded(bandit.finalTemperature());
        firstLogSharpness[cell] = (float) exactLog2(LOG2_E / first);
        logCooling[cell] = (float) (exactLog2(first / last) / Math.max(episodes - 1, 1));
        lastEpisode[cell] = (float) (episodes - 1);
        rateK[cell] = (float) bandit.rateK();
        episodesBefore[cell] = (float) bandit.memory().episodes();
        if (!followsFirstSchedule(cell)) {
            lastEntry = shape.cellEnd() - 1;
        }
    }

    private boolean followsFirstSchedule(int cell) {
        return firstLogSharpness[cell] == firstLogSharpness[FIRST]
                && logCooling[cell] == logCooling[FIRST]
                && lastEpisode[cell] == lastEpisode[FIRST]
                && rateK[cell] == rateK[FIRST]
                && episodesBefore[cell] == episodesBefore[FIRST];
    }

    /**
     * Returns the update of Q, once every cell is set. While the rate is above a half it is {@code (1 - rate) · Q + rate ·
     * reward}, because a difference from a far larger Q would lose the reward. Later it is {@code Q + rate · (reward - Q)},
     * because 1 less a tiny rate would lose the rate.
     */
    final UpdateRule updateRule() {
        return new UpdateRule(hold, rate, decay, lastEntry);
    }

    /** Returns the index that no {@link #entry} exceeds. */
    public final int lastEntry() {
        return lastEntry;
    }

    /** Returns the index of a cell's sharpness and rate. */
    public final int entry(int cell) {
        return Math.min(cell, lastEntry);
    }

    /** Sets each rate and sharpness for an episode, which is counted from 0. */
    public final void moveTo(int episode, ArrayMath math) {
        cool((float) episode, lastEntry + 1);
        math.exp2(logSharpness, sharpness, lastEntry + 1);
    }

    void cool(float episode, int end) {
        for (int entry = FIRST; entry < end; entry++) {
            float cooled = atMost(lastEpisode[entry], episode);
            logSharpness[entry] = fma(cooled, logCooling[entry], firstLogSharpness[entry]);
            float played = episodesBefore[entry] + episode;
            float divisor = rateK[entry] + played;
            boolean isHigh = played < rateK[entry];
            rate[entry] = rateK[entry] / divisor;
            hold[entry] = isHigh ? played / divisor : 1;
            decay[entry] = isHigh ? 0 : 1;
        }
    }

    /** Returns {@code sharpness / Qmax}, the <em>slope</em> with which an arm's softmax weight is {@code 2^(slope · Q)}. */
    public final float slope(int cell, float qMax) {
        return sharpness[entry(cell)] / (qMax + Bandits.LEAST_Q_MAX);
    }
}
