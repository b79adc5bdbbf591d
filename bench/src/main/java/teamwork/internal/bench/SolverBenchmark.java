package teamwork.internal.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/** Solving one game, in µs, beside training one pair for the reference 50,000 episodes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
    private static final int GAMES = 256;

    private final List<Run> pairs = ReferenceWork.runs(GAMES, 2, ReferenceWork.LEARNER);
    private final Game concave =
            Game.of(new Random(1).doubles(256, 0.1, 1).toArray()).withRho(0.5);
    private final Game disjunctive =
            Game.of(new Random(1).doubles(12, 0.5, 1).toArray()).withRho(1.5);

    @Benchmark
    @OperationsPerInvocation(GAMES)
    public List<Solution> pair() {
        return pairs.stream().map(run -> Solver.solve(run.game())).toList();
    }

    @Benchmark
    @OperationsPerInvocation(GAMES)
    public Learned trainingAPair() {
        return Trainer.create().withThreads(1).withEngine(Engine.VECTOR).train(pairs);
    }

    @Benchmark
    public Solution concave256() {
        return Solver.solve(concave);
    }

    @Benchmark
    public Solution disjunctive12() {
        return Solver.solve(disjunctive);
    }
}
