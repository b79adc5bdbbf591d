package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.learning.Engine;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/** What some runs of a study will take, estimated from a sample of them. */
public final class Cost {
    /** The sample is a few stretches of consecutive runs, since neighbours are what share a batch. */
    private static final int STRETCHES = 8;

    private static final int RUNS_PER_STRETCH = 128;

    /** Comparing a run with its game's equilibria, and summing it up, takes roughly this long for each player. */
    private static final double SECONDS_PER_PLAYER = 3e-6;

    private static final double SECONDS_PER_BYTE = 1.5e-9;
    private static final double SECONDS_TO_START = 0.7;
    private static final double SECONDS_TO_COMPILE_VECTORS = 0.8;

    private final List<Scenario> sample;
    private final long runs;
    private final boolean trains;

    private Cost(List<Scenario> sample, long runs, boolean trains) {
        this.sample = sample;
        this.runs = runs;
        this.trains = trains;
    }

    /** Returns the cost of {@code count} runs from the {@code first} on. */
    public static Cost of(Study study, long first, long count) {
        return new Cost(sample(study, count, place -> study.gameOf(first + place)), count, true);
    }

    /** Returns the cost of solving {@code count} games from the {@code first} on, each once and without training. */
    public static Cost withoutTraining(Study study, long first, long count) {
        return new Cost(sample(study, count, place -> first + place), count, false);
    }

    /** Returns the scenario of each run in the sample. */
    private static List<Scenario> sample(Study study, long count, LongUnaryOperator gameAt) {
        int size = (int) Math.min(count, STRETCHES * RUNS_PER_STRETCH);
        long gap = (count - size) / STRETCHES;
        List<Scenario> sample = new ArrayList<>();
        long gameBefore = -1;
        for (int i = 0; i < size; i++) {
            long game = gameAt.applyAsLong(i + gap * (i / RUNS_PER_STRETCH) + gap / 2);
            sample.add(game == gameBefore ? sample.get(i - 1) : study.scenario(game));
            gameBefore = game;
        }
        return sample;
    }

    /** Returns the cost without so many of the runs, which are done already. */
    public Cost less(long done) {
        return new Cost(sample, Math.max(runs - done, 0), trains);
    }

    /** Returns the engine that will finish first on so many threads. */
    public Engine quickest(int threads) {
        // The scalar engine trains on every thread while the vector one would still be compiling.
        double work = trains ? trainingSeconds(Trainer.create()) * 1e9 : 0;
        return Engine.quickestFor(work / busyCores(threads));
    }

    /**
     * Returns the time, to within a factor of about two. Large disjunctive teams take longer to solve.
     *
     * @param traceEvery the episodes between two points of a learning curve, or 0 for none
     * @param logit whether each game's logit rest point is wanted
     * @param bytes what the results take on disk
     */
    public double seconds(Engine engine, int threads, int traceEvery, boolean logit, double bytes) {
        Trainer plain = Trainer.create().withEngine(engine);
        double spread = trains ? trainingSeconds(traceEvery > 0 ? plain.withTrace(traceEvery) : plain) : 0;
        for (Scenario scenario : sample) {
            spread += runsPerSampled()
                    * (scenario.game().size() * SECONDS_PER_PLAYER + (logit ? logitSeconds(scenario) : 0));
        }
        double compiling = trains && engine == Engine.VECTOR && runs > 1 ? SECONDS_TO_COMPILE_VECTORS : 0;
        return SECONDS_TO_START + compiling + bytes * SECONDS_PER_BYTE + spread / busyCores(threads);
    }

    private double trainingSeconds(Trainer trainer) {
        List<Run> sampled = sample.stream().map(Scenario::first).toList();
        return trainer.seconds(sampled) * runsPerSampled();
    }

    /** A game's runs share one rest point. */
    private double logitSeconds(Scenario scenario) {
        boolean hasRestPoint = scenario.learner().policy() == Policy.SOFTMAX;
        int sharers = trains ? scenario.replicates() : 1;
        return hasRestPoint
                ? Logit.seconds(scenario.game().size(), scenario.learner().arms()) / sharers
                : 0;
    }

    private double runsPerSampled() {
        return (double) runs / Math.max(sample.size(), 1);
    }

    /** Threads beyond the cores add no speed. */
    private double busyCores(int threads) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        return (double) Math.min(cores, Math.max(runs, 1));
    }
}
