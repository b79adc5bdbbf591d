package teamwork.equilibrium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * The nearest points, by the largest difference in any effort, of the two sets of equilibria that cannot be listed: the
 * profiles on a step grade's mark, and those from which nobody can earn anything.
 */
final class Continuum {
    private static final int HALVINGS = 50;

    /** A worker's share must pass the slack under the mark by this factor, so that rounding cannot make them spare. */
    private static final double CLEARLY = 1.001;

    /** A player with no free time earns nothing, and so is at no equilibrium that pays. */
    private static final double MOST_EFFORT = 1 - 1e-7;

    private final Game game;
    private final double[] efforts;

    Continuum(Game game, double[] efforts) {
        this.game = game;
        this.efforts = efforts;
    }

    /** The outcome rises with every effort, so the quickest way to a level of it moves them all alike. */
    private double[] shifted(double by) {
        return Arrays.stream(efforts)
                .map(effort -> Math.max(0, Math.min(effort + by, by == 0 ? 1 : MOST_EFFORT)))
                .toArray();
    }

    private static double least(DoublePredicate holds, double most) {
        double low = 0;
        double high = holds.test(0) ? 0 : most;
        for (int i = 0; i < HALVINGS && high > 0; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double[] with(double[] profile, int player, double effort) {
        double[] changed = profile.clone();
        changed[player] = effort;
        return changed;
    }

    /** A profile within {@code distance} at which no player's best payoff is above 0, if there is one. */
    Optional<double[]> unpaid(double distance) {
        Evaluation grade = game.evaluation();
        if (distance <= 0 || grade.logGrade(0) > Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }

        double reach = Grade.of(grade) instanceof Step step
                ? step.isOutOfReach(game.bestOutcome()) ? Double.POSITIVE_INFINITY : step.lowestPass() * (1 - 1e-12)
                : 0;
        DoublePredicate isUnpaid = by -> {
            double[] profile = shifted(-by);
            return IntStream.range(0, profile.length).allMatch(i -> game.outcome(with(profile, i, 1)) <= reach);
        };
        return isUnpaid.test(distance) ? Optional.of(shifted(-least(isUnpaid, distance))) : Optional.empty();
    }

    /** The nearest profile whose outcome is the mark, and would fail without any one of its workers. */
    double[] onMark(Step step) {
        double[] even = shifted(Numerics.root(by -> game.outcome(shifted(by)) - step.threshold(), -1, 1));
        double leastShare = game.rho() < 0
                ? 0
                : CLEARLY * -FastMath.expm1(game.rho() * FastMath.log(step.lowestPass() / step.threshold()));
        double[] shares = game.shares(even);
        if (IntStream.range(0, even.length).allMatch(i -> even[i] == 0 || shares[i] >= leastShare)) {
            return even;
        }
        double distance = least(
                within -> sharesWithin(within, step.threshold(), leastShare).isPresent(), 1);
        return sharesWithin(distance, step.threshold(), leastShare)
                .map(found -> IntStream.range(0, found.length)
                        .mapToDouble(i -> found[i] == 0
                                ? 0
                                : Math.min(
                                        1,
                                        step.threshold()
                                                * FastMath.exp(FastMath.log(found[i]) / game.rho()
                                                        - Numerics.logReach(game, i))))
                        .toArray())
                .orElse(even);
    }

    /** Shares that add up to 1, each 0 or at least {@code leastShare}, with no effort moved by more than {@code distance}. */
    private Optional<double[]> sharesWithin(double distance, double mark, double leastShare) {
        double[] low = shifted(-distance);
        double[] high = shifted(distance);
        double[] shares = new double[low.length];
        double[] most = new double[low.length];
        double missing = 1;
        for (int i = 0; i < low.length; i++) {
            most[i] = share(i, high[i], mark);
            shares[i] = low[i] == 0 ? 0 : Math.max(share(i, low[i], mark), leastShare);
            if (shares[i] > most[i]) {
                return Optional.empty();
            }
            missing -= shares[i];
        }
        Comparator<Integer> workersFirst =
                Comparator.<Integer, Boolean>comparing(i -> shares[i] == 0).thenComparingDouble(i -> -most[i]);
        for (int i : IntStream.range(0, low.length).boxed().sorted(workersFirst).toList()) {
            double more = Math.min(missing, most[i] - shares[i]);
            if (more > 0 && shares[i] + more >= leastShare) {
                shares[i] += more;
                missing -= more;
            }
        }
        return missing == 0 ? Optional.of(shares) : Optional.empty();
    }

    /** {@code (reach · effort / mark)^rho}. */
    private double share(int player, double effort, double mark) {
        return FastMath.exp(game.rho() * (Numerics.logReach(game, player) + FastMath.log(effort / mark)));
    }
}
