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
 * @param phases the phases of each run, with the first
 * @param phaseAxes the axes that have a column of their own, such as {@code phase1_threshold}
 */
public record Bounds(
        int players,
        int arms,
        int episodes,
        int nameLength,
        boolean locksIn,
        boolean auto,
        boolean ownSettings,
        int phases,
        List<Variable> phaseAxes) {
    static final Bounds NONE = new Bounds(0, 0, 0, 0, false, false, false, 1, List.of());

    /** Copies the list. */
    public Bounds {
        phaseAxes = List.copyOf(phaseAxes);
    }

    /**
     * Returns the bounds that some settings imply before any scenario is seen. One player's temperature may equal the team's at
     * every corner of a study and differ in between, so the settings themselves must say whether any player has their own.
     */
    static Bounds before(List<Setting> settings) {
        boolean ownSettings = settings.stream()
                .filter(setting ->
                        setting.variable().player() > 0 || setting.rule().isPresent())
                .anyMatch(setting -> setting.variable().key().isOwn());
        return new Bounds(0, 0, 0, 0, false, false, ownSettings, 1, List.of());
    }

    /** Returns these bounds, widened to cover a scenario. */
    Bounds with(Scenario scenario) {
        Bounds bounds = this;
        for (int phase = 0; phase < scenario.phases(); phase++) {
            bounds = bounds.withPhase(scenario.phase(phase), phase);
        }
        return bounds;
    }

    Bounds withPhaseAxes(List<Variable> axes) {
        return new Bounds(players, arms, episodes, nameLength, locksIn, auto, ownSettings, phases, axes);
    }

    private Bounds withPhase(Scenario scenario, int phase) {
        Learner learner = scenario.learner();
        String name = scenario.name();
        int longestRun = Math.max(learner.episodes(), learner.maxEpisodes());
        return new Bounds(
                Math.max(players, scenario.game().size()),
                Math.max(arms, learner.arms()),
                Math.max(episodes, longestRun),
                Math.max(nameLength, name.codePointCount(0, name.length())),
                locksIn || (phase == 0 && learner.locksIn()),
                auto || learner.isAuto(),
                ownSettings || !learner.players().isEmpty(),
                Math.max(phases, phase + 1),
                phaseAxes);
    }
}
