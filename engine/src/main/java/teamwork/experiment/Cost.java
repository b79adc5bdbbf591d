package teamwork.experiment;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * What some runs of a study will take, estimated from a sample of them.
 *
 * @param runs how many
 * @param work their {@link Trainer#work}
 * @param players their players
 */
public record Cost(long runs, double work, double players) {
    private static final int SAMPLE = 256;

    /** Rough costs on a 3 GHz server core, in seconds: of a unit of work in one lane, and of a player's comparison. */
    private static final double PER_WORK = 0.8e-9;

    private static final double PER_PLAYER = 10e-6;

    /** Sixteen lanes are about nine times as fast as one. */
    private static final double LANE_EXPONENT = 0.8;

    /** Returns the cost of {@code count} runs from the {@code first} on. */
    public static Cost of(Study study, long first, long count) {
        List<Run> sample = (count <= SAMPLE
                        ? LongStream.range(0, count)
                        : new SplittableRandom(1).longs(SAMPLE, 0, count))
                .mapToObj(run -> study.scenario(study.gameOf(first + run)).first())
                .toList();
        return new Cost(
                count,
                (double) count
                        * sample.stream().mapToDouble(Cost::mostWork).average().orElse(0),
                (double) count
                        * sample.stream()
                                .mapToInt(run -> run.game().size())
                                .average()
                                .orElse(0));
    }

    /** Returns the engine that will finish first on so many threads. */
    public Engine quickest(int threads) {
        return Engine.quickestFor(work / Math.min(threads, (double) Math.max(runs, 1)));
    }

    /** Returns the time, to within a factor of about two. Large disjunctive teams take longer to solve. */
    public double seconds(Engine engine, int threads) {
        double busy = Math.min(
                Math.min(threads, Runtime.getRuntime().availableProcessors()),
                Math.max(1, (double) runs / engine.lanes()));
        return 1 + (work * PER_WORK / Math.pow(engine.lanes(), LANE_EXPONENT) + players * PER_PLAYER) / busy;
    }

    /** An automatic run's lengths grow fourfold, and so add up to less than 4/3 of the last. */
    private static double mostWork(Run run) {
        Learner learner = run.learner();
        return Trainer.work(run) * (learner.isAuto() ? 4.0 / 3 * learner.maxEpisodes() / learner.episodes() : 1);
    }
}
