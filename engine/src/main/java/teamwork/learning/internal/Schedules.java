package teamwork.learning.internal;

/** Each team's temperature and learning rate. <em>Sharpness</em> is log2(e) / τ: the softmax's slope in base 2. */
public final class Schedules {
    final float[] firstLogSharpness;
    final float[] logCooling;
    final float[] lastEpisode;
    final float[] rateK;

    final float[] rate;
    final float[] sharpness;

    /** Whether some team gets so cold that its worst arms fall to the floor of the {@link Envelope}. */
    boolean reachesFloor;

    Schedules(int lanes) {
        firstLogSharpness = new float[lanes];
        logCooling = new float[lanes];
        lastEpisode = new float[lanes];
        rateK = new float[lanes];
        rate = new float[lanes];
        sharpness = new float[lanes];
    }

    void set(int lane, Team team) {
        int last = team.episodes() - 1;
        firstLogSharpness[lane] = (float) FloatMath.exactLog2(FloatMath.LOG2_E / team.temperature());
        logCooling[lane] =
                (float) (FloatMath.exactLog2(team.temperature() / team.finalTemperature()) / Math.max(last, 1));
        lastEpisode[lane] = (float) last;
        rateK[lane] = (float) team.rateK();
        double coldest = Math.min(team.temperature(), team.finalTemperature());
        reachesFloor |= FloatMath.LOG2_E / coldest > Envelope.TOP - Envelope.FLOOR - 1;
        sharpness[lane] = FloatMath.exp2(firstLogSharpness[lane]);
    }
}
