package teamwork.experiment;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import teamwork.experiment.internal.Runner;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/**
 * Trains, solves and measures a study on all threads, and hands the results over in order. It is immutable, and only the
 * study and the measures change what it gives.
 */
public final class Experiment implements Source {
    private final Runner runner;

    private Experiment(Runner runner) {
        this.runner = runner;
    }

    /** Returns the experiment with the {@linkplain Measure#standard standard measures}, on every core. */
    public static Experiment of(Study study) {
        return new Experiment(Runner.of(study));
    }

    /**
     * Returns this experiment with these measures alone.
     *
     * @throws IllegalArgumentException if they give it no column, or two of one name
     */
    public Experiment measuring(List<Measure> wanted) {
        return new Experiment(runner.measuring(wanted));
    }

    /** Returns this experiment with only the columns that need no training, whatever measures it has now or later. */
    public Experiment withoutTraining() {
        return new Experiment(runner.withoutTraining());
    }

    /** Returns this experiment on other threads. */
    public Experiment on(Scheduler scheduler) {
        return new Experiment(runner.on(scheduler));
    }

    /** Returns this experiment on one engine. */
    public Experiment on(Engine engine) {
        return new Experiment(runner.on(engine));
    }

    @Override
    public List<Column> columns() {
        return runner.columns();
    }

    @Override
    public void run(Consumer<Block> sink) {
        runner.run(sink);
    }

    /**
     * Hands every block to the sink, and tells how far the work is.
     *
     * @param progress gets the number of runs done, at least ten times a second. A run under way counts as a fraction.
     *     Like the sink it is called on the calling thread, and cancels the work by throwing
     */
    public void run(Consumer<Block> sink, DoubleConsumer progress) {
        runner.run(sink, progress);
    }
}
