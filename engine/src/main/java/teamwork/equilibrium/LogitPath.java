package teamwork.equilibrium;

import static teamwork.equilibrium.Vectors.minus;
import static teamwork.equilibrium.Vectors.plus;
import static teamwork.equilibrium.Vectors.times;
import static teamwork.equilibrium.Vectors.unit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import teamwork.equilibrium.Logit.Stop;
import teamwork.game.internal.Elementary;
import teamwork.parallel.internal.Jobs;

/**
 * Traces the branch of {@link LogitEquations} that starts at uniform play. Each step predicts a point along the tangent, and
 * corrects it at right angles to the tangent (Turocy, 2005), which takes the trace round the <em>folds</em> where λ turns back.
 *
 * <p>Among near-equal players the branch bends sharply, just where another branch carries straight on. A long step lands on
 * that other branch and needs almost no correction, so {@link #isOnTheBranch} must tell the two apart.
 */
final class LogitPath {
    private static final double FIRST_STEP = 0.1;
    private static final double LONGEST_STEP = 0.4;
    private static final double SHORTEST_STEP = 1e-7;
    private static final double GROWTH = 1.6;
    private static final int MOST_TRIES = 1500;

    /** When steps shorter than this fail, the branch is taken to have a corner. */
    private static final double CORNER_STEP = 1e-4;

    /** Steps also fail beside a fork, where the stiffness is below this. Turning there could take the wrong branch. */
    private static final double CORNER_STIFFNESS = 1e-2;

    /** No eigenvalue is expected to move faster than this along the branch. */
    private static final double FASTEST_EIGENVALUE = 1000;

    /** A correction that moves any policy further, in total variation, may have jumped to another branch. */
    private static final double MOST_CORRECTION = 0.04;

    /** The residual allowed on the way, in the log of an arm's chance. */
    private static final double ROUGH = 1e-4;

    /** The residual allowed at the end. */
    private static final double FINE = 1e-9;

    /**
     * A solution, and how the equations behave there.
     *
     * @param unstable the number of the Jacobian's eigenvalues whose real part is negative
     * @param stiffness the least modulus of an eigenvalue, up to 1. A residual r hides an error of about r over this
     */
    private record Station(double[] point, double[] tangent, long unstable, double stiffness) {
        /**
         * Returns whether the Jacobian, bordered by the tangent, has a positive determinant. By Cramer's rule its sign is
         * {@code (-1)^unstable} times that of the tangent's λ.
         */
        boolean hasPositiveDeterminant() {
            boolean lambdaRises = tangent[tangent.length - 1] > 0;
            return lambdaRises == (unstable % 2 == 0);
        }
    }

    private final int players;
    private final int arms;
    private final LogitEquations equations;

    /** The index of {@code log(1 + λ)} in a point. */
    private final int last;

    private Station here;

    /** {@code payoffs} takes everyone's policies to each arm's payoff, both as {@code [player][arm]}. */
    LogitPath(int players, int arms, ArmValues payoffs) {
        this.players = players;
        this.arms = arms;
        equations = new LogitEquations(players, arms, payoffs);
        last = players * arms;
        here = new Station(equations.uniformPlay(), equations.alongLambda(), 0, 1);
    }

    double lambda() {
        return equations.lambda(here.point);
    }

    double[][] policies() {
        return equations.policies(here.point);
    }

    /** Follows the branch to this λ, and returns why it stopped. The path stays at the last point found. */
    Stop traceTo(double lambda) {
        double goal = Elementary.log1p(lambda);
        double step = FIRST_STEP;
        boolean metAnotherBranch = false;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Jobs.checkCancelled();
            if (step <= SHORTEST_STEP) {
                return metAnotherBranch ? Stop.FORK : Stop.DEAD_END;
            }
            boolean arrives = here.point[last] + step * here.tangent[last] >= goal;
            double length = arrives ? (goal - here.point[last]) / here.tangent[last] : step;
            double[] guess = plus(here.point, length, here.tangent);
            Optional<double[]> found = arrives
                    ? equations.correct(guess, equations.alongLambda(), FINE)
                    : equations.correct(guess, here.tangent, tolerance(step)).filter(point -> point[last] < goal);
            double correction = found.map(point -> distance(guess, point)).orElse(1.0);
            boolean isNear = correction <= MOST_CORRECTION;
            if (isNear && moveTo(found.orElseThrow(), step)) {
                if (arrives) {
                    return Stop.ARRIVED;
                }
                // Once the steps are long again, any other branch has been left behind.
                metAnotherBranch &= step < CORNER_STEP;
                step = correction < MOST_CORRECTION / 3 ? Math.min(step * GROWTH, LONGEST_STEP) : step;
            } else {
                metAnotherBranch |= isNear;
                step /= 2;
                if (step < CORNER_STEP && here.stiffness > CORNER_STIFFNESS && !arrives) {
                    turnCorner(guess, goal);
                }
            }
        }
        return Stop.STEP_LIMIT;
    }

    /** Returns the policies at the same λ under slightly different payoffs, if they lie near. */
    Optional<double[][]> policiesUnder(ArmValues otherPayoffs) {
        return new LogitEquations(players, arms, otherPayoffs)
                .correct(here.point, equations.alongLambda(), FINE)
                .map(equations::policies);
    }

    /** Where an eigenvalue nears 0, a small residual decides which way the branch bends, so less of it is allowed. */
    private double tolerance(double step) {
        return Math.min(ROUGH, step / 100) * here.stiffness * here.stiffness;
    }

    private Station stationAt(double[] point, double[] roughTangent) {
        List<Complex> eigenvalues = equations.eigenvalues(point);
        return new Station(
                point,
                equations.tangent(point, roughTangent),
                eigenvalues.stream().filter(value -> value.getReal() < 0).count(),
                eigenvalues.stream().mapToDouble(Complex::abs).reduce(1, Math::min));
    }

    /** Moves to a solution if it lies on the branch, and returns whether it does. */
    private boolean moveTo(double[] point, double step) {
        Station next = stationAt(point, unit(minus(point, here.point)));
        if (!isOnTheBranch(next, step)) {
            return false;
        }
        here = next;
        return true;
    }

    /**
     * Along one branch, the bordered determinant keeps the sign that it has at uniform play. That sign misses a jump across
     * two eigenvalues at once, as among three near-equal players. So their count may change by one only, as it does at a
     * fold, unless none of them can have passed through 0: a complex pair goes round it.
     */
    private boolean isOnTheBranch(Station next, double step) {
        boolean staysClearOfZero = Math.min(here.stiffness, next.stiffness) > FASTEST_EIGENVALUE * step;
        return next.hasPositiveDeterminant() && (Math.abs(next.unstable - here.unstable) <= 1 || staysClearOfZero);
    }

    /**
     * Where a player's best arm changes, the branch has a corner, which can be sharper than a right angle. Then the plane
     * through a guess just past the corner misses the branch. The equations at that guess are already those of the next
     * piece, so their tangent shows the way on, and the determinant says which end of it to take.
     */
    private void turnCorner(double[] pastCorner, double goal) {
        Station beyond = stationAt(pastCorner, here.tangent);
        double[] onwards = times(beyond.hasPositiveDeterminant() ? 1 : -1, beyond.tangent);
        double step = 8 * CORNER_STEP;
        equations
                .correct(plus(pastCorner, step, onwards), onwards, FINE)
                .filter(point -> point[last] < goal && distance(here.point, point) < MOST_CORRECTION)
                .ifPresent(point -> moveTo(point, step));
    }

    /** Returns the largest distance in total variation between a player's policies at two points. */
    private double distance(double[] one, double[] other) {
        double[][] these = equations.policies(one);
        double[][] those = equations.policies(other);
        double distance = 0;
        for (int player = 0; player < players; player++) {
            distance = Math.max(distance, MathArrays.distance1(these[player], those[player]) / 2);
        }
        return distance;
    }
}
