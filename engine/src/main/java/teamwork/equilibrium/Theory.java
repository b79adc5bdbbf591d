package teamwork.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import teamwork.equilibrium.internal.BestResponse;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.Deviation;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Role;
import teamwork.equilibrium.internal.StationaryPoint;
import teamwork.game.Game;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;

/**
 * The objects through which the paper finds equilibria, for a game that it {@link #appliesTo}. Players are numbered from 0. A
 * <em>correspondence</em> is a function that can have several values. It returns all its values in rising order, and none where it is not defined.
 */
public final class Theory {
    /** A share may exceed 1 by this much through rounding. */
    private static final double SHARE_SLACK = 1e-9;

    private final Game game;
    private final FirstOrder conditions;

    private Theory(Game game) {
        this.game = game;
        conditions = new FirstOrder(game);
    }

    /** Returns whether the game's grade has a slope and a concave logarithm, as the paper assumes. */
    public static boolean appliesTo(Game game) {
        return Grade.of(game.evaluation()) instanceof Grade.LogConcave;
    }

    /**
     * Returns the theory of a game.
     *
     * @throws IllegalArgumentException unless it {@link #appliesTo} the game; {@link Regret#bestResponse} serves for any
     */
    public static Theory of(Game game) {
        if (!appliesTo(game)) {
            throw new IllegalArgumentException(
                    "the theory needs evaluation to be linear, or logistic with one rung, and not step");
        }
        return new Theory(game);
    }

    /**
     * Returns a player's best effort when the others alone give this outcome, {@code (Σ weight · g^rho)^(1/rho)} over
     * them. At the {@linkplain #dropout dropout} point itself, the dropout's effort is as good as none.
     */
    public double bestResponse(int player, double othersOutcome) {
        Deviation deviation = new Deviation(game, player, game.rho() * Elementary.log(checked(othersOutcome)));
        return new BestResponse(deviation).best(0).effort();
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
                .map(work -> game.player(player).weight() * Elementary.pow(work / outcome, game.rho()))
                .toArray();
    }

    /** Returns the efforts that are a player's best response and leave the team with this outcome. */
    private DoubleStream efforts(int player, double outcome) {
        if (outcome == 0) {
            return DoubleStream.empty();
        }
        double logOutcome = Elementary.log(outcome);
        if (conditions.rho() > 1) {
            return Role.of(conditions, player).stream()
                    .filter(role -> role.holdsAt(logOutcome))
                    .mapToDouble(role -> conditions.effort(player, logOutcome, role.branch()))
                    .distinct();
        }
        // A share above 1 is one that no efforts of the others could complete.
        boolean possible = conditions.share(player, logOutcome, Branch.HIGH) <= 1 + SHARE_SLACK;
        return possible ? DoubleStream.of(conditions.effort(player, logOutcome, Branch.HIGH)) : DoubleStream.empty();
    }

    /** Returns the effort a player would make as the whole team. */
    public double standaloneEffort(int player) {
        return conditions.standaloneEffort(player);
    }

    /** Returns a player's standalone value: the outcome they would reach as the whole team. */
    public double standaloneOutcome(int player) {
        return standaloneEffort(player) * Elementary.exp(conditions.logReach(player));
    }

    /** Returns where a player of a disjunctive task drops out; empty for other tasks and for one who never works. */
    public Optional<Dropout> dropout(int player) {
        if (!(conditions.rho() > 1 && standaloneEffort(player) > 0)) {
            return Optional.empty();
        }
        StationaryPoint point = StationaryPoint.dropout(conditions, player);
        return Optional.of(new Dropout(point.othersOutcome(), point.effort(), point.outcome(), point.share()));
    }

    /**
     * Returns whether the paper's condition for a single-valued replacement holds for a player of a disjunctive task:
     * {@code rho ≥ 1 / (1 - standalone effort)}. The solver does not need it.
     */
    public boolean isSingleValued(int player) {
        return conditions.rho() <= 1 || game.rho() * (1 - standaloneEffort(player)) >= 1;
    }

    private static double checked(double outcome) {
        if (!(outcome >= 0)) {
            throw new IllegalArgumentException("outcome is " + outcome + ", but must be 0 or more");
        }
        return outcome;
    }
}
