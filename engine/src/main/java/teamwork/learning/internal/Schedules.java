package teamwork.learning.internal;

import static teamwork.learning.internal.Platform.FIRST;

import java.util.Arrays;

/**
 * Each learner's settings, and present temperature and learning rate. <em>Sharpness</em> is log2(e) / τ: the softmax's slope
 * in base 2. Learners that are alike share entries.
 */
public final class Schedules {
    /** Each cell's entry. */
    final int[] of;

    final float[] firstLogSharpness;
    final float[] logCooling;
    final float[] lastEpisode;
    final float[] rateK;
    final float[] epsilon;
    final float[] hysteresis;
    final float[] rate;
    final float[] sharpness;

    /** Whether some team gets so cold that its worst arms fall to the floor of the {@link Envelope}. */
    boolean reachesFloor;

    /** Cells that lie {@code period} apart share an entry. */
    Schedules(int cells, int period) {
        of = new int[cells];
        Arrays.setAll(of, cell -> FIRST + (cell - FIRST) % period);
        int size = FIRST + period;
        firstLogSharpness = new float[size];
        logCooling = new float[size];
        lastEpisode = new float[size];
        rateK = new float[size];
        epsilon = new float[size];
        hysteresis = new float[size];
        rate = new float[size];
        sharpness = new float[size];
    }

    void set(int cell, Team team, int player) {
        int at = of[cell];
        int own = Math.min(player, team.rateK().length - 1);
        double first = team.temperature()[own];
        double last = team.finalTemperature()[own];
        firstLogSharpness[at] = (float) FloatMath.exactLog2(FloatMath.LOG2_E / first);
        logCooling[at] = (float) (FloatMath.exactLog2(first / last) / Math.max(team.episodes() - 1, 1));
        lastEpisode[at] = (float) (team.episodes() - 1);
        rateK[at] = (float) team.rateK()[own];
        epsilon[at] = (float) team.epsilon();
        hysteresis[at] = (float) team.hysteresis();
        reachesFloor |= FloatMath.LOG2_E / Math.min(first, last) > Envelope.TOP - Envelope.FLOOR - 1;
        sharpness[at] = FloatMath.exp2(firstLogSharpness[at]);
    }
}
