package teamwork.experiment;

import java.util.Optional;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.learning.Learned;
import teamwork.learning.Run;

/** One run of a study, or one phase of it, as a {@link Measure} sees it. Nothing is trained or solved until a measure asks for it. */
public interface Trial {
    /** Returns the game's place in the study. */
    long game();

    /**
     * Returns the phase, from 0. The other methods tell of this phase alone, but for {@link #whole}.
     *
     * @since 2.0.0
     */
    int phase();

    /**
     * Returns the scenario with all its phases.
     *
     * @since 2.0.0
     */
    Scenario whole();

    /** Returns the game and its settings. */
    Scenario scenario();

    /** Returns the run. */
    Run run();

    /** Returns what this run and those trained with it learned. */
    Learned learned();

    /** Returns this run's place in {@link #learned()}. */
    int index();

    /** Returns the game's equilibria. */
    Solution solution();

    /** Returns the profile in which each player takes their arm of highest Q. */
    Profile greedy();

    /** Returns the greedy profile's {@linkplain Profile#regret regret}. */
    double regret();

    /** Returns the greedy profile's regret if players could choose only among their arms. */
    double armRegret();

    /** Returns the equilibrium of highest potential, unless the solver found none. */
    Optional<Profile> predicted();

    /** Returns the equilibrium nearest to the greedy profile, unless the solver found none. */
    Optional<Profile> nearest();
}
