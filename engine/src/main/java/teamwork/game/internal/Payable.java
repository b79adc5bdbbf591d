package teamwork.game.internal;

import java.util.Arrays;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/** Tells whether a game pays anything. A run that earned nothing has failed only if it could have earned something. */
public final class Payable {
    private Payable() {}

    /** Returns whether some profile of efforts gives some player a payoff above 0. */
    public static boolean atAll(Game game) {
        double bestOutcome = game.bestOutcome();
        Grade grade = Grade.of(game.evaluation());
        if (grade instanceof Step step && step.threshold() > 0) {
            return !step.isOutOfReach(bestOutcome);
        }
        return grade.log(bestOutcome) > Double.NEGATIVE_INFINITY;
    }

    /** Returns whether some profile of arms gives every player a payoff above 0. The best chance is all on the second-highest arm. */
    public static boolean forAllOnArms(Game game, int arms) {
        double[] efforts = new double[game.size()];
        Arrays.fill(efforts, (double) (arms - 2) / (arms - 1));
        return game.evaluation().logGrade(game.outcome(efforts)) > Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns whether some profile of arms gives some player a payoff above 0. A player needs free time to be paid, so
     * their best chance is on the second-highest arm, with all the others on the highest.
     */
    public static boolean onArms(Game game, int arms) {
        double[] efforts = new double[game.size()];
        for (int player = 0; player < efforts.length; player++) {
            Arrays.fill(efforts, 1);
            efforts[player] = (double) (arms - 2) / (arms - 1);
            if (game.evaluation().logGrade(game.outcome(efforts)) > Double.NEGATIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether a team's grade was 0 in every one of some episodes. Learners and stored rows are both judged by this.
     *
     * @param passRate the share of those episodes in which the team passed
     * @param linearGrade the highest or the mean grade in them, which is read only under a linear grade or one of the user's own
     */
    public static boolean wasNeverPaid(Evaluation.Kind kind, double passRate, double linearGrade) {
        return switch (kind) {
            case LOGISTIC -> false;
            case STEP -> passRate == 0;
            case LINEAR -> linearGrade == 0;
        };
    }
}
