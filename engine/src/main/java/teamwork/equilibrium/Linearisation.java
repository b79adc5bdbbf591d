package teamwork.equilibrium;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Parameter;
import teamwork.game.Player;
import teamwork.game.internal.Custom;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * The linear system that gives an equilibrium's {@link Derivatives}. Each worker keeps {@code log alpha + log(a / (1 - a)) =
 * log E + log share}, and the shares keep adding up to 1. Differentiating by a parameter gives one equation for each worker,
 * and a last one:
 *
 * <pre>
 * (1 / (1 - a) - rho) · u + (rho - d log E / d log G) · L = c + e - d log alpha
 * Σ share · rho · u - rho · L = -Σ share · c
 * </pre>
 *
 * <p>The unknowns are each worker's {@code u = d log a}, and {@code L = d log G}. The parameter's direct effects, at fixed
 * efforts and outcome, are c on the worker's log share and e on the log elasticity. Under a step grade G moves only with its
 * mark, which is counted in c, and the last unknown is {@code d log E} in place of L.
 */
final class Linearisation {
    /** The owner of a parameter that belongs to the game and not to one player. */
    static final int WHOLE_GAME = -1;

    /** The relative step of a central difference. */
    private static final double NUDGE = 1e-5;

    /** A pivot below this makes the system singular. */
    private static final double SINGULAR = 1e-8;

    /** Multipliers this close, relatively, count as equal. */
    private static final double SAME_MULTIPLIER = 1e-4;

    private final Game game;
    private final Evaluation evaluation;
    private final Grade grade;
    private final boolean isStep;
    private final double[] efforts;
    private final double[] shares;
    private final double outcome;

    /** The players who work. Each has the row and column of their place here. */
    private final int[] workers;

    /** The row of the last equation, and the column of the last unknown. */
    private final int last;

    private final DecompositionSolver solver;

    Linearisation(Profile equilibrium) {
        game = equilibrium.game();
        evaluation = game.evaluation();
        grade = Grade.of(evaluation);
        isStep = grade instanceof Step;
        efforts = equilibrium.efforts();
        shares = equilibrium.shares();
        outcome = equilibrium.outcome();
        workers = IntStream.range(0, efforts.length).filter(i -> efforts[i] > 0).toArray();
        last = workers.length;
        solver = new LUDecomposition(new Array2DRowRealMatrix(matrix()), SINGULAR).getSolver();
    }

    private double[][] matrix() {
        double rho = game.rho();
        double[][] matrix = new double[last + 1][last + 1];
        for (int row = 0; row < last; row++) {
            int worker = workers[row];
            matrix[row][row] = 1 / (1 - efforts[worker]) - rho;
            matrix[row][last] = isStep ? -1 : rho - elasticitySlope();
            matrix[last][row] = shares[worker] * rho;
        }
        // If nobody works, the one equation that is left only says that nothing moves.
        matrix[last][last] = isStep && last > 0 ? 0 : -rho;
        return matrix;
    }

    /** Returns {@code d log E / d log G}, by a difference that is narrower where the grade is steeper. */
    private double elasticitySlope() {
        double logOutcome = Elementary.log(outcome);
        double nudge = NUDGE / Math.max(1, evaluation.steepness() * outcome);
        return (grade.logElasticity(logOutcome + nudge) - grade.logElasticity(logOutcome - nudge)) / (2 * nudge);
    }

    /** Returns why the system gives no derivatives, if it gives none. */
    Optional<String> obstacle() {
        if (isStep && !potentialIsStationary()) {
            return Optional.of("it is one point of a continuum, and not that of highest potential");
        }
        if (grade instanceof Custom && !meetsTheConditions()) {
            return Optional.of("the grade has a jump or a corner at this outcome");
        }
        return solver.isNonSingular() ? Optional.empty() : Optional.of("two equilibria meet here");
    }

    /** Along a mark, the potential is stationary where all workers show the same {@code E = alpha · a / ((1 - a) · share)}. */
    private boolean potentialIsStationary() {
        DoubleSummaryStatistics multipliers = multipliers().summaryStatistics();
        return !(multipliers.getMax() > multipliers.getMin() * (1 + SAME_MULTIPLIER));
    }

    /** Where the grade has a slope, the E that each worker shows is the grade's own. */
    private boolean meetsTheConditions() {
        return multipliers()
                .allMatch(shown -> Math.abs(Elementary.log(shown) - grade.logElasticity(Elementary.log(outcome)))
                        < SAME_MULTIPLIER);
    }

    private DoubleStream multipliers() {
        return Arrays.stream(workers)
                .mapToDouble(i -> game.player(i).alpha() * efforts[i] / (1 - efforts[i]) / shares[i]);
    }

    /** Returns the derivatives by a parameter, whose {@code owner} is a player's index or {@link #WHOLE_GAME}. */
    Derivatives.Slope slope(Parameter parameter, int owner) {
        double onElasticity = effectOnLogElasticity(parameter);
        double[] rightSide = new double[last + 1];
        for (int row = 0; row < last; row++) {
            int worker = workers[row];
            double onShare = effectOnLogShare(parameter, owner, worker);
            double onAlpha = owner == worker && parameter.equals(Player.ALPHA)
                    ? 1 / game.player(worker).alpha()
                    : 0;
            rightSide[row] = onShare + onElasticity - onAlpha;
            rightSide[last] -= shares[worker] * onShare;
        }
        double[] logSlopes = solver.solve(new ArrayRealVector(rightSide)).toArray();
        double[] effortSlopes = new double[efforts.length];
        for (int row = 0; row < last; row++) {
            effortSlopes[workers[row]] = withoutNegativeZero(efforts[workers[row]] * logSlopes[row]);
        }
        double outcomeSlope = isStep ? effectOnMark(parameter) : withoutNegativeZero(outcome * logSlopes[last]);
        return new Derivatives.Slope(effortSlopes, outcomeSlope);
    }

    private static double withoutNegativeZero(double value) {
        return value + 0.0;
    }

    /** Returns c, from {@code log share = log weight + rho · log(effort · expertise · turn / G)}. */
    private double effectOnLogShare(Parameter parameter, int owner, int worker) {
        double rho = game.rho();
        if (parameter.equals(Game.RHO)) {
            return Elementary.log(game.contribution(worker, efforts[worker]) / outcome);
        }
        if (parameter.equals(Game.TURN)) {
            return rho / game.turn();
        }
        if (owner == worker && parameter.equals(Player.EXPERTISE)) {
            return rho / game.player(worker).expertise();
        }
        if (owner == worker && parameter.equals(Player.WEIGHT)) {
            return 1 / game.player(worker).weight();
        }
        return -rho * effectOnMark(parameter) / outcome;
    }

    /** Returns how fast a parameter moves the step grade's mark on which the outcome lies, {@code threshold + k · spacing}. */
    private double effectOnMark(Parameter parameter) {
        if (!isStep || last == 0) {
            return 0;
        }
        if (parameter.equals(Evaluation.SPACING)) {
            return Math.rint((outcome - evaluation.threshold()) / evaluation.spacing());
        }
        return parameter.equals(Evaluation.THRESHOLD) ? 1 : 0;
    }

    /** Returns e, by a central difference. Only a logistic grade's threshold, steepness and spacing have any. */
    private double effectOnLogElasticity(Parameter parameter) {
        if (evaluation.kind() != Evaluation.Kind.LOGISTIC || last == 0) {
            return 0;
        }
        double nudge = parameter.equals(Evaluation.STEEPNESS)
                ? NUDGE * evaluation.steepness()
                : NUDGE / evaluation.steepness();
        boolean shapesGrade = parameter.equals(Evaluation.THRESHOLD)
                || parameter.equals(Evaluation.STEEPNESS)
                || parameter.equals(Evaluation.SPACING);
        return shapesGrade
                ? (logElasticityAfter(parameter, nudge) - logElasticityAfter(parameter, -nudge)) / (2 * nudge)
                : 0;
    }

    private double logElasticityAfter(Parameter parameter, double change) {
        double threshold = evaluation.threshold() + (parameter.equals(Evaluation.THRESHOLD) ? change : 0);
        double steepness = evaluation.steepness() + (parameter.equals(Evaluation.STEEPNESS) ? change : 0);
        double spacing = evaluation.spacing() + (parameter.equals(Evaluation.SPACING) ? change : 0);
        return Grade.logistic(threshold, steepness, 1, evaluation.rungs(), spacing)
                .logElasticity(Elementary.log(outcome));
    }
}
