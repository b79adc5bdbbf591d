package teamwork.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import teamwork.equilibrium.internal.Deviation;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * Finds the nearest <em>unpaid</em> profile: one in which no player could earn anything by any effort. Every
 * such profile is an equilibrium. The outcome rises with every effort, so the nearest one lowers all efforts by the same amount.
 */
final class Unpaid {
    private static final int HALVINGS = 50;

    private final Game game;
    private final double[] target;

    private final Grade grade;

    private Unpaid(Game game, double[] target) {
        this.game = game;
        this.target = target;
        grade = Grade.of(game.evaluation());
    }

    /** Returns the unpaid profile with the least gap to the target, if that gap is at most {@code within}. */
    static Optional<double[]> nearest(Game game, double[] target, double within) {
        if (within <= 0 || alwaysPays(game)) {
            return Optional.empty();
        }
        Unpaid search = new Unpaid(game, target);
        if (!search.isUnpaid(search.lowered(within))) {
            return Optional.empty();
        }
        return Optional.of(search.lowered(search.leastDrop(within)));
    }

    private static boolean alwaysPays(Game game) {
        return Grade.of(game.evaluation()).logRelative(Double.NEGATIVE_INFINITY) > Double.NEGATIVE_INFINITY;
    }

    private double[] lowered(double drop) {
        return Arrays.stream(target).map(effort -> Math.max(0, effort - drop)).toArray();
    }

    private boolean isUnpaid(double[] efforts) {
        if (grade instanceof Step step && step.isOutOfReach(game.bestOutcome())) {
            return true;
        }
        for (Deviation deviation : Deviation.all(game, efforts)) {
            // As in the regret, a mark that takes a player's whole turn pays them nothing.
            boolean canEarn =
                    grade instanceof Step step ? deviation.effortFor(step.threshold()) < 1 : deviation.outcome(1) > 0;
            if (canEarn) {
                return false;
            }
        }
        return grade.value(game.outcome(efforts)) == 0;
    }

    /** Returns the least drop in the efforts that leaves the profile unpaid, by bisection from one that is known to. */
    private double leastDrop(double known) {
        if (isUnpaid(lowered(0))) {
            return 0;
        }
        double tooLittle = 0;
        double enough = known;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (tooLittle + enough) / 2;
            if (isUnpaid(lowered(middle))) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return enough;
    }
}
