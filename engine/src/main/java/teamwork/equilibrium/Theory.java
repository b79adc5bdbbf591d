package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.FastMath;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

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

    /** Returns whether the game's grade has a slope and a concave logarithm, as the paper assumes. */
    public static boolean appliesTo(Game game) {
        return Grade.of(game.evaluation()) instanceof Grade.Smooth;
    }

    /**
     * Returns the outcome of the contributions that meet the first-order conditions at this outcome, of which an equilibrium's
     * is a fixed point. In a disjunctive task each player works or idles as they do in {@code like}, and it is NaN where a
     * worker cannot. Any grade with a slope will do.
     */
    public static double aggregateReplacement(Profile like, double outcome) {
        FirstOrder conditions = new FirstOrder(like.game);
        double level = FastMath.log(checked(outcome));
        Branch[] branches = Arrays.stream(like.efforts())
                .mapToObj(effort -> conditions.rho <= 1 || effort > 1 - 1 / conditions.rho
                        ? Branch.HIGH
                        : effort > 0 ? Branch.LOW : Branch.IDLE)
                .toArray(Branch[]::new);
        boolean exists = conditions.rho <= 1
                || IntStream.range(0, branches.length)
                        .allMatch(i -> branches[i] == Branch.IDLE || conditions.aboveFold(i, level) >= 0);
        return exists && !(conditions.grade instanceof Step)
                ? like.game.outcome(conditions.efforts(level, branches))
                : Double.NaN;
    }

    /**
     * Returns the graph of a disjunctive task's {@link #share} correspondence up to some outcome, as an array of outcomes and
     * one of shares. It has so many points on each branch, and a NaN between two.
     */
    public double[][] shareCurve(int player, int points, double top) {
        List<double[]> curve = new ArrayList<>();
        for (Role role : Role.of(conditions, player)) {
            double from = FastMath.exp(role.from());
            double to = role.branch() == Branch.IDLE ? Math.max(top, from) : FastMath.exp(role.to());
            for (int i = 0; i <= points; i++) {
                double outcome = from + (to - from) * i / points;
                curve.add(new double[] {
                    outcome,
                    role.branch() == Branch.IDLE ? 0 : conditions.share(player, FastMath.log(outcome), role.branch())
                });
            }
            curve.add(new double[] {to, Double.NaN});
        }
        return new Array2DRowRealMatrix(curve.toArray(double[][]::new))
                .transpose()
                .getData();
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

    /** Returns the contribution that meets a player's first-order condition at this outcome, for rho up to 1. */
    public double contribution(int player, double outcome) {
        return game.contribution(player, conditions.effort(player, FastMath.log(checked(outcome)), Branch.HIGH));
    }

    /** Returns the outcome at which this contribution meets a player's first-order condition, for rho above 1. */
    public double stationaryOutcome(int player, double contribution) {
        double effort = contribution / game.contribution(player, 1);
        double[] levels = conditions.grade.levels(FastMath.log(game.bestOutcome()) + 5);
        return effort > 0 && effort < 1
                ? FastMath.exp(
                        Numerics.root(level -> conditions.imbalance(player, level, effort), levels[0], levels[1]))
                : 0;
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
