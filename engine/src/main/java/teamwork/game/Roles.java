package teamwork.game;

/**
 * How many players of a team work, and how hard. The team's mean effort hides that: it falls when idlers are added, although
 * nobody works less.
 *
 * <p>A <em>worker</em> gives more than 2% of the turn, or more than a quarter of the largest effort in the team. The first line
 * passes over a learner who idles, but ends an arm or two above 0. The second takes over where the work is spread thin, as in a
 * large team. Yet nobody works if some player gives nothing and the whole team at most 2% of one turn.
 *
 * @param players the size of the team
 * @param workers the number of workers
 * @param workerEffort their mean effort; NaN if there are none
 */
public record Roles(int players, int workers, double workerEffort) {
    /** Any effort above this is work. */
    private static final double MOST_IDLE_EFFORT = 0.02;

    /** So is an effort above this share of the team's largest. */
    private static final double MOST_IDLE_SHARE = 0.25;

    /** Returns the roles in a team with these efforts. */
    public static Roles of(double... efforts) {
        double mostIdle = mostIdleEffort(efforts);
        int workers = 0;
        double sum = 0;
        for (double effort : efforts) {
            if (effort > mostIdle) {
                workers++;
                sum += effort;
            }
        }
        return new Roles(efforts.length, workers, workers == 0 ? Double.NaN : sum / workers);
    }

    private static double mostIdleEffort(double[] efforts) {
        double least = 1;
        double largest = 0;
        double total = 0;
        for (double effort : efforts) {
            least = Math.min(least, effort);
            largest = Math.max(largest, effort);
            total += effort;
        }
        boolean isNoiseAroundZero = least == 0 && total <= MOST_IDLE_EFFORT;
        return isNoiseAroundZero ? MOST_IDLE_EFFORT : Math.min(MOST_IDLE_EFFORT, MOST_IDLE_SHARE * largest);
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
