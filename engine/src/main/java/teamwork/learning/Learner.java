package teamwork.learning;

import java.util.Arrays;
import teamwork.game.Parameter;

/**
 * The settings of a team's softmax bandits. Each player draws arm j with probability proportional to {@code exp(Q(j) /
 * (Qmax · τ))}, and moves that arm's Q towards the payoff by {@code rateK / (rateK + episode)}.
 *
 * @param temperature τ in the first episode
 * @param finalTemperature τ in the last episode; in between it moves geometrically
 * @param rateK the episode at which the learning rate has fallen to a half
 * @param initialQ every arm's first value, in units of payoff
 * @param arms the number of efforts to choose from, evenly spaced from 0 to 1
 * @param episodes how often the game is played
 */
public record Learner(
        double temperature, double finalTemperature, double rateK, double initialQ, int arms, int episodes) {
    /** The range of {@link #temperature()}. */
    public static final Parameter TEMPERATURE =
            Parameter.real("temperature", 1e-6, 1e3, "softmax temperature in the first episode");

    /** The range of {@link #finalTemperature()}. */
    public static final Parameter FINAL_TEMPERATURE =
            Parameter.real("final_temperature", 1e-6, 1e3, "softmax temperature in the last episode");

    /** The range of {@link #rateK()}. */
    public static final Parameter RATE_K =
            Parameter.real("rate_k", 1e-3, 1e9, "the k in the learning rate k / (k + t)");

    /** The range and default of {@link #initialQ()}. */
    public static final Parameter INITIAL_Q =
            Parameter.real("initial_q", 0, 1e200, "every arm's first value").orElse(0);

    /** The range and default of {@link #arms()}. */
    public static final Parameter ARMS =
            Parameter.whole("arms", 2, 4097, "efforts to choose from").orElse(101);

    /** The range and default of {@link #episodes()}. */
    public static final Parameter EPISODES = Parameter.whole("episodes", 1, 1_000_000_000, "games played in a run")
            .orElse(50_000);

    /** Up to this first temperature, the first arm to be paid outweighs every untried one by e^33. */
    private static final double LOCKING_TEMPERATURE = 0.03;

    /** Checks every value against its range. */
    public Learner {
        temperature = TEMPERATURE.check(temperature);
        finalTemperature = FINAL_TEMPERATURE.check(finalTemperature);
        rateK = RATE_K.check(rateK);
        initialQ = INITIAL_Q.check(initialQ);
        ARMS.check(arms);
        EPISODES.check(episodes);
    }

    /** Returns the default learner of a schedule. */
    public static Learner of(Schedule schedule) {
        return new Learner(
                schedule.temperature,
                schedule.finalTemperature,
                schedule.rateK,
                INITIAL_Q.defaultValue().orElseThrow(),
                (int) ARMS.defaultValue().orElseThrow(),
                (int) EPISODES.defaultValue().orElseThrow());
    }

    /** Returns this learner with other temperatures. */
    public Learner withTemperatures(double first, double last) {
        return new Learner(first, last, rateK, initialQ, arms, episodes);
    }

    /** Returns this learner with another {@code rateK}. */
    public Learner withRateK(double value) {
        return new Learner(temperature, finalTemperature, value, initialQ, arms, episodes);
    }

    /** Returns this learner with another first value. */
    public Learner withInitialQ(double value) {
        return new Learner(temperature, finalTemperature, rateK, value, arms, episodes);
    }

    /** Returns this learner with another number of arms. */
    public Learner withArms(int value) {
        return new Learner(temperature, finalTemperature, rateK, initialQ, value, episodes);
    }

    /** Returns this learner with another number of episodes. */
    public Learner withEpisodes(int value) {
        return new Learner(temperature, finalTemperature, rateK, initialQ, arms, value);
    }

    /** Returns whether players will stay on the first arm they draw: a cold start from values of 0. */
    public boolean locksIn() {
        return initialQ == 0 && Math.max(temperature, finalTemperature) <= LOCKING_TEMPERATURE;
    }

    /** Returns the chance of each arm at the end of training, for a player with this Q table. */
    public double[] policy(double[] q) {
        double best = Arrays.stream(q).max().orElseThrow();
        double last = episodes > 1 ? finalTemperature : temperature;
        double[] weights = Arrays.stream(q)
                .map(value -> best > 0 ? StrictMath.exp((value / best - 1) / last) : 1)
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
