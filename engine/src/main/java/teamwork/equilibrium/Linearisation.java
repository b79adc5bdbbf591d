package teamwork.equilibrium;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * The conditions of {@link Derivatives}, differentiated. The unknowns are each worker's {@code u = d log a} and
 * {@code L = d log G}. With c for the direct change in a worker's log share and e for that in the log elasticity E:
 *
 * <pre>
 * u · (1 / (1 - a) - rho) + (rho - dE/d log G) · L = c + e - d log alpha
 * Σ share · rho · u - rho · L = -Σ share · c
 * </pre>
 */
final class Linearisation {
    private static final double NUDGE = 1e-5;

    private final Game game;
    private final Evaluation evaluation;
    private final double[] efforts;
    private final double[] shares;
    private final double outcome;
    private final int[] workers;
    private final boolean step;
    private final DecompositionSolver solver;

    Linearisation(Profile equilibrium) {
        game = equilibrium.game;
        evaluation = game.evaluation();
        efforts = equilibrium.efforts();
        shares = equilibrium.shares();
        outcome = equilibrium.outcome();
        workers = IntStream.range(0, efforts.length).filter(i -> efforts[i] > 0).toArray();
        Grade grade = Grade.of(evaluation);
        step = grade instanceof Step;
        int last = workers.length;
        double nudge = NUDGE / Math.max(1, evaluation.steepness() * outcome);
        double[][] matrix = new double[last + 1][last + 1];
        for (int row = 0; row < last; row++) {
            double level = FastMath.log(outcome);
            matrix[row][row] = 1 / (1 - efforts[workers[row]]) - game.rho();
            matrix[row][last] = step
                    ? -1
                    : game.rho()
                            - (grade.logElasticity(level + nudge) - grade.logElasticity(level - nudge)) / (2 * nudge);
            matrix[last][row] = shares[workers[row]] * game.rho();
        }
        matrix[last][last] = step && last > 0 ? 0 : -game.rho();
        solver = new LUDecomposition(new Array2DRowRealMatrix(matrix), 1e-8).getSolver();
    }

    Optional<String> obstacle() {
        // Along a mark, alpha · a / ((1 - a) · share) is the same for all workers only where the potential is
        // stationary.
        DoubleSummaryStatistics multipliers = Arrays.stream(workers)
                .mapToDouble(i -> game.player(i).alpha() * efforts[i] / (1 - efforts[i]) / shares[i])
                .summaryStatistics();
        return step && multipliers.getMax() > multipliers.getMin() * (1 + 1e-4)
                ? Optional.of("it is one point of a continuum, and not that of highest potential")
                : solver.isNonSingular() ? Optional.empty() : Optional.of("two equilibria meet here");
    }

    Derivatives.Slope slope(String parameter) {
        double rho = game.rho();
        int last = workers.length;
        double[] target = new double[last + 1];
        double markShift = !step || last == 0
                ? 0
                : parameter.equals("threshold")
                        ? 1
                        : parameter.equals("spacing")
                                ? Math.rint((outcome - evaluation.threshold()) / evaluation.spacing())
                                : 0;
        double elasticity = step || last == 0 ? 0 : elasticityChange(parameter);
        for (int row = 0; row < last; row++) {
            int i = workers[row];
            Player player = game.player(i);
            double share =
                    switch (parameter.replaceFirst("_" + (i + 1) + "$", "")) {
                        case "rho" -> FastMath.log(game.contribution(i, efforts[i]) / outcome);
                        case "turn" -> rho / game.turn();
                        case "expertise" -> rho / player.expertise();
                        case "weight" -> 1 / player.weight();
                        default -> -rho * markShift / outcome;
                    };
            target[row] = share + elasticity - (parameter.equals("alpha_" + (i + 1)) ? 1 / player.alpha() : 0);
            target[last] -= shares[i] * share;
        }
        double[] solution = solver.solve(new ArrayRealVector(target)).toArray();
        double[] slopes = new double[efforts.length];
        for (int row = 0; row < last; row++) {
            slopes[workers[row]] = efforts[workers[row]] * solution[row] + 0.0;
        }
        return new Derivatives.Slope(slopes, step ? markShift : outcome * solution[last] + 0.0);
    }

    /** The grade's own parameters act through its elasticity alone, whose change is taken by a central difference. */
    private double elasticityChange(String parameter) {
        int which = List.of("threshold", "steepness", "spacing").indexOf(parameter);
        if (which < 0 || evaluation.kind() != Evaluation.Kind.LOGISTIC) {
            return 0;
        }
        double nudge = which == 1 ? NUDGE * evaluation.steepness() : NUDGE / evaluation.steepness();
        DoubleUnaryOperator at = by -> Grade.logistic(
                        evaluation.threshold() + (which == 0 ? by : 0),
                        evaluation.steepness() + (which == 1 ? by : 0),
                        1,
                        evaluation.rungs(),
                        evaluation.spacing() + (which == 2 ? by : 0))
                .logElasticity(FastMath.log(outcome));
        return (at.applyAsDouble(nudge) - at.applyAsDouble(-nudge)) / (2 * nudge);
    }
}
