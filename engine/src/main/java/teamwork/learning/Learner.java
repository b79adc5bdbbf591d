package teamwork.learning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import teamwork.game.Parameter;

/**
 * The settings of a team's bandits. Under the default {@link Policy} each player draws arm j with probability proportional to {@code exp(Q(j) /
 * (Qmax · τ))}, and moves that arm's Q towards the payoff by {@code rateK / (rateK + episode)}.
 *
 * @param temperature τ in the first episode
 * @param finalTemperature τ in the last episode; in between it moves geometrically
 * @param rateK the episode at which the learning rate has fallen to a half
 * @param initialQ every arm's first value, in units of payoff
 * @param arms the number of efforts to choose from, evenly spaced from 0 to 1
 * @param episodes how often the game is played; the first length tried, if there is a {@code maxEpisodes}
 * @param policy how arms are drawn
 * @param epsilon the chance of a random arm, under a policy that uses it
 * @param exploration the weight of the bonus for arms seldom drawn, under a policy that uses it
 * @param rewardNoise the s of the factor {@code exp(s · z - s² / 2)} on each reward, where z is a standard normal
 * @param hysteresis the factor on the learning rate when a reward is below Q
 * @param maxEpisodes 0, or the longest that a run may choose to train
 * @param players each player's own settings, or empty if all are alike. If it is not empty, the temperatures and
 *     {@code rateK} above are the first player's
 */
public record Learner(
        double temperature,
        double finalTemperature,
        double rateK,
        double initialQ,
        int arms,
        int episodes,
        Policy policy,
        double epsilon,
        double exploration,
        double rewardNoise,
        double hysteresis,
        int maxEpisodes,
        List<Own> players) {
    /**
     * The settings that each player can have for themselves.
     *
     * @param temperature τ in the first episode
     * @param finalTemperature τ in the last
     * @param rateK the k of the learning rate
     */
    public record Own(double temperature, double finalTemperature, double rateK) {
        /** Checks every value against its range. */
        public Own {
            temperature = TEMPERATURE.check(temperature);
            finalTemperature = FINAL_TEMPERATURE.check(finalTemperature);
            rateK = RATE_K.check(rateK);
        }
    }

    /** The range of {@link #temperature()}. */
    public static final Parameter TEMPERATURE = Parameter.real(
            "temperature",
            1e-6,
            1e3,
            "how much players explore in the first episode: the temperature of their softmax");

    /** The range of {@link #finalTemperature()}. */
    public static final Parameter FINAL_TEMPERATURE =
            Parameter.real("final_temperature", 1e-6, 1e3, "the temperature in the last episode");

    /** The range of {@link #rateK()}. */
    public static final Parameter RATE_K =
            Parameter.real("rate_k", 1e-3, 1e9, "the k in the learning rate, which is k / (k + t) in episode t");

    /** The range and default of {@link #initialQ()}. */
    public static final Parameter INITIAL_Q = Parameter.real(
                    "initial_q",
                    0,
                    1e200,
                    "the Q at which every arm starts; Q is a player's estimate of an arm's payoff")
            .orElse(0);

    /**
     * The most arms that a player can have.
     *
     * @since 1.2.0
     */
    public static final int MOST_ARMS = 4097;

    /** The range and default of {@link #arms()}. */
    public static final Parameter ARMS = Parameter.whole(
                    "arms",
                    2,
                    MOST_ARMS,
                    "the number of efforts that a player chooses from, evenly spaced from 0 to 100%")
            .orElse(101);

    /** The range and default of {@link #episodes()}. */
    public static final Parameter EPISODES = Parameter.whole(
                    "episodes",
                    1,
                    1_000_000_000,
                    "how often a team plays its game in one run; auto trains it until it settles")
            .orElse(50_000);

    /** The range and default of {@link #epsilon()}. */
    public static final Parameter EPSILON = Parameter.real(
                    "epsilon", 0, 1, "the chance that an epsilon_greedy or exp3 player tries a random arm")
            .orElse(0.1);

    /** The range and default of {@link #exploration()}. */
    public static final Parameter EXPLORATION = Parameter.real(
                    "exploration",
                    0,
                    1e3,
                    "how strongly a ucb1 or thompson player favours arms that they have seldom drawn")
            .orElse(1);

    /** The range and default of {@link #rewardNoise()}. */
    public static final Parameter REWARD_NOISE = Parameter.real(
                    "reward_noise",
                    0,
                    2,
                    "the noise in each reward: the standard deviation of the log of a factor whose mean is 1")
            .orElse(0);

    /** The range and default of {@link #hysteresis()}. */
    public static final Parameter HYSTERESIS = Parameter.real(
                    "hysteresis",
                    0,
                    1,
                    "the factor on the learning rate when a payoff is below its Q; less than 1 makes players optimistic")
            .orElse(1);

    /** The range and default of the argument of {@link #withAutoEpisodes}. */
    public static final Parameter MAX_EPISODES = Parameter.whole(
                    "max_episodes", 1, 1_000_000_000, "the longest that a run may be under episodes = auto")
            .orElse(3_200_000);

    /** Up to this first temperature, the first arm to be paid outweighs every untried one by e^33. */
    private static final double LOCKING_TEMPERATURE = 0.03;

    /** Checks every value against its range. */
    public Learner {
        Own first = players.isEmpty() ? new Own(temperature, finalTemperature, rateK) : players.get(0);
        temperature = first.temperature;
        finalTemperature = first.finalTemperature;
        rateK = first.rateK;
        // Players who are all alike are stored as none, so that equal learners are equal records.
        boolean allAlike = players.stream().allMatch(first::equals);
        players = allAlike ? List.of() : List.copyOf(players);
        initialQ = INITIAL_Q.check(initialQ);
        ARMS.check(arms);
        EPISODES.check(episodes);
        Objects.requireNonNull(policy, "policy");
        epsilon = EPSILON.check(epsilon);
        exploration = EXPLORATION.check(exploration);
        rewardNoise = REWARD_NOISE.check(rewardNoise);
        hysteresis = HYSTERESIS.check(hysteresis);
        if (maxEpisodes != 0) {
            MAX_EPISODES.check(maxEpisodes);
            episodes = Math.min(episodes, maxEpisodes);
        }
    }

    /** Softmax learners who are all alike, for a fixed number of episodes. */
    public Learner(double temperature, double finalTemperature, double rateK, double initialQ, int arms, int episodes) {
        this(
                temperature,
                finalTemperature,
                rateK,
                initialQ,
                arms,
                episodes,
                Policy.SOFTMAX,
                EPSILON.defaultValue().orElseThrow(),
                EXPLORATION.defaultValue().orElseThrow(),
                0,
                1,
                0,
                List.of());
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

    /** Returns this learner with other temperatures, for every player. */
    public Learner withTemperatures(double first, double last) {
        return with(copy -> copy.players =
                own().stream().map(own -> new Own(first, last, own.rateK)).toList());
    }

    /** Returns this learner with another {@code rateK}, for every player. */
    public Learner withRateK(double value) {
        return with(copy -> copy.players = own().stream()
                .map(own -> new Own(own.temperature, own.finalTemperature, value))
                .toList());
    }

    /** Returns this learner with another first value. */
    public Learner withInitialQ(double value) {
        return with(copy -> copy.initialQ = value);
    }

    /** Returns this learner with another number of arms. */
    public Learner withArms(int value) {
        return with(copy -> copy.arms = value);
    }

    /** Returns this learner with another, fixed number of episodes. */
    public Learner withEpisodes(int value) {
        return with(copy -> {
            copy.episodes = value;
            copy.maxEpisodes = 0;
        });
    }

    /**
     * Returns a learner whose runs each train for as long as they need. A run is trained for {@link #episodes()}, and then
     * afresh for four times as many, and so on up to {@code most}. It stops once it has settled where it did at the length
     * before. {@link Learned#episodes} gives the last length.
     */
    public Learner withAutoEpisodes(int most) {
        return with(copy -> copy.maxEpisodes = (int) MAX_EPISODES.check(most));
    }

    /** Returns this learner with another policy, and with the epsilon that it may use. */
    public Learner withPolicy(Policy value, double chance) {
        return with(copy -> {
            copy.policy = value;
            copy.epsilon = chance;
        });
    }

    /** Returns this learner with another policy. */
    public Learner withPolicy(Policy value) {
        return with(copy -> copy.policy = value);
    }

    /** Returns this learner with another exploration. */
    public Learner withExploration(double value) {
        return with(copy -> copy.exploration = value);
    }

    /** Returns this learner with noisy rewards, or with exact ones for 0. */
    public Learner withRewardNoise(double value) {
        return with(copy -> copy.rewardNoise = value);
    }

    /** Returns this learner with another hysteresis. */
    public Learner withHysteresis(double value) {
        return with(copy -> copy.hysteresis = value);
    }

    /** Returns this learner with settings for each player of a team. */
    public Learner withPlayers(List<Own> each) {
        return with(copy -> copy.players = each);
    }

    /** Returns the learner of a team that is all like this player, counted from 0. */
    public Learner ofPlayer(int player) {
        return players.isEmpty() ? this : withPlayers(List.of(players.get(player)));
    }

    /** Returns one of the players' own settings: a value for each, or a single one if all share it. */
    public double[] each(ToDoubleFunction<Own> setting) {
        List<Own> own = own();
        double[] values = new double[own.size()];
        Arrays.setAll(values, player -> setting.applyAsDouble(own.get(player)));
        return values;
    }

    /** Returns whether each run chooses its own number of episodes. */
    public boolean isAuto() {
        return maxEpisodes > 0;
    }

    /** Returns the temperature of the last episode. A single episode has the first. */
    public double lastTemperature() {
        return episodes > 1 ? finalTemperature : temperature;
    }

    /** Returns whether some player will stay on the first arm they draw: a cold start from values of 0. */
    public boolean locksIn() {
        return policy == Policy.SOFTMAX
                && initialQ == 0
                && own().stream()
                        .anyMatch(own -> Math.max(own.temperature(), own.finalTemperature()) <= LOCKING_TEMPERATURE);
    }

    /**
     * Returns the chance of each arm at the end of training, for a player with this Q table.
     *
     * @throws IllegalStateException unless the policy is the softmax or epsilon-greedy
     */
    public double[] chances(double[] q) {
        if (!policy.uses(INITIAL_Q)) {
            throw new IllegalStateException(
                    "a Q table gives the chances only under the softmax or epsilon-greedy policy");
        }
        double qMax = Arrays.stream(q).max().orElseThrow();
        double explores = policy == Policy.SOFTMAX ? 0 : epsilon;
        double[] weights = Arrays.stream(q).map(value -> weight(value, qMax)).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> explores / q.length + (1 - explores) * weight / sum)
                .toArray();
    }

    /** Returns an arm's weight, beside a weight of 1 for a best arm. */
    private double weight(double value, double qMax) {
        if (value == qMax) {
            return 1;
        }
        return policy == Policy.SOFTMAX ? StrictMath.exp((value / qMax - 1) / lastTemperature()) : 0;
    }

    /** Returns each player's own settings, or a single item if they all learn alike. */
    List<Own> own() {
        return players.isEmpty() ? List.of(new Own(temperature, finalTemperature, rateK)) : players;
    }

    private Learner with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Learner(
                temperature,
                finalTemperature,
                rateK,
                copy.initialQ,
                copy.arms,
                copy.episodes,
                copy.policy,
                copy.epsilon,
                copy.exploration,
                copy.rewardNoise,
                copy.hysteresis,
                copy.maxEpisodes,
                copy.players);
    }

    /** This learner's values, to be changed. The first player's settings follow from {@code players}. */
    private final class Copy {
        double initialQ = initialQ();
        int arms = arms();
        int episodes = episodes();
        Policy policy = policy();
        double epsilon = epsilon();
        double exploration = exploration();
        double rewardNoise = rewardNoise();
        double hysteresis = hysteresis();
        int maxEpisodes = maxEpisodes();
        List<Own> players = players();
    }
}
