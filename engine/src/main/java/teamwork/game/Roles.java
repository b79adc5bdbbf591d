package teamwork.game;

/**
 * How many players of a team work, and how hard. The team's mean effort hides that: it falls when idlers are added, although
 * nobody works less.
 *
 * @param players the size of the team
 * @param workers the number of players whose effort is above {@link #MOST_IDLE_EFFORT}
 * @param workerEffort the mean effort of those players; NaN if there are none
 */
public record Roles(int players, int workers, double workerEffort) {
    /** A player idles up to this effort. It is not 0, because a learner who idles often ends an arm or two above 0. */
    public static final double MOST_IDLE_EFFORT = 0.02;

    /** Returns the roles in a team with these efforts. */
    public static Roles of(double... efforts) {
        int workers = 0;
        double sum = 0;
        for (double effort : efforts) {
            if (effort > MOST_IDLE_EFFORT) {
                workers++;
                sum += effort;
            }
        }
        return new Roles(efforts.length, workers, workers == 0 ? Double.NaN : sum / workers);
    }

    /** Returns whether nobody, one player, some players or all of them work. */
    public Regime regime() {
        if (workers == 0) {
            return Regime.COLLAPSE;
        }
        if (workers == players) {
            return Regime.ALL_WORK;
        }
        return workers == 1 ? Regime.ONE_WORKS : Regime.SOME_WORK;
    }
}
