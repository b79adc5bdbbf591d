package teamwork.equilibrium;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Game;

/** A player's reach, and Brent's methods. */
final class Numerics {
    private static final MaxEval BUDGET = new MaxEval(10_000);

    private Numerics() {}

    /** The log of a player's <em>reach</em>: the outcome of their full effort, were they the whole team. */
    static double logReach(Game game, int player) {
        return FastMath.log(game.contribution(player, 1))
                + FastMath.log(game.player(player).weight()) / game.rho();
    }

    /** A root to the last digit. Where rounding leaves no change of sign, the end nearer to being one. */
    static double root(UnivariateFunction f, double from, double to) {
        double first = f.value(from);
        double last = f.value(to);
        if (!(from < to && Math.signum(first) * Math.signum(last) < 0)) {
            return Math.abs(first) < Math.abs(last) ? from : to;
        }
        UnivariateFunction known = x -> x == from ? first : x == to ? last : f.value(x);
        return new BrentSolver(4e-16, 1e-16, 0).solve(BUDGET.getMaxEval(), known, from, to);
    }

    /** The peak of a function with a single one, to a relative tolerance. Never worse than {@code start}. */
    static double peak(UnivariateFunction f, double from, double to, double start, double tolerance) {
        if (!(from < to)) {
            return start;
        }
        SearchInterval interval = new SearchInterval(from, to, Math.max(from, Math.min(start, to)));
        return new BrentOptimizer(tolerance, tolerance * 1e-3 * Math.min(to - from, 1) + Double.MIN_NORMAL)
                .optimize(BUDGET, new UnivariateObjectiveFunction(f), GoalType.MAXIMIZE, interval)
                .getPoint();
    }

    /** The roots that these rising points show. */
    static double[] roots(UnivariateFunction f, double[] points) {
        return roots(f, points, Arrays.stream(points).map(f::value).toArray());
    }

    /** One root for each change of sign; and two where the function comes near 0, and crosses it between two points. */
    static double[] roots(UnivariateFunction f, double[] points, double[] values) {
        DoubleStream.Builder roots = DoubleStream.builder();
        for (int i = 1; i < points.length; i++) {
            double sign = values[i] < 0 ? -1 : 1;
            if (values[i - 1] < 0 != values[i] < 0) {
                roots.add(root(f, points[i - 1], points[i]));
            } else if (i + 1 < points.length
                    && sign * values[i] < sign * values[i - 1]
                    && sign * values[i] <= sign * values[i + 1]
                    && 2 * sign * values[i] < sign * (values[i - 1] + values[i + 1] - values[i])) {
                double turn = peak(x -> -sign * f.value(x), points[i - 1], points[i + 1], points[i], 1e-10);
                if (sign * f.value(turn) < 0) {
                    roots.add(root(f, points[i - 1], turn)).add(root(f, turn, points[i + 1]));
                }
            }
        }
        return roots.build().toArray();
    }
}
