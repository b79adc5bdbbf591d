package teamwork.experiment.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Column;
import teamwork.experiment.Experiment;
import teamwork.experiment.Measure;
import teamwork.experiment.Source;
import teamwork.experiment.Study;
import teamwork.experiment.internal.measures.LogitGap;
import teamwork.learning.Engine;
import teamwork.learning.Trainer;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Job;
import teamwork.parallel.internal.Jobs;

/** Does the work of an {@link Experiment}. It can also run a part of a study, and reuse earlier results. It is immutable. */
public final class Runner implements Source {
    /** The most that one run's columns may take, over all its phases. */
    public static final long MOST_ROW_BYTES = 32 << 20;

    /** Takes the blocks of a study in two steps, so that the calling thread need do only what must be done in order. */
    public interface Receiver {
        /**
         * Is called on the thread that made a block, and returns the step that the calling thread then takes, in the order of the blocks.
         *
         * @param firstRun the place of the block's first run among those that were asked for
         */
        Runnable receive(Block block, long firstRun);
    }

    private final Study study;
    private final List<Measure> measures;
    private final boolean trains;
    private final Scheduler scheduler;
    private final Engine engine;
    private final @Nullable Archive archive;
    private final RowBuilder rows;

    private Runner(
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
        rows = new RowBuilder(measures, study.bounds(), trains);
    }

    public static Runner of(Study study) {
        return new Runner(study, Measure.standard(), true, Scheduler.create(), Engine.VECTOR, null);
    }

    public Runner measuring(List<Measure> wanted) {
        return new Runner(study, List.copyOf(wanted), trains, scheduler, engine, archive);
    }

    public Runner withoutTraining() {
        return new Runner(study, measures, false, scheduler, engine, archive);
    }

    /** Returns this runner, taking what it can from earlier results that have its columns. */
    public Runner reusing(Archive earlier) {
        return new Runner(study, measures, trains, scheduler, engine, earlier);
    }

    public Runner on(Scheduler value) {
        return new Runner(study, measures, trains, value, engine, archive);
    }

    public Runner on(Engine value) {
        return new Runner(study, measures, trains, scheduler, value, archive);
    }

    @Override
    public List<Column> columns() {
        return rows.columns();
    }

    @Override
    public void run(Consumer<Block> sink) {
        run(sink, done -> {});
    }

    public void run(Consumer<Block> sink, DoubleConsumer progress) {
        run(study.runs(), index -> index, (block, firstRun) -> () -> sink.accept(block), progress);
    }

    /**
     * Runs some of the study.
     *
     * @param count how many runs
     * @param placeInStudy gives the place in the whole study of each of those runs, counted from 0
     * @param progress gets the number of runs done, at least ten times a second. A run under way counts as a fraction.
     *     It is called on the calling thread, and cancels the work by throwing
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public void run(long count, LongUnaryOperator placeInStudy, Receiver receiver, DoubleConsumer progress) {
        // Each chunk is trained by one thread, as the scheduler already spreads the chunks over all of them.
        Trainer trainer = Trainer.create().withEngine(engine).withThreads(1);
        for (Measure measure : measures) {
            trainer = measure.prepare(trainer);
        }
        long runBytes = study.bounds().phases()
                * columns().stream().mapToLong(Column::rowBytes).sum();
        Footprint footprint = Footprint.of(study, runBytes, measures.stream().anyMatch(LogitGap.class::isInstance));
        Chunks chunks = new Chunks(study, count, placeInStudy, trains ? trainer : null, footprint);
        Trials trials = new Trials(study, placeInStudy, trainer, archive);
        Function<Chunks.Chunk, Job<Runnable>> toJob = chunk -> new Job<>(
                () -> receiver.receive(measure(trials, chunk), chunk.first()),
                footprint.whileWorking(chunk.runs()),
                footprint.whileWaiting(chunk.runs()));
        Jobs.on(scheduler)
                .<Runnable>runSized(
                        jobs -> chunks.cut(scheduler.threads(), chunk -> jobs.accept(toJob.apply(chunk))),
                        Runnable::run,
                        () -> progress.accept(trials.done()));
    }

    private Block measure(Trials trials, Chunks.Chunk chunk) {
        List<LazyTrial> ofChunk = trials.of(chunk);
        Block block = rows.fill(ofChunk, game -> archive != null && archive.holdsExactly(game));
        if (!trains) {
            trials.countWithoutTraining(ofChunk);
        }
        return block;
    }
}
