package teamwork.internal.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;

/** Whole training on one thread, in ns per team-episode. What it allocates is each batch's tables. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class TrainingBenchmark {
    private static final int EPISODES = 10_000;
    private static final int VECTOR_TEAMS = 128;
    private static final int FEW_TEAMS = 8;

    @Param({"2", "4", "16"})
    public int players;

    @Param({"11", "101", "1001"})
    public int arms;

    @Param
    public Schedule schedule;

    private List<Run> runs;

    @Setup
    public void makeRuns() {
        runs = ReferenceWork.runs(
                VECTOR_TEAMS, players, Learner.of(schedule).withArms(arms).withEpisodes(EPISODES));
    }

    @Benchmark
    @OperationsPerInvocation(VECTOR_TEAMS * EPISODES)
    public Learned vector() {
        Engine.vectorObstacle().ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
        return Trainer.create().withThreads(1).withEngine(Engine.VECTOR).train(runs);
    }

    @Benchmark
    @OperationsPerInvocation(FEW_TEAMS * EPISODES)
    public Learned scalar() {
        return Trainer.create().withThreads(1).withEngine(Engine.SCALAR).train(runs.subList(0, FEW_TEAMS));
    }

    @Benchmark
    @OperationsPerInvocation(FEW_TEAMS * EPISODES)
    public List<List<Textbook.Ending>> textbook() {
        return runs.subList(0, FEW_TEAMS).stream()
                .map(run -> new Textbook().train(run, new SplittableRandom(1)))
                .toList();
    }
}
