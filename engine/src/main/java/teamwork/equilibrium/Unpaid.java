package teamwork.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * Finds the nearest <em>unpaid</em> profile: one in which no player could earn a grade above 0, even by full effort. Every
 * such profile is an equilibrium. The outcome rises with every effort, so the nearest one lowers all efforts by the same amount.
 */
final class Unpaid {
    private static final int HALVINGS = 50;

    private final Game game;
    private final double[] target;

    /** No outcome up to this one pays anything. */
    private final double highestUnpaid;

    private Unpaid(Game game, double[] target) {
        this.game = game;
        this.target = target;
        highestUnpaid = highestUnpaidOutcome(game);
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

    private static double highestUnpaidOutcome(Game game) {
        if (!(Grade.of(game.evaluation()) instanceof Step step)) {
            return 0;
        }
        return step.isOutOfReach(game.bestOutcome())
                ? Double.POSITIVE_INFINITY
                : step.lowestPass() * (1 - Step.ROUNDING);
    }

    private double[] lowered(double drop) {
        return Arrays.stream(target).map(effort -> Math.max(0, effort - drop)).toArray();
    }

    private boolean isUnpaid(double[] efforts) {
        for (int player = 0; player < efforts.length; player++) {
            if (game.outcome(Efforts.with(efforts, player, 1)) > highestUnpaid) {
                return false;
            }
        }
        return true;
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
