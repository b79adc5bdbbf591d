package teamwork.learning;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Trains independent teams side by side, on all cores. Any mix of games and learners may go in one call. A trainer is
 * immutable, and none of its settings changes what is learned.
 */
public final class Trainer {
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    /** The engine that was asked for, or null to take the quickest for each call. */
    private final @Nullable Engine engine;

    private final int threads;
    private final Keeping keeping;

    private Trainer(@Nullable Engine engine, int threads, Keeping keeping) {
        this.engine = engine;
        this.threads = threads;
        this.keeping = keeping;
    }

    /**
     * Returns a trainer that uses every core and the {@linkplain Engine#quickestFor quickest engine}. Where vectors are
     * unavailable it logs one warning and uses the scalar engine.
     */
    public static Trainer create() {
        return new Trainer(null, Runtime.getRuntime().availableProcessors(), Keeping.NOTHING);
    }

    /** Returns this trainer with a fixed engine. An unavailable vector engine still falls back, with the warning. */
    public Trainer withEngine(Engine value) {
        return new Trainer(value, threads, keeping);
    }

    /** Returns this trainer with at most this many threads. One thread means the caller's own. */
    public Trainer withThreads(int value) {
        return new Trainer(engine, positive("threads", value), keeping);
    }

    /** Returns a trainer that also keeps the final Q tables. */
    public Trainer withQ() {
        return new Trainer(engine, threads, new Keeping(true, keeping.traceEvery(), keeping.play()));
    }

    /** Returns a trainer that also keeps the arm that each player drew in each episode. */
    public Trainer withPlay() {
        return new Trainer(engine, threads, new Keeping(keeping.q(), keeping.traceEvery(), true));
    }

    /** Returns a trainer that also keeps the greedy efforts after every so many episodes, and after the last. */
    public Trainer withTrace(int every) {
        return new Trainer(engine, threads, new Keeping(keeping.q(), positive("every", every), keeping.play()));
    }

    /** Returns a measure of a run's training time: roughly the nanoseconds that it adds to a full batch on the vector engine. */
    public static double work(Run run) {
        return Workload.nanosInFullBatch(run);
    }

    /** Returns how many runs of this one's team size and arms make a full batch, the unit that one thread trains. */
    public int batchSize(Run run) {
        return Batching.teamsPerBatch(run);
    }

    /** Returns the seconds that one thread would take to train some runs once Java is warm, to within a factor of about two. */
    public double seconds(List<Run> runs) {
        return Workload.nanos(runs, engine != Engine.SCALAR && Engine.VECTOR.usesVectors(), keeping.traceEvery()) / 1e9;
    }

    /** Trains every run. */
    public Learned train(List<Run> runs) {
        return train(runs, (done, total) -> true);
    }

    /**
     * Trains every run.
     *
     * @throws CancellationException if the monitor cancels or the calling thread is interrupted
     */
    public Learned train(List<Run> runs, Monitor monitor) {
        List<Run> fixed = List.copyOf(runs);
        return new Training(fixed, engineFor(fixed), keeping, monitor).run(threads);
    }

    private Engine engineFor(List<Run> runs) {
        if (engine != Engine.SCALAR && Engine.vectorObstacle().isPresent() && !WARNED.getAndSet(true)) {
            String warning =
                    "using the slower scalar engine: " + Engine.vectorObstacle().orElseThrow();
            System.getLogger("teamwork").log(System.Logger.Level.WARNING, warning);
        }
        return engine != null
                ? engine
                : Engine.quickestFor(runs.stream().mapToDouble(Trainer::work).sum());
    }

    private static int positive(String name, int value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be 1 or more");
        }
        return value;
    }
}
