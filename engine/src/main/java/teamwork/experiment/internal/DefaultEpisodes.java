package teamwork.experiment.internal;

/**
 * The length of a run whose study sets none. The more teammates a player has, the less of the outcome is their own doing, and the
 * longer it takes them to tell a good arm from luck.
 */
public final class DefaultEpisodes {
    /** The length grows by this much for each player, squared. */
    public static final int PER_SQUARED_PLAYER = 12_500;

    /** The length for one player or a pair, which is the paper's. */
    public static final int LEAST = 50_000;

    /** The length for 16 players or more. */
    public static final int MOST = 3_200_000;

    private DefaultEpisodes() {}

    public static int of(int players) {
        return (int) Math.max(LEAST, Math.min((long) PER_SQUARED_PLAYER * players * players, MOST));
    }
}
