package teamwork.experiment.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import teamwork.experiment.Study;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * What some runs of a study will take, estimated from a sample of them.
 *
 * @param runs the number of runs
 * @param work the sum of their {@link Trainer#work}
 * @param players the sum of their teams' sizes
 */
public record Cost(long runs, double work, double players) {
    private static final int SAMPLE = 256;

    /** One lane of a 3 GHz server core takes roughly this long for a unit of work. */
    private static final double SECONDS_PER_WORK = 0.8e-9;

    /** Comparing a run with its game's equilibria takes roughly this long for each player. */
    private static final double SECONDS_PER_PLAYER = 10e-6;

    private static final double SECONDS_TO_START = 1;

    /** Speed grows as this power of the lanes: sixteen are about nine times as fast as one. */
    private static final double LANE_EXPONENT = 0.8;

    /** Returns the cost of {@code count} runs from the {@code first} on. */
    public static Cost of(Study study, long first, long count) {
        List<Run> sample = sample(study, count, place -> study.gameOf(first + place));
        double meanWork = sample.stream().mapToDouble(Cost::mostWork).average().orElse(0);
        return new Cost(count, (double) count * meanWork, (double) count * meanPlayers(sample));
    }

    /** Returns the cost of solving {@code count} games from the {@code first} on, each once and without training. */
    public static Cost withoutTraining(Study study, long first, long count) {
        return new Cost(count, 0, (double) count * meanPlayers(sample(study, count, place -> first + place)));
    }

    private static List<Run> sample(Study study, long count, LongUnaryOperator gameAt) {
        LongStream places =
                count <= SAMPLE ? LongStream.range(0, count) : new SplittableRandom(1).longs(SAMPLE, 0, count);
        return places.map(gameAt).mapToObj(game -> study.scenario(game).first()).toList();
    }

    private static double meanPlayers(List<Run> sample) {
        return sample.stream().mapToInt(run -> run.game().size()).average().orElse(0);
    }

    /** Returns the engine that will finish first on so many threads. */
    public Engine quickest(int threads) {
        double busyThreads = Math.min(threads, (double) Math.max(runs, 1));
        return Engine.quickestFor(work / busyThreads);
    }

    /** Returns the time, to within a factor of about two. Large disjunctive teams take longer to solve. */
    public double seconds(Engine engine, int threads) {
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        double busyCores = Math.min(cores, Math.max(1, (double) runs / engine.lanes()));
        double training = work * SECONDS_PER_WORK / Math.pow(engine.lanes(), LANE_EXPONENT);
        double comparing = players * SECONDS_PER_PLAYER;
        return SECONDS_TO_START + (training + comparing) / busyCores;
    }

    /** Returns the work of a run at its longest. An automatic run's lengths grow fourfold, so they add up to under 4/3 of the last. */
    private static double mostWork(Run run) {
        Learner learner = run.learner();
        double timesFirstLength = learner.isAuto() ? 4.0 / 3 * learner.maxEpisodes() / learner.episodes() : 1;
        return Trainer.work(run) * timesFirstLength;
    }
}
