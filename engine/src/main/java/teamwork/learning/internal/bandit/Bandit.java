package teamwork.learning.internal.bandit;

/**
 * One player as a batch takes them: how they learn, and where they start.
 *
 * @param temperature τ in the batch's first episode
 * @param finalTemperature τ in the team's last episode
 * @param rateK the k of the learning rate {@code k / (k + t)}
 * @param epsilon the chance of a random arm, under a policy that has one
 * @param exploration the weight of the bonus, under a policy that has one
 * @param hysteresis the factor on the learning rate when a reward is below Q
 * @param memory what the player has learned before
 */
public record Bandit(
        double temperature,
        double finalTemperature,
        double rateK,
        double epsilon,
        double exploration,
        double hysteresis,
        Memory memory) {}
