package teamwork.learning;

/** How a player draws an arm from their Q table. */
public enum Policy {
    /** With probability proportional to {@code exp(Q / (Qmax · τ))}. */
    SOFTMAX,
    /** Any arm with probability epsilon, and otherwise one of those of highest Q. The temperatures play no part. */
    EPSILON_GREEDY
}
