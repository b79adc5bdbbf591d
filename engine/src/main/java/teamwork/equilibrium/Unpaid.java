package teamwork.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/** Finds the nearest profile from which nobody can earn anything. All such profiles are equilibria. */
final class Unpaid {
    private static final int HALVINGS = 50;

    private final Game game;
    private final double[] efforts;

    Unpaid(Game game, double[] efforts) {
        this.game = game;
        this.efforts = efforts;
    }

    /** The outcome rises with every effort, so the quickest way to a level of it moves them all alike. */
    private double[] shifted(double by) {
        return Arrays.stream(efforts).map(effort -> Math.max(0, effort + by)).toArray();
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
    Optional<double[]> within(double distance) {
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
}
