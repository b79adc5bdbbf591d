package teamwork.experiment;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.internal.Archive;
import teamwork.experiment.internal.Chunks;
import teamwork.learning.Engine;
import teamwork.learning.Trainer;
import teamwork.parallel.Scheduler;

/**
 * Trains, solves and measures a study on all threads, and hands the results over in order. It is immutable, and only the
 * study and the measures change what it gives.
 */
public final class Experiment implements Source {
    /** The most that one run's columns may take. */
    public static final long MOST_ROW_BYTES = 32 << 20;

    private final Study study;
    private final List<Measure> measures;
    private final boolean trains;
    private final Scheduler scheduler;
    private final Engine engine;
    private final @Nullable Archive archive;
    private final Layout layout;

    private Experiment(
            Study study,
            List<Measure> measures,
            boolean trains,
            Scheduler scheduler,
            Engine engine,
            @Nullable Archive archive) {
        this.study = study;
        this.measures = measures;
        this.trains = trains;
        this.scheduler = scheduler;
        this.engine = engine;
        this.archive = archive;
        layout = new Layout(measures, study.bounds(), trains);
    }

    /** Returns the experiment with the {@linkplain Measure#standard standard measures}, on every core. */
    public static Experiment of(Study study) {
        return new Experiment(study, Measure.standard(), true, Scheduler.create(), Engine.VECTOR, null);
    }

    /**
     * Returns this experiment with these measures alone.
     *
     * @throws IllegalArgumentException if they give it no column
     */
    public Experiment measuring(List<Measure> wanted) {
        return new Experiment(study, List.copyOf(wanted), trains, scheduler, engine, archive);
    }

    /** Returns this experiment with only the columns that need no training, whatever measures it has now or later. */
    public Experiment withoutTraining() {
        return new Experiment(study, measures, false, scheduler, engine, archive);
    }

    /** Returns this experiment, taking what it can from earlier results that have its columns. */
    public Experiment reusing(Archive earlier) {
        return new Experiment(study, measures, trains, scheduler, engine, earlier);
    }

    /** Returns this experiment on other threads. */
    public Experiment on(Scheduler value) {
        return new Experiment(study, measures, trains, value, engine, archive);
    }

    /** Returns this experiment on one engine. */
    public Experiment on(Engine engine) {
        return new Experiment(study, measures, trains, scheduler, engine, archive);
    }

    @Override
    public List<Column> columns() {
        return layout.columns();
    }

    @Override
    public void run(Consumer<Block> sink) {
        run(study.runs(), index -> index, sink, done -> {});
    }

    /**
     * Runs some of the study.
     *
     * @param count how many runs
     * @param placeInStudy gives the place in the whole study of each of those runs, counted from 0
     * @param progress gets the number of runs done, at least ten times a second. A run under way counts as a fraction.
     *     Like the sink it is called on the calling thread, and cancels the work by throwing
     * @throws CancellationException if the calling thread is interrupted
     */
    public void run(long count, LongUnaryOperator placeInStudy, Consumer<Block> sink, DoubleConsumer progress) {
        // Each chunk is trained by one thread, as the scheduler already spreads the chunks over all of them.
        Trainer trainer = Trainer.create().withEngine(engine).withThreads(1);
        for (Measure measure : measures) {
            trainer = measure.prepare(trainer);
        }
        long rowBytes = columns().stream().mapToLong(Column::rowBytes).sum();
        Chunks chunks = trains
                ? Chunks.toTrain(study, count, placeInStudy, trainer, rowBytes)
                : Chunks.toSolve(study, count, placeInStudy, rowBytes);
        Trials trials = new Trials(study, placeInStudy, trainer, archive);
        scheduler.<Block>run(
                jobs -> chunks.cut(scheduler.threads(), chunk -> jobs.accept(() -> measure(trials, chunk))),
                sink,
                () -> progress.accept(trials.done()));
    }

    private Block measure(Trials trials, Chunks.Chunk chunk) {
        List<Trial> ofChunk = trials.of(chunk);
        Block block = layout.fill(ofChunk);
        if (!trains) {
            trials.countWithoutTraining(ofChunk);
        }
        return block;
    }
}
