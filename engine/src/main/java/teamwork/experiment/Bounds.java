package teamwork.experiment;

/**
 * The most that any scenario of a study asks for, which sets the shapes of its columns.
 *
 * @param players the largest team
 * @param arms the most arms
 * @param episodes the longest run
 * @param nameLength the longest name, in code points
 * @param stream the newest stream
 * @param locksIn whether some learner is so cold that it will keep the first arm it draws
 */
public record Bounds(int players, int arms, int episodes, int nameLength, int stream, boolean locksIn) {
    static final Bounds NONE = new Bounds(0, 0, 0, 0, 0, false);

    Bounds with(Scenario scenario) {
        return new Bounds(
                Math.max(players, scenario.game().size()),
                Math.max(arms, scenario.learner().arms()),
                Math.max(episodes, scenario.learner().episodes()),
                Math.max(
                        nameLength,
                        scenario.name().codePointCount(0, scenario.name().length())),
                Math.max(stream, scenario.first().stream()),
                locksIn || scenario.learner().locksIn());
    }
}
