package teamwork.internal.answers;

import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.game.Game;
import teamwork.game.Roles;
import teamwork.internal.text.Numbers;

/** Says what the solver found, in the words that the terminal and the page share. */
public final class Findings {
    private Findings() {}

    /** Says how many equilibria a game has, and whether all are listed. */
    public static String coverage(Game game, Solution solution) {
        return switch (solution.coverage()) {
            case COMPLETE -> count(game, solution) + ".";
            case OUT_OF_REACH ->
                "The pass mark is out of reach, so nobody can earn anything and any efforts are an equilibrium."
                        + " Zero effort stands for them all.";
            case CONTINUUM ->
                game.evaluation().rungs() > 1
                        ? "Equilibria form a continuum: many ways of sharing the work reach one of the marks exactly."
                                + " One way is listed for each such mark."
                        : "Equilibria form a continuum: many ways of sharing the work reach the pass mark exactly."
                                + " One of them is listed.";
            case INCOMPLETE ->
                count(game, solution) + " or more. The answer is incomplete: the search could not rule out others.";
        };
    }

    /** Returns the start of a sentence, such as "This additive task has 2 equilibria". */
    static String count(Game game, Solution solution) {
        int count = solution.equilibria().size();
        return "This " + Fields.word(game.taskType()) + " task has " + Numbers.count(count)
                + (count == 1 ? " equilibrium" : " equilibria");
    }

    /** Says who works, such as "1 of 2 players works". */
    public static String whoWorks(Profile profile) {
        Roles roles = Roles.of(profile.efforts());
        return switch (roles.regime()) {
            case COLLAPSE -> profile.isCollapse() ? "nobody works" : "next to nobody works";
            case ALL_WORK -> roles.players() == 1 ? "the one player works" : "every player works";
            case ONE_WORKS -> "1 of " + roles.players() + " players works";
            case SOME_WORK -> roles.workers() + " of " + roles.players() + " players work";
        };
    }
}
