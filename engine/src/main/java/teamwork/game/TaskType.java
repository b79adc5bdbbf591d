package teamwork.game;

import teamwork.game.internal.GameIdentity;

/** Steiner's kinds of task, by how contributions combine. */
public enum TaskType {
    /** {@code rho < 1}: the weakest contribution matters most. */
    CONJUNCTIVE,
    /** {@code rho = 1} with equal weights: contributions add up. */
    ADDITIVE,
    /** {@code rho = 1} with unequal weights. */
    DISCRETIONARY,
    /** {@code rho > 1}: the strongest contribution matters most. */
    DISJUNCTIVE;

    /** Returns the kind of a task with this {@code rho}. One that is 1 to a float's seven digits counts as 1. */
    public static TaskType of(double rho, boolean equalWeights) {
        if (GameIdentity.rounded(rho) == 1) {
            return equalWeights ? ADDITIVE : DISCRETIONARY;
        }
        return rho < 1 ? CONJUNCTIVE : DISJUNCTIVE;
    }
}
