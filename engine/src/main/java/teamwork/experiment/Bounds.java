package teamwork.experiment;

import java.util.List;
import teamwork.learning.Learner;

/**
 * The most that any scenario of a study asks for, which sets the shapes of its columns.
 *
 * @param players the largest team
 * @param arms the most arms
 * @param episodes the longest run
 * @param nameLength the longest name, in code points
 * @param locksIn whether some learner is so cold that it will keep the first arm it draws
 * @param auto whether some run chooses its own length
 * @param ownSettings whether temperatures or rates are set for single players
 */
public record Bounds(
        int players, int arms, int episodes, int nameLength, boolean locksIn, boolean auto, boolean ownSettings) {
    static final Bounds NONE = new Bounds(0, 0, 0, 0, false, false, false);

    /**
     * Returns the bounds that some settings imply before any scenario is seen. One player's temperature may equal the team's at
     * every corner of a study and differ in between, so the settings themselves must say whether any player has their own.
     */
    static Bounds before(List<Setting> settings) {
        boolean ownSettings = settings.stream()
                .map(Setting::variable)
                .anyMatch(variable -> variable.key().isOwn() && variable.player() > 0);
        return new Bounds(0, 0, 0, 0, false, false, ownSettings);
    }

    /** Returns these bounds, widened to cover a scenario. */
    Bounds with(Scenario scenario) {
        Learner learner = scenario.learner();
        String name = scenario.name();
        int longestRun = Math.max(learner.episodes(), learner.maxEpisodes());
        return new Bounds(
                Math.max(players, scenario.game().size()),
                Math.max(arms, learner.arms()),
                Math.max(episodes, longestRun),
                Math.max(nameLength, name.codePointCount(0, name.length())),
                locksIn || learner.locksIn(),
                auto || learner.isAuto(),
                ownSettings || !learner.players().isEmpty());
    }
}
