package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import teamwork.parallel.Scheduler;

/**
 * Traces the branch of logit equilibria that starts at uniform play, by prediction and correction along its arc length
 * (Turocy, 2005), which takes it round turning points. The unknowns are every strategy's payoff v and {@code log(1 + λ)},
 * and the equations are {@code v = payoffs(softmax(λ · v))}. Newton's steps are solved by a Krylov method from directional
 * differences, so no Jacobian is ever formed.
 */
final class LogitPath {
    private static final double FIRST_STEP = 0.1;
    private static final double LONGEST_STEP = 0.4;
    private static final double SHORTEST_STEP = 1e-7;
    private static final double CORNER = 1e-4;
    private static final int MAX_STEPS = 1500;
    private static final int MAX_NEWTON_STEPS = 8;
    private static final int MAX_DIRECTIONS = 80;

    /** A correction that moves any policy further, in total variation, may have jumped to another branch. */
    private static final double MOST_CORRECTION = 0.04;

    /** Residuals in {@code λ · v}, and so in log probability: on the way, and at the end. */
    private static final double ROUGH = 1e-4;

    private static final double FINE = 1e-9;

    private final int players;
    private final int strategies;
    private final UnaryOperator<double[][]> payoffs;

    /** Each v is scaled by this in a point, so that a step's length does not grow with their number. */
    private final double scale;

    private final int last;
    private double[] point;

    /** {@code payoffs} gives each strategy's payoff against the others' policies. */
    LogitPath(int players, int strategies, UnaryOperator<double[][]> payoffs) {
        this.players = players;
        this.strategies = strategies;
        this.payoffs = payoffs;
        last = players * strategies;
        scale = 1 / Math.sqrt(last);
        point = Arrays.stream(residual(new double[last + 1], new double[last + 1], new double[last + 1]))
                .map(x -> -x)
                .toArray();
    }

    double lambda() {
        return FastMath.expm1(point[last]);
    }

    double[][] policies() {
        return policies(point);
    }

    /** Returns whether the branch could be followed to this λ. If not, the path stays at the last point found. */
    boolean traceTo(double lambda) {
        double goal = FastMath.log1p(lambda);
        double[] tangent = alongLambda();
        double step = FIRST_STEP;
        for (int tries = 0; tries < MAX_STEPS && step > SHORTEST_STEP; tries++) {
            Scheduler.checkCancelled();
            boolean arrives = point[last] + step * tangent[last] >= goal;
            double[] guess = plus(point, arrives ? (goal - point[last]) / tangent[last] : step, tangent);
            double[] found =
                    correct(guess, arrives ? alongLambda() : tangent, arrives ? FINE : Math.min(ROUGH, step / 100));
            double moved =
                    found == null || (!arrives && found[last] >= goal) ? 1 : distance(policies(guess), policies(found));
            if (found == null || moved > MOST_CORRECTION) {
                step /= 2;
                found = step < CORNER && !arrives ? turn(tangent, 8 * step) : null;
                if (found == null) {
                    continue;
                }
            }
            double[] secant = plus(found, -1, point);
            point = found;
            if (arrives) {
                return true;
            }
            tangent = plus(new double[last + 1], 1 / Math.sqrt(dot(secant, secant)), secant);
            step = Math.min(step * (moved < MOST_CORRECTION / 3 ? 1.6 : 1), LONGEST_STEP);
        }
        return false;
    }

    /** Where a player's best arm changes the branch has a corner, which can be sharper than a right angle. */
    private double @Nullable [] turn(double[] tangent, double step) {
        for (int side = 1; side >= -1; side -= 2) {
            double[] guess = plus(point, step, tangent);
            guess[last] = point[last] + side * step * Math.abs(tangent[last]);
            double[] found = correct(guess, alongLambda(), step / 1000);
            double[] secant = found == null ? tangent : plus(found, -1, point);
            double length = Math.sqrt(dot(secant, secant));
            if (found != null && length < 100 * step && dot(secant, tangent) > -0.995 * length) {
                return found;
            }
        }
        return null;
    }

    /** The policies at the same λ under slightly different payoffs, if they lie near. */
    Optional<double[][]> under(UnaryOperator<double[][]> other) {
        return Optional.ofNullable(new LogitPath(players, strategies, other).correct(point, alongLambda(), ROUGH / 10))
                .map(this::policies);
    }

    private double[] alongLambda() {
        double[] unit = new double[last + 1];
        unit[last] = 1;
        return unit;
    }

    private double[][] policies(double[] at) {
        double slope = FastMath.expm1(at[last]) / scale;
        double[][] policies = new double[players][strategies];
        for (int i = 0; i < players; i++) {
            double best = Arrays.stream(at, i * strategies, (i + 1) * strategies)
                    .max()
                    .orElseThrow();
            double sum = 0;
            for (int j = 0; j < strategies; j++) {
                policies[i][j] = FastMath.exp(slope * (at[i * strategies + j] - best));
                sum += policies[i][j];
            }
            for (int j = 0; j < strategies; j++) {
                policies[i][j] /= sum;
            }
        }
        return policies;
    }

    /** The last equation keeps the point in the plane through the guess that is normal to the tangent. */
    private double[] residual(double[] at, double[] guess, double[] tangent) {
        double[][] values = payoffs.apply(policies(at));
        double[] residual = new double[last + 1];
        for (int k = 0; k < last; k++) {
            residual[k] = at[k] - scale * values[k / strategies][k % strategies];
        }
        residual[last] = dot(tangent, at) - dot(tangent, guess);
        return residual;
    }

    private double @Nullable [] correct(double[] guess, double[] tangent, double tolerance) {
        double sensitivity = 1 + Math.abs(FastMath.expm1(guess[last]));
        double[] at = guess;
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= MAX_NEWTON_STEPS; step++) {
            double[] from = at;
            double[] residual = residual(from, guess, tangent);
            double size = Math.sqrt(dot(residual, residual));
            if (size < Math.max(tolerance / sensitivity, 1e-13)) {
                return at;
            }
            if (!(size < 2 * before)) {
                break;
            }
            before = size;
            double nudge = 1e-7 / Math.sqrt(sensitivity);
            at = plus(
                    from,
                    -1,
                    solve(
                            direction -> plus(
                                    new double[last + 1],
                                    1 / nudge,
                                    plus(residual(plus(from, nudge, direction), guess, tangent), -1, residual)),
                            residual));
        }
        return null;
    }

    /** Solves {@code matrix · x = target} to three digits, by generalised conjugate residuals. */
    private static double[] solve(UnaryOperator<double[]> matrix, double[] target) {
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        double[] solution = new double[target.length];
        double[] rest = target;
        while (directions.size() < MAX_DIRECTIONS && dot(rest, rest) > 1e-6 * dot(target, target)) {
            // The last image extends the same Krylov space as the rest does, and cannot stall.
            double[] seed = images.isEmpty() ? rest : images.get(images.size() - 1);
            double[] direction = plus(new double[target.length], 1 / Math.sqrt(dot(seed, seed)), seed);
            double[] image = matrix.apply(direction);
            for (int k = 0; k < images.size(); k++) {
                double overlap = dot(image, images.get(k));
                image = plus(image, -overlap, images.get(k));
                direction = plus(direction, -overlap, directions.get(k));
            }
            double length = Math.sqrt(dot(image, image));
            if (!(length > 1e-9)) {
                break;
            }
            images.add(plus(new double[target.length], 1 / length, image));
            directions.add(plus(new double[target.length], 1 / length, direction));
            double part = dot(rest, image) / (length * length);
            solution = plus(solution, part, direction);
            rest = plus(rest, -part, image);
        }
        return solution;
    }

    private static double distance(double[][] one, double[][] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> MathArrays.distance1(one[i], other[i]) / 2)
                .max()
                .orElseThrow();
    }

    private static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = x[k] + factor * y[k];
        }
        return sum;
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }
}
