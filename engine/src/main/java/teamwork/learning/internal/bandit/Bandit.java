package teamwork.learning.internal.bandit;

/**
 * One player as a batch takes them: how they learn, and where they start.
 *
 * @param temperature τ in the batch's first episode
 * @param finalTemperature τ in the team's last episode
 * @param rateK the k of the learning rate {@code k / (k + t)}
 * @param epsilon the chance of a random arm, under the epsilon-greedy policy
 * @param hysteresis the factor on the learning rate when a reward is below Q
 * @param q each arm's first value, in units of payoff. It is empty if they are all 0
 * @param episodesBefore the t of the learning rate in the batch's first episode
 */
public record Bandit(
        double temperature,
        double finalTemperature,
        double rateK,
        double epsilon,
        double hysteresis,
        double[] q,
        long episodesBefore) {}
