package teamwork.learning.internal;

import java.util.List;

/** Teams of one size and one number of arms, trained in step. Playing an episode allocates nothing. */
public final class Batch {
    private static final Pass[] EPISODE = Pass.values();

    /** Keeps the tie-breaking draws apart from the seeds of the players' streams. */
    private static final long TIE_STREAM = -1;

    final Kernel kernel;
    final Schedules schedules;
    final Rewards rewards;
    final Bandits bandits;
    final Sampler sampler;

    private final List<Team> teams;
    private final int lanes;
    private int episode;

    /** Lanes past the last team repeat the first ones. */
    public Batch(Kernel kernel, List<Team> teams, int arms) {
        this.kernel = kernel;
        this.teams = teams;
        lanes = roundUp(teams.size(), kernel.lanes());
        int[] laneOf = new int[lanes * teams.get(0).game().size()];
        for (int cell = 0; cell < laneOf.length; cell++) {
            laneOf[cell] = cell % lanes;
        }
        schedules = new Schedules(lanes);
        rewards = new Rewards(lanes, laneOf, arms);
        bandits = new Bandits(laneOf.length, arms, kernel.lanes());
        sampler = new Sampler(bandits, schedules, laneOf);
        for (int lane = 0; lane < lanes; lane++) {
            start(lane, teams.get(lane % teams.size()));
        }
    }

    /** Returns the least multiple of {@code unit} that is at least {@code count}. */
    public static int roundUp(int count, int unit) {
        return (count + unit - 1) / unit * unit;
    }

    private void start(int lane, Team team) {
        schedules.set(lane, team);
        rewards.set(lane, team.game());
        for (int player = 0; player < team.game().size(); player++) {
            int cell = cell(lane, player);
            sampler.streams.seed(cell, Streams.mix(team.key(), player));
            if (team.initialQ() > 0) {
                bandits.fill(cell, FloatMath.exactLog2(team.initialQ()) - rewards.logFactor[cell]);
            }
        }
    }

    int cell(int lane, int player) {
        return player * lanes + lane;
    }

    /** Returns the number of episodes played. */
    public int episode() {
        return episode;
    }

    /** Plays one episode of every team. */
    public void playEpisode() {
        for (Pass pass : EPISODE) {
            pass.run(this);
        }
        episode++;
    }

    /** The effort of highest Q. Ties are broken by a hash of the run's key, so that looking disturbs no later draw. */
    public double greedyEffort(int lane, int player) {
        int cell = cell(lane, player);
        float best = bandits.largest(cell);
        long key = Streams.mix(Streams.mix(teams.get(lane).key(), TIE_STREAM), player);
        int greedy = 0;
        long highestLot = -1;
        for (int arm = 0; arm < bandits.arms; arm++) {
            if (bandits.q[bandits.slot(cell, arm)] == best) {
                long lot = Streams.mix(key, arm) >>> 1;
                if (lot > highestLot) {
                    highestLot = lot;
                    greedy = arm;
                }
            }
        }
        return (double) greedy / (bandits.arms - 1);
    }

    /** The mean effort of the softmax policy at the present temperature. */
    public double meanEffort(int lane, int player) {
        int cell = cell(lane, player);
        float best = bandits.largest(cell);
        float slope = Sampler.slope(schedules.sharpness[lane], best);
        double sum = 0;
        double moment = 0;
        for (int arm = 0; arm < bandits.arms; arm++) {
            double weight = FloatMath.exp2((bandits.q[bandits.slot(cell, arm)] - best) * slope);
            sum += weight;
            moment += weight * arm;
        }
        return moment / sum / (bandits.arms - 1);
    }

    /** A player's Q table, in the unit of the game's payoffs. */
    public double[] q(int lane, int player) {
        int cell = cell(lane, player);
        double unit = StrictMath.pow(2, bandits.logUnit[cell] + rewards.logFactor[cell]);
        double[] q = new double[bandits.arms];
        for (int arm = 0; arm < q.length; arm++) {
            q[arm] = bandits.q[bandits.slot(cell, arm)] * unit;
        }
        return q;
    }
}
