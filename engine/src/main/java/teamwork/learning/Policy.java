package teamwork.learning;

import static teamwork.learning.Learner.EPSILON;
import static teamwork.learning.Learner.EXPLORATION;
import static teamwork.learning.Learner.FINAL_TEMPERATURE;
import static teamwork.learning.Learner.HYSTERESIS;
import static teamwork.learning.Learner.INITIAL_Q;
import static teamwork.learning.Learner.RATE_K;
import static teamwork.learning.Learner.TEMPERATURE;

import java.util.List;
import java.util.function.IntFunction;
import teamwork.game.Parameter;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.greedy.EpsilonGreedy;
import teamwork.learning.internal.means.Thompson;
import teamwork.learning.internal.means.Ucb1;
import teamwork.learning.internal.softmax.Exp3;
import teamwork.learning.internal.softmax.Softmax;

/**
 * How a player draws an arm, and learns from its reward. Below, K is the number of arms, N the times that an arm was drawn,
 * m the plain mean of its rewards, and M the player's largest reward so far.
 */
@SuppressWarnings("ImmutableEnumChecker") // Samplers' kinds and lists of parameters have no state that changes.
public enum Policy {
    /** With probability proportional to {@code exp(Q / (Qmax · τ))}. */
    SOFTMAX(Softmax::kindFor, TEMPERATURE, FINAL_TEMPERATURE, RATE_K, INITIAL_Q, HYSTERESIS),

    /** Any arm with probability epsilon, and otherwise one of those of highest Q. */
    EPSILON_GREEDY(EpsilonGreedy::kindFor, EPSILON, RATE_K, INITIAL_Q, HYSTERESIS),

    /** Each untried arm first, and then the arm of highest {@code m / M + exploration · sqrt(2 · log t / N)}. */
    UCB1(arms -> Ucb1.KIND, EXPLORATION),

    /** The arm of highest {@code m / M + exploration · z / sqrt(N + 1)}, where each z is a fresh standard normal. */
    THOMPSON(arms -> Thompson.KIND, EXPLORATION),

    /** With the chance {@code p = (1 - epsilon) · softmax(epsilon · S / K) + epsilon / K}. A reward R adds {@code R / M / p} to S. */
    EXP3(arms -> Exp3.KIND, EPSILON);

    private final IntFunction<SamplerKind> samplerForArms;
    private final List<Parameter> parameters;

    Policy(IntFunction<SamplerKind> samplerForArms, Parameter... parameters) {
        this.samplerForArms = samplerForArms;
        this.parameters = List.of(parameters);
    }

    /** Returns the settings of a {@link Learner} that act under this policy, besides the arms, the length and the noise. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns whether a setting is one of this policy's {@link #parameters}. */
    public boolean uses(Parameter parameter) {
        return parameters.contains(parameter);
    }

    SamplerKind sampler(int arms) {
        return samplerForArms.apply(arms);
    }
}
