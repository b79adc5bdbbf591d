package teamwork.internal.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import teamwork.learning.Learner;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Kernels;
import teamwork.learning.internal.Pass;
import teamwork.learning.internal.Team;

/**
 * Each pass of the kernel, halfway through the reference work, in ns per team-episode. A pass needs the others' output,
 * so they run untimed between its calls. Take {@link #clock} from each figure.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PassBenchmark.TEAMS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class PassBenchmark {
    static final int TEAMS = 128;
    private static final Pass[] PASSES = Pass.values();

    /** A batch that has played half its episodes. */
    @State(Scope.Thread)
    public static class Halfway {
        Batch batch;

        @Setup
        public void train() {
            Learner learner = Workloads.REFERENCE;
            List<Team> teams = IntStream.range(0, TEAMS)
                    .mapToObj(i -> new Team(
                            Workloads.game(i, 2),
                            learner.temperature(),
                            learner.finalTemperature(),
                            learner.rateK(),
                            0,
                            learner.episodes(),
                            i))
                    .toList();
            batch = new Batch(Kernels.warm(true), teams, learner.arms());
            while (batch.episode() < learner.episodes() / 2) {
                batch.playEpisode();
            }
        }
    }

    /** Brings the batch round to one pass before each call. */
    @State(Scope.Thread)
    public static class Turn extends Halfway {
        @Param
        public Pass pass;

        private int next;

        @Setup(Level.Invocation)
        public void catchUp() {
            while (PASSES[next] != pass) {
                step();
            }
        }

        void step() {
            PASSES[next].run(batch);
            next = next + 1 == PASSES.length ? 0 : next + 1;
        }
    }

    /** Makes JMH read its clock around each call, as {@link Turn} does. */
    @State(Scope.Thread)
    public static class Ticks {
        long count;

        @Setup(Level.Invocation)
        public void tick() {
            count++;
        }
    }

    @Benchmark
    public void pass(Turn turn) {
        turn.step();
    }

    @Benchmark
    public long clock(Ticks ticks) {
        return ticks.count;
    }

    @Benchmark
    public void episode(Halfway halfway) {
        for (Pass pass : PASSES) {
            pass.run(halfway.batch);
        }
    }
}
