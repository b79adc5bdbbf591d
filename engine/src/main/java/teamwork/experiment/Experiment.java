package teamwork.experiment;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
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
    private final Columns columns;
    private final Scheduler scheduler;
    private final Trainer trainer;
    private final @Nullable Archive archive;

    private Experiment(
            Study study,
            List<Measure> measures,
            Columns columns,
            Scheduler scheduler,
            Trainer trainer,
            @Nullable Archive archive) {
        this.study = study;
        this.measures = measures;
        this.columns = columns;
        this.scheduler = scheduler;
        this.trainer = trainer;
        this.archive = archive;
    }

    /** Returns the experiment with the {@linkplain Measure#standard standard measures}, on every core. */
    public static Experiment of(Study study) {
        return new Experiment(
                study,
                Measure.standard(),
                new Columns(Measure.standard(), study.bounds()),
                Scheduler.create(),
                Trainer.create().withEngine(Engine.VECTOR),
                null);
    }

    /** Returns this experiment with these measures alone. */
    public Experiment measuring(List<Measure> wanted) {
        return new Experiment(
                study, List.copyOf(wanted), new Columns(wanted, study.bounds()), scheduler, trainer, archive);
    }

    /** Returns this experiment with only the columns that need no training. */
    public Experiment withoutTraining() {
        return new Experiment(
                study, measures, new Columns(measures, study.bounds()).withoutTraining(), scheduler, trainer, archive);
    }

    /** Returns this experiment, taking what it can from earlier results that have its columns. */
    public Experiment reusing(Archive earlier) {
        return new Experiment(study, measures, columns, scheduler, trainer, earlier);
    }

    /** Returns this experiment on other threads. */
    public Experiment on(Scheduler value) {
        return new Experiment(study, measures, columns, value, trainer, archive);
    }

    /** Returns this experiment on one engine. */
    public Experiment on(Engine engine) {
        return new Experiment(study, measures, columns, scheduler, trainer.withEngine(engine), archive);
    }

    @Override
    public List<Column> columns() {
        return columns.list();
    }

    @Override
    public void run(Consumer<Block> sink) {
        run(study.runs(), index -> index, sink, done -> {});
    }

    /**
     * Runs some of the study.
     *
     * @param count how many runs
     * @param runs for each of them in turn, its place in the study
     * @param progress gets the runs done, with those under way in part, at least ten times a second. Like the sink it is
     *     called on the calling thread, and cancels the work by throwing
     * @throws CancellationException if the calling thread is interrupted
     */
    public void run(long count, LongUnaryOperator runs, Consumer<Block> sink, DoubleConsumer progress) {
        Trainer prepared = measures.stream()
                .reduce(trainer.withThreads(1), (so, measure) -> measure.prepare(so), (so, other) -> so);
        Chunks chunks = new Chunks(
                study,
                count,
                runs,
                prepared,
                archive,
                columns().stream().mapToLong(Column::rowBytes).sum());
        DoubleAdder done = new DoubleAdder();
        scheduler.<Block>run(
                jobs -> chunks.cut(scheduler.threads(), done, trials -> jobs.accept(() -> columns.fill(trials.get()))),
                sink,
                () -> progress.accept(done.sum()));
    }
}
