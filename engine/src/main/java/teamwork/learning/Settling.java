package teamwork.learning;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Payable;
import teamwork.learning.internal.Readout;

/** Judges whether a run has settled, and whether a run that chooses its own length may stop. */
final class Settling {
    /** In a run that has settled, no player's {@link #staleness} is above this. */
    private static final double MOST_STALENESS = 0.1;

    /**
     * In a run that has settled, each final policy's mean effort is within this of the effort played. A policy without a
     * learning rate never forgets, so its values cannot be called stale. There each greedy effort must have moved by no more
     * than this over the last tenth of the episodes.
     */
    private static final double MOST_DRIFT = 0.05;

    /** A run may stop only if no player's staleness is above this. */
    private static final double MOST_STALENESS_TO_STOP = 0.04;

    /** A run may stop only if no effort has moved by more than a point since the length before, give or take rounding. */
    private static final double MOST_MOVE_TO_STOP = 0.01 + 1e-9;

    private Settling() {}

    static boolean isSettled(Result result) {
        return !result.missedItsPay && result.staleness <= MOST_STALENESS && result.drift <= MOST_DRIFT;
    }

    /** Returns whether a run has settled where it did at its length before. */
    static boolean mayStop(Result result, Result shorter) {
        // The efforts are sorted, since equal players may swap roles.
        double move = MathArrays.distanceInf(sorted(result.efforts), sorted(shorter.efforts));
        return isSettled(result) && result.staleness <= MOST_STALENESS_TO_STOP && move <= MOST_MOVE_TO_STOP;
    }

    private static double[] sorted(double[] efforts) {
        return Arrays.stream(efforts).sorted().toArray();
    }

    /**
     * Returns how far a player's values date from an earlier time, as a share. They can be too high or too low.
     *
     * @param logBestGrade the log of the best grade that the team got in the last tenth of its episodes
     */
    static double staleness(Run run, int player, int greedy, Readout table, double logBestGrade) {
        return Math.max(excess(run, player, greedy, table, logBestGrade), shortfall(run, player, greedy, table));
    }

    /**
     * Returns the share of the greedy arm's value that even the best recent grade would not pay. That is what is left of a
     * high first value. Whether a team that was not paid at all has settled is for {@link #missedItsPay} to say.
     */
    private static double excess(Run run, int player, int greedy, Readout table, double logBestGrade) {
        if (logBestGrade == Double.NEGATIVE_INFINITY || table.value(greedy) == 0) {
            return 0;
        }
        Player own = run.game().player(player);
        double freeTime = (1 - (double) greedy / (run.learner().arms() - 1))
                * own.leisure()
                * run.game().turn();
        return 1 - Elementary.exp(own.alpha() * Elementary.log(freeTime) + logBestGrade - table.logValue(greedy));
    }

    /**
     * Returns the share by which the value of the arm above a player's greedy arm g falls short of its least worth. More
     * effort never lowers the grade, so that arm is worth at least {@code Q(g) · ((1 - a_g+1) / (1 - a_g))^alpha}. A lower
     * value dates from a time when the team played otherwise.
     */
    private static double shortfall(Run run, int player, int greedy, Readout table) {
        int lastArm = run.learner().arms() - 1;
        if (greedy == lastArm) {
            return 0;
        }
        double freeTimeKept = 1 - 1.0 / (lastArm - greedy);
        double leastWorth =
                table.value(greedy) * Elementary.exp(run.game().player(player).alpha() * Elementary.log(freeTimeKept));
        return leastWorth > 0 ? 1 - table.value(greedy + 1) / leastWorth : 0;
    }

    /**
     * Returns whether a team has not learned to be paid, although some profile of arms would pay. Its flat Q tables only look
     * like rest. One lucky reward in the last tenth is not enough: its greedy efforts must get a grade above 0 too.
     */
    static boolean missedItsPay(Run run, double[] greedyEfforts, double playedPassRate, double highestOutcome) {
        Game game = run.game();
        boolean unpaid = lastTenthWasUnpaid(game.evaluation(), playedPassRate, highestOutcome)
                || game.evaluation().logGrade(game.outcome(greedyEfforts)) == Double.NEGATIVE_INFINITY;
        return unpaid && Payable.onArms(game, run.learner().arms());
    }

    /** Returns whether the team's grade was 0 in every episode of the last tenth. */
    private static boolean lastTenthWasUnpaid(Evaluation grade, double playedPassRate, double highestOutcome) {
        // No grade ever falls, not even a user's own, so the highest outcome got the highest grade.
        return Payable.wasNeverPaid(grade.kind(), playedPassRate, grade.grade(highestOutcome));
    }
}
