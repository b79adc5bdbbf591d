package teamwork.experiment;

import static teamwork.experiment.StandardColumns.EFFORT;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.internal.Regrets;
import teamwork.experiment.internal.Lazy;
import teamwork.learning.Learned;
import teamwork.learning.Run;

/** One run of a study, as a {@link Measure} sees it. Nothing is trained or solved until a measure asks for it. */
public final class Trial {
    /** What all the runs of a game share: its place in the study, its settings and its equilibria. */
    record Posed(long game, Scenario scenario, Lazy<Solution> solution) {}

    private final Posed posed;
    private final Run run;
    private final Lazy<Learned> learned;
    private final int index;
    private final @Nullable Row stored;
    private @Nullable Profile greedy;
    private @Nullable Profile nearest;
    private @Nullable Regrets regrets;

    Trial(Posed posed, Run run, Lazy<Learned> learned, int index, @Nullable Row stored) {
        this.posed = posed;
        this.run = run;
        this.learned = learned;
        this.index = index;
        this.stored = stored;
    }

    /** Returns the run's row of earlier results, if it has one and so is not trained again. */
    @Nullable
    Row stored() {
        return stored;
    }

    /** Returns the game's place in the study. */
    public long game() {
        return posed.game;
    }

    /** Returns the game and its settings. */
    public Scenario scenario() {
        return posed.scenario;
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
        return posed.solution.get();
    }

    /** Returns the profile in which each player takes their arm of highest Q. */
    public Profile greedy() {
        if (greedy == null) {
            greedy = Profile.of(run.game(), stored == null ? learned().efforts(index) : stored.get(EFFORT));
        }
        return greedy;
    }

    /** Returns the greedy profile's {@linkplain Profile#regret regret}. */
    public double regret() {
        return regrets().overEfforts();
    }

    /** Returns the greedy profile's regret if players could choose only among their arms. */
    public double armRegret() {
        return regrets().overArms();
    }

    private Regrets regrets() {
        if (regrets == null) {
            regrets = Regrets.of(run.game(), run.learner().arms(), greedy().efforts());
        }
        return regrets;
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
