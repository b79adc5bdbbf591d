package teamwork.experiment;

import java.util.stream.Stream;

/**
 * The most that any scenario of a study asks for, which sets the shapes of its columns.
 *
 * @param players the largest team
 * @param arms the most arms
 * @param episodes the longest run
 * @param nameLength the longest name, in code points
 * @param stream the newest stream
 * @param locksIn whether some learner is so cold that it will keep the first arm it draws
 * @param auto whether some run chooses its own length
 * @param ownSettings whether temperatures or rates are set for single players
 */
public record Bounds(
        int players,
        int arms,
        int episodes,
        int nameLength,
        int stream,
        boolean locksIn,
        boolean auto,
        boolean ownSettings) {
    static final Bounds NONE = new Bounds(0, 0, 0, 0, 0, false, false, false);

    /** Where a study starts from. Its corners alone may not show that players have settings of their own. */
    static Bounds of(Stream<Setting> settings) {
        return new Bounds(
                0,
                0,
                0,
                0,
                0,
                false,
                false,
                settings.map(Setting::variable).anyMatch(one -> one.key().isOwn() && one.player() > 0));
    }

    Bounds with(Scenario scenario) {
        return new Bounds(
                Math.max(players, scenario.game().size()),
                Math.max(arms, scenario.learner().arms()),
                Math.max(
                        episodes,
                        Math.max(
                                scenario.learner().episodes(),
                                scenario.learner().maxEpisodes())),
                Math.max(
                        nameLength,
                        scenario.name().codePointCount(0, scenario.name().length())),
                Math.max(stream, scenario.first().stream()),
                locksIn || scenario.learner().locksIn(),
                auto || scenario.learner().isAuto(),
                ownSettings || !scenario.learner().players().isEmpty());
    }
}
