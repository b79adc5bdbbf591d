package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.EFFORT;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.internal.Regrets;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Trial;
import teamwork.learning.Learned;
import teamwork.learning.Run;

/** A trial that trains and solves on demand, and that takes what it can from its row of earlier results. */
final class LazyTrial implements Trial {
    /** What all the runs of a game share in one phase: its place in the study, its settings and its equilibria. */
    record SharedGame(long game, Scenario whole, int phase, Scenario scenario, Lazy<Solution> solution) {}

    private final SharedGame shared;
    private final Run run;
    private final Lazy<Learned> learned;
    private final int index;
    private final @Nullable Row stored;
    private @Nullable Profile greedy;
    private @Nullable Profile nearest;
    private @Nullable Regrets regrets;

    LazyTrial(SharedGame shared, Run run, Lazy<Learned> learned, int index, @Nullable Row stored) {
        this.shared = shared;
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

    Lazy<Solution> sharedSolution() {
        return shared.solution;
    }

    @Override
    public long game() {
        return shared.game;
    }

    @Override
    public int phase() {
        return shared.phase;
    }

    @Override
    public Scenario whole() {
        return shared.whole;
    }

    @Override
    public Scenario scenario() {
        return shared.scenario;
    }

    @Override
    public Run run() {
        return run;
    }

    @Override
    public Learned learned() {
        return learned.get();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public Solution solution() {
        return shared.solution.get();
    }

    @Override
    public Profile greedy() {
        if (greedy == null) {
            greedy = Profile.of(run.game(), stored == null ? learned().efforts(index) : stored.get(EFFORT));
        }
        return greedy;
    }

    @Override
    public double regret() {
        return regrets().overEfforts();
    }

    @Override
    public double armRegret() {
        return regrets().overArms();
    }

    private Regrets regrets() {
        if (regrets == null) {
            regrets = Regrets.of(run.game(), run.learner().arms(), greedy().efforts());
        }
        return regrets;
    }

    @Override
    public Optional<Profile> predicted() {
        return solution().equilibria().isEmpty()
                ? Optional.empty()
                : Optional.of(solution().predicted());
    }

    @Override
    public Optional<Profile> nearest() {
        if (nearest == null && predicted().isPresent()) {
            nearest = solution().nearest(greedy().efforts());
        }
        return Optional.ofNullable(nearest);
    }
}
