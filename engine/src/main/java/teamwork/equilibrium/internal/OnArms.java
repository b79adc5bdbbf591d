package teamwork.equilibrium.internal;

import java.util.Arrays;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Outcome;
import teamwork.game.internal.Payable;

/**
 * Judges a profile as learners see it, who have only their arms to choose from. Arm j means the effort {@code j / (arms -
 * 1)}.
 */
public final class OnArms {
    private OnArms() {}

    /**
     * Returns whether a pass turns into a fail, or a fail into a pass, when one player moves the distance of one arm, or when
     * all move to their nearest arms. The verdict then says more about where the arms lie than about the team. A pass under
     * a step grade is the exception: if any arms are paid, players stop at the first arm that passes.
     */
    public static boolean passHangsOnOneArm(Game game, int arms, double... efforts) {
        checkArms(arms);
        Efforts.check(game, efforts);
        boolean passes = passes(game, efforts);
        double towardsMark = (passes ? -1.0 : 1.0) / (arms - 1);
        double[] moved = new double[efforts.length];
        for (int player = 0; player < efforts.length; player++) {
            moved[player] = Math.max(0, Math.min(efforts[player] + towardsMark, 1));
        }
        // The outcome rises with every effort, so a verdict that survives all the moves together survives any less.
        if (passes(game, moved) == passes) {
            return false;
        }
        if (passes && game.evaluation().kind() == Evaluation.Kind.STEP && Payable.onArms(game, arms)) {
            return false;
        }
        if (passes(game, nearestArms(arms, efforts)) != passes) {
            return true;
        }
        Deviation[] deviations = Deviation.all(game, efforts);
        for (int player = 0; player < efforts.length; player++) {
            if (game.evaluation().passes(deviations[player].outcome(moved[player])) != passes) {
                return true;
            }
        }
        return false;
    }

    private static boolean passes(Game game, double[] efforts) {
        return game.evaluation().passes(Outcome.of(game, efforts));
    }

    private static double[] nearestArms(int arms, double[] efforts) {
        return Arrays.stream(efforts)
                .map(effort -> Math.rint(effort * (arms - 1)) / (arms - 1))
                .toArray();
    }

    static void checkArms(int arms) {
        if (arms < 2) {
            throw new IllegalArgumentException("arms is " + arms + ", but must be 2 or more");
        }
    }
}
