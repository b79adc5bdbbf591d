package teamwork.experiment;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.learning.Learned;
import teamwork.learning.Run;

/** One run of a study, as a {@link Measure} sees it. Nothing is trained or solved until a measure asks for it. */
public final class Trial {
    private final long game;
    private final Scenario scenario;
    private final Run run;
    private final Lazy<Solution> solution;
    private final Lazy<Learned> learned;
    private final int index;

    /** Its row of earlier results, if it need not be trained. */
    final @Nullable Row stored;

    private @Nullable Profile greedy;
    private @Nullable Profile nearest;

    Trial(
            long game,
            Scenario scenario,
            Run run,
            Lazy<Solution> solution,
            Lazy<Learned> learned,
            int index,
            @Nullable Row stored) {
        this.stored = stored;
        this.game = game;
        this.scenario = scenario;
        this.run = run;
        this.solution = solution;
        this.learned = learned;
        this.index = index;
    }

    /** Returns the game's place in the study. */
    public long game() {
        return game;
    }

    /** Returns the game and its settings. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the run. */
    public Run run() {
        return run;
    }

    /** Returns what this run and those trained with it learned. */
    public Learned learned() {
        return learned.get();
    }

    /** Returns this run's place in {@link #learned()}. */
    public int index() {
        return index;
    }

    /** Returns the game's equilibria. */
    public Solution solution() {
        return solution.get();
    }

    /** Returns the profile of each player's arm of highest Q. */
    public Profile greedy() {
        if (greedy == null) {
            greedy = Profile.of(run.game(), stored == null ? learned().efforts(index) : stored.numbers("effort"));
        }
        return greedy;
    }

    /** Returns the equilibrium of highest potential, unless the solver found none. */
    public Optional<Profile> predicted() {
        return solution().equilibria().isEmpty()
                ? Optional.empty()
                : Optional.of(solution().predicted());
    }

    /** Returns the equilibrium nearest to the greedy profile, unless the solver found none. */
    public Optional<Profile> nearest() {
        if (nearest == null && predicted().isPresent()) {
            nearest = solution().nearest(greedy().efforts());
        }
        return Optional.ofNullable(nearest);
    }
}
