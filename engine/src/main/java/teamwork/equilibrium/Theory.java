package teamwork.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.game.Game;
import teamwork.game.internal.Grade;

/**
 * The objects through which the paper finds equilibria, for a game with a smooth grade. Players are numbered from 0. A
 * correspondence returns all its values in rising order, and none where it is not defined.
 */
public final class Theory {
    private final Game game;
    private final FirstOrder conditions;

    private Theory(Game game) {
        this.game = game;
        conditions = new FirstOrder(game);
    }

    /**
     * Returns the theory of a game.
     *
     * @throws IllegalArgumentException under the step grade, which has no slope; {@link Regret#bestResponse} serves there
     */
    public static Theory of(Game game) {
        if (!(Grade.of(game.evaluation()) instanceof Grade.Smooth)) {
            throw new IllegalArgumentException("evaluation is step, but must be logistic or linear for the theory");
        }
        return new Theory(game);
    }

    /**
     * Returns a player's best effort when the others alone give this outcome, {@code (Σ weight · g^rho)^(1/rho)} over
     * them. At the {@linkplain #dropout dropout} point itself, the dropout's effort is as good as none.
     */
    public double bestResponse(int player, double othersOutcome) {
        return new Deviation(game, player, game.rho() * FastMath.log(checked(othersOutcome))).best(0);
    }

    /** Returns the contributions that are a player's best response and leave the team with this outcome. */
    public double[] replacement(int player, double outcome) {
        return efforts(player, checked(outcome))
                .map(effort -> game.contribution(player, effort))
                .sorted()
                .toArray();
    }

    /** Returns the shares of this outcome that go with the {@link #replacement}. In equilibrium they add up to 1. */
    public double[] share(int player, double outcome) {
        return Arrays.stream(replacement(player, outcome))
                .map(work -> game.player(player).weight() * FastMath.pow(work / outcome, game.rho()))
                .toArray();
    }

    private DoubleStream efforts(int player, double outcome) {
        double level = FastMath.log(outcome);
        if (outcome == 0) {
            return DoubleStream.empty();
        }
        if (conditions.rho > 1) {
            return Role.of(conditions, player).stream()
                    .filter(role -> role.holds(level))
                    .mapToDouble(role -> conditions.effort(player, level, role.branch()))
                    .distinct();
        }
        boolean defined = conditions.share(player, level, Branch.HIGH) <= 1 + 1e-9;
        return defined ? DoubleStream.of(conditions.effort(player, level, Branch.HIGH)) : DoubleStream.empty();
    }

    /** Returns the effort a player would make as the whole team. */
    public double standaloneEffort(int player) {
        return conditions.standaloneEffort(player);
    }

    /** Returns a player's standalone value: the outcome they would reach as the whole team. */
    public double standaloneOutcome(int player) {
        return standaloneEffort(player) * FastMath.exp(conditions.logReach(player));
    }

    /** Returns where a player of a disjunctive task drops out; empty for other tasks and for one who never works. */
    public Optional<Dropout> dropout(int player) {
        return conditions.rho > 1 && standaloneEffort(player) > 0
                ? Optional.of(Role.dropout(conditions, player))
                : Optional.empty();
    }

    /**
     * Returns whether the paper's condition for a single-valued replacement holds for a player of a disjunctive task:
     * {@code rho ≥ 1 / (1 - standalone effort)}. The solver does not need it.
     */
    public boolean isSingleValued(int player) {
        return conditions.rho <= 1 || game.rho() * (1 - standaloneEffort(player)) >= 1;
    }

    private static double checked(double outcome) {
        if (!(outcome >= 0)) {
            throw new IllegalArgumentException("outcome is " + outcome + ", but must be 0 or more");
        }
        return outcome;
    }
}
