package teamwork.internal.sweep;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Results;
import teamwork.internal.results.ResultsWriter;
import teamwork.internal.results.Shard;
import teamwork.internal.study.Study;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/** Trains and solves a study, or one shard of it, into a results folder. */
public final class Sweep {
    private static final int ESTIMATE_FROM = 256;

    /** Rough costs on a 3 GHz server core, in seconds: of a unit of {@link Trainer#work} in one lane, and of a player's comparison. */
    private static final double PER_WORK = 0.8e-9;

    private static final double PER_PLAYER = 20e-6;

    /** Sixteen lanes are about nine times as fast as one. */
    private static final double LANE_EXPONENT = 0.8;

    private final Study study;
    private final Layout layout;
    private final Plan plan;

    public Sweep(Study study, Shard shard, boolean keepsQ, int traceEvery) {
        this.study = study;
        layout = new Layout(study.extent(), keepsQ, traceEvery);
        plan = new Plan(study.written(), Run.streamVersion(), study.runs(), shard, traceEvery, layout.columns());
        if (plan.rowBytes() > Chunks.MOST_BYTES) {
            throw BadInput.value(
                    "--trace",
                    "EVERY",
                    traceEvery,
                    "larger: one run's curve would take " + Numbers.bytes((double) plan.rowBytes())
                            + ", and the limit is " + Numbers.bytes((double) Chunks.MOST_BYTES));
        }
    }

    public Plan plan() {
        return plan;
    }

    /** The {@link Trainer#work} of all the runs, estimated from some of them. */
    public double work() {
        return total(Trainer::work);
    }

    public double estimatedSeconds(Engine engine, int threads) {
        double perWork = PER_WORK / Math.pow(engine.lanes(), LANE_EXPONENT);
        double busyThreads = Math.min(
                Math.min(threads, Runtime.getRuntime().availableProcessors()),
                Math.max(1, (double) plan.rows() / engine.lanes()));
        return 1 + total(run -> Trainer.work(run) * perWork + run.game().size() * PER_PLAYER) / busyThreads;
    }

    private double total(ToDoubleFunction<Run> cost) {
        if (plan.rows() == 0) {
            return 0;
        }
        long first = plan.shard().first(study.runs());
        LongStream rows = plan.rows() <= ESTIMATE_FROM
                ? LongStream.range(0, plan.rows())
                : new SplittableRandom(1).longs(ESTIMATE_FROM, 0, plan.rows());
        return (double) plan.rows()
                * rows.mapToDouble(row -> cost.applyAsDouble(
                                study.scenario(study.gameOf(first + row)).run(0)))
                        .average()
                        .orElse(0);
    }

    /** Writes the rows that the folder lacks. {@code progress} gets the rows done so far, with those under way in part. */
    public Results run(ResultsWriter writer, Engine engine, int threads, DoubleConsumer progress) throws IOException {
        Trainer plain = Trainer.create().withEngine(engine).withThreads(1);
        Trainer dumping = plan.column("q").isPresent() ? plain.withQ() : plain;
        Trainer trainer = plan.traceEvery() > 0 ? dumping.withTrace(plan.traceEvery()) : dumping;
        Chunks chunks = new Chunks(
                study,
                plan.shard().first(study.runs()) + writer.rows(),
                plan.shard().end(study.runs()),
                plan.rowBytes(),
                engine,
                threads);
        DoubleAdder done = new DoubleAdder();
        done.add((double) writer.rows());
        Ordered.run(
                chunks, trials -> layout.rows(trials, train(trainer, trials, done)), threads, writer::append, () -> {
                    writer.commitIfDue();
                    progress.accept(done.sum());
                });
        return writer.finish();
    }

    private static Learned train(Trainer trainer, List<Trial> trials, DoubleAdder done) {
        AtomicLong reported = new AtomicLong();
        return trainer.train(trials.stream().map(Trial::run).toList(), (played, total) -> {
            done.add((double) (played - reported.getAndSet(played)) / (double) total * trials.size());
            return true;
        });
    }
}
