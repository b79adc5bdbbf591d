package teamwork.internal.answers;

import java.util.ArrayList;
import java.util.List;

/** Says what the words in the answers for people mean. That is printed once, after the last game. */
final class Terms {
    private static final String ALWAYS = """
            equilibrium     Efforts that no player would gain by changing alone.
            predicted       The equilibrium of highest potential. It gives the predicted values of a run, but
                            a run's gap is measured to whichever equilibrium is nearest.
            potential       A number for the whole team that rises whenever one player changes to their own gain.
            contribution    A player's work: effort * expertise * turn. The team's work combines into its outcome.
            share of        The outcome's elasticity in a player's work: at 80%, 1% more work adds about 0.8%.
              outcome       With rho below 0 and equal weights, the smallest contribution has the largest share.
            welfare         The sum of the payoffs. A payoff grows with the player's free time and the team's grade.
            """;

    private static final String OF_OPTIMUM = """
            optimum         The efforts of most welfare that a search found. They need not be an equilibrium.
            """;

    private static final String OF_GRID = """
            arms            The evenly spaced efforts among which a learner chooses.
            regret          The largest share of their best payoff that a player loses by keeping to the arms.
            """;

    private static final String OF_CLOSE_CALL = """
            hangs on        Learners choose among evenly spaced efforts (arms). A change no larger than the step between
              one arm       two of them turns the pass into a fail, or the reverse, so learners may get either.
            """;

    private static final String OF_LOGIT = """
            logit rest      Learners at a fixed temperature keep trying worse efforts. At this point, each one's
              point         mix of efforts is what their learning rule makes of the others' mixes.
            """;

    private static final String OF_THEORY = """
            best response   A player's best effort, given the outcome that the others would reach without them.
            replacement     A contribution that is the player's best response and leaves the whole team at a given
                            outcome. That is an equilibrium's outcome if the players' shares of it add up to 100%.
            """;

    private Terms() {}

    /** Returns the terms that these answers use. */
    static String of(Answers asked, boolean hasCloseCall) {
        List<String> terms = new ArrayList<>(List.of(ALWAYS));
        if (asked.withOptimum()) {
            terms.add(OF_OPTIMUM);
        }
        if (asked.onGrid()) {
            terms.add(OF_GRID);
        }
        if (hasCloseCall) {
            terms.add(OF_CLOSE_CALL);
        }
        if (asked.logitTemperature().isPresent()) {
            terms.add(OF_LOGIT);
        }
        if (asked.explains()) {
            terms.add(OF_THEORY);
        }
        return "\nWhat the words mean\n" + String.join("", terms).indent(2);
    }
}
