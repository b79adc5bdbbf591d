package teamwork.equilibrium;

import static teamwork.equilibrium.Vectors.dot;
import static teamwork.equilibrium.Vectors.length;
import static teamwork.equilibrium.Vectors.minus;
import static teamwork.equilibrium.Vectors.plus;
import static teamwork.equilibrium.Vectors.times;
import static teamwork.equilibrium.Vectors.unit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import teamwork.game.internal.Elementary;

/**
 * The equations of a logit equilibrium, {@code v = payoffs(softmax(λ · v))}, where v holds the payoff of every arm of every
 * player. A <em>point</em> is v followed by {@code log(1 + λ)}, so there is one unknown more than there are equations, and
 * the solutions form curves. One more equation, the <em>border</em>, picks a point on a curve: it keeps to a plane.
 *
 * <p>The Jacobian would be too large to form. Its products with vectors are taken by differences, for {@link Krylov}.
 */
final class LogitEquations {
    private static final int MOST_NEWTON_STEPS = 8;

    /** Rounding keeps a residual from falling much below this. */
    private static final double LEAST_RESIDUAL = 1e-13;

    private static final double NUDGE = 1e-7;
    private static final double SOLVE_TOLERANCE = 1e-3;
    private static final double EIGENVALUE_TOLERANCE = 1e-5;

    private final int players;
    private final int arms;
    private final ArmValues payoffs;

    /** The index of {@code log(1 + λ)} in a point, and of the border among the equations. */
    private final int last;

    /** A point holds v times this, so that a step's length does not grow with the number of arms. */
    private final double scale;

    /** The payoffs {@linkplain ArmValues#near near} the latest point that was asked for. */
    private ArmValues expansion;

    private double[] expandedAt = {};

    /** {@code payoffs} takes everyone's policies to each arm's payoff, both as {@code [player][arm]}. */
    LogitEquations(int players, int arms, ArmValues payoffs) {
        this.players = players;
        this.arms = arms;
        this.payoffs = payoffs;
        expansion = payoffs;
        last = players * arms;
        scale = 1 / Math.sqrt(last);
    }

    /** Returns the solution at λ = 0, where v is the payoff against uniform play. */
    double[] uniformPlay() {
        double[] zero = new double[last + 1];
        return times(-1, residual(payoffsNear(zero), zero, zero, zero));
    }

    /** Returns the direction in which only λ changes. As the normal of a border, it holds λ fixed. */
    double[] alongLambda() {
        double[] direction = new double[last + 1];
        direction[last] = 1;
        return direction;
    }

    double lambda(double[] point) {
        return Elementary.expm1(point[last]);
    }

    /** Returns {@code softmax(λ · v)} for each player. */
    double[][] policies(double[] point) {
        double sharpness = lambda(point) / scale;
        double[][] policies = new double[players][arms];
        for (int player = 0; player < players; player++) {
            int first = player * arms;
            double best = Vectors.max(point, first, first + arms);
            double sum = 0;
            for (int arm = 0; arm < arms; arm++) {
                policies[player][arm] = Elementary.exp(sharpness * (point[first + arm] - best));
                sum += policies[player][arm];
            }
            for (int arm = 0; arm < arms; arm++) {
                policies[player][arm] /= sum;
            }
        }
        return policies;
    }

    /**
     * Returns the solution that Newton's method reaches from a guess, in the plane through the guess with this normal.
     *
     * @param tolerance the residual allowed in {@code λ · v}, and so in the log of an arm's chance
     */
    Optional<double[]> correct(double[] guess, double[] normal, double tolerance) {
        double allowed = Math.max(tolerance / sensitivity(guess), LEAST_RESIDUAL);
        double[] point = guess;
        double sizeBefore = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= MOST_NEWTON_STEPS; step++) {
            double[] residual = residual(payoffsNear(point), point, guess, normal);
            double size = length(residual);
            if (size < allowed) {
                return Optional.of(point);
            }
            if (!(size < 2 * sizeBefore)) {
                break;
            }
            sizeBefore = size;
            point = minus(point, new Krylov(jacobian(point, normal), residual, SOLVE_TOLERANCE).solution());
        }
        return Optional.empty();
    }

    /** Returns the unit tangent of the curve at a solution, on the side of a rough one. */
    double[] tangent(double[] point, double[] rough) {
        UnaryOperator<double[]> jacobian = jacobian(point, rough);
        double[] error = jacobian.apply(rough);
        error[last] = 0;
        return unit(minus(rough, new Krylov(jacobian, error, SOLVE_TOLERANCE).solution()));
    }

    /** Returns estimates of the eigenvalues of the Jacobian in v alone, but for the many that lie near 1. */
    List<Complex> eigenvalues(double[] point) {
        // A target without any pattern has a part along every eigenvector. The seed is fixed, so the answer is too.
        Random random = new Random(0);
        double[] target = new double[last + 1];
        for (int k = 0; k < last; k++) {
            target[k] = random.nextDouble() - 0.5;
        }
        return new Krylov(jacobian(point, alongLambda()), target, EIGENVALUE_TOLERANCE).eigenvalues();
    }

    /** Returns {@code v - payoffs(softmax(λ · v))}, and last the distance from the plane through {@code origin}. */
    private double[] residual(ArmValues nearby, double[] point, double[] origin, double[] normal) {
        double[][] values = nearby.against(policies(point));
        double[] residual = new double[last + 1];
        for (int player = 0; player < players; player++) {
            for (int arm = 0; arm < arms; arm++) {
                residual[player * arms + arm] = point[player * arms + arm] - scale * values[player][arm];
            }
        }
        residual[last] = dot(normal, minus(point, origin));
        return residual;
    }

    /** Returns what multiplies a unit vector by the bordered Jacobian at a point. */
    private UnaryOperator<double[]> jacobian(double[] point, double[] normal) {
        ArmValues nearby = payoffsNear(point);
        double[] here = residual(nearby, point, point, normal);
        double nudge = NUDGE / Math.sqrt(sensitivity(point));
        return direction ->
                times(1 / nudge, minus(residual(nearby, plus(point, nudge, direction), point, normal), here));
    }

    /** A point's residual, Jacobian, tangent and eigenvalues are asked for in a row, so they share one expansion. */
    private ArmValues payoffsNear(double[] point) {
        if (!Arrays.equals(point, expandedAt)) {
            expandedAt = point;
            expansion = payoffs.near(policies(point));
        }
        return expansion;
    }

    /** Returns {@code 1 + λ}, which is about how much the policies magnify an error in v. */
    private double sensitivity(double[] point) {
        return 1 + Math.abs(lambda(point));
    }
}
