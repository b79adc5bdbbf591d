package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Trainer;
import teamwork.parallel.internal.Jobs;

/**
 * Cuts some runs of a study into chunks, each of which one thread trains and measures. A chunk is saved only as a whole, so its size
 * weighs speed, which wants full batches, against what a kill would lose. Cutting looks at only a few games in a thousand runs, so
 * that the calling thread can keep many others busy.
 */
public final class Chunks {
    private static final int MOST_RUNS = 1024;

    /** A chunk's results keep to this size, unless that would leave lanes empty. */
    private static final long USUAL_BYTES = 4 << 20;

    /** The {@link Trainer#work} that repays handing a chunk out and writing it. */
    private static final double LEAST_NANOS = 1e7;

    /** A chunk takes no longer than this, or than a share of the time so far. So a long sweep grows into full batches. */
    private static final double USUAL_NANOS = 1e9;

    private static final double SHARE_OF_TIME_SO_FAR = 0.02;

    /** A batch of this many players trains each about 1.4 times slower than a full one does, and a smaller batch much slower. */
    private static final int FEWEST_PLAYERS = 64;

    /** Chunks come in multiples of this many runs where they can, which fills the lanes of a vector of any width. */
    private static final int LANES = 16;

    private static final int GAMES_SAMPLED = 8;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** Listing equilibria takes about this long for each byte that they fill. */
    private static final double NANOS_PER_SOLVED_BYTE = 10;

    /**
     * Some consecutive runs of those that are being cut. A game at either end may reach into the neighbouring chunk, and the two
     * chunks then share its solution, so that it is solved once.
     *
     * @param first the first run
     * @param end the run after the last
     * @param firstSolution the solution of the first run's game
     * @param lastGame the last run's game
     * @param lastSolution the solution of that game
     */
    public record Chunk(
            long first, long end, Lazy<Solution> firstSolution, long lastGame, Lazy<Solution> lastSolution) {
        long runs() {
            return end - first;
        }
    }

    /**
     * What the runs of some stretch of the study ask of a chunk.
     *
     * @param fewest the runs below which a chunk wastes too much
     * @param best the runs from which it wastes nothing
     * @param nanosPerRun their mean cost
     */
    private record Needs(long fewest, long best, double nanosPerRun) {
        long runsWithin(double nanos) {
            long fitting = (long) (nanos / nanosPerRun);
            return Math.min(best, Math.max(fewest, fitting < LANES ? fitting : fitting / LANES * LANES));
        }
    }

    /** Runs can share a batch if they agree in these, where arms and lengths count as alike within a factor of two. */
    private record BatchShape(int players, Policy policy, int roundedArms, int lengthInBits) {
        static BatchShape of(Run run) {
            Learner learner = run.learner();
            int lengthInBits = Math.getExponent((double) learner.episodes());
            return new BatchShape(
                    run.game().size(), learner.policy(), Integer.highestOneBit(learner.arms() - 1), lengthInBits);
        }
    }

    private final Study study;
    private final long count;
    private final LongUnaryOperator placeInStudy;

    /** Null if the games are only solved. */
    private final @Nullable Trainer trainer;

    private final Footprint footprint;

    /** Cuts {@code count} runs, whose places {@code placeInStudy} gives. Without a trainer their games are only solved. */
    Chunks(Study study, long count, LongUnaryOperator placeInStudy, @Nullable Trainer trainer, Footprint footprint) {
        this.study = study;
        this.count = count;
        this.placeInStudy = placeInStudy;
        this.trainer = trainer;
        this.footprint = footprint;
    }

    /** Hands over the chunks in order. The last two rounds of chunks are evened out, so that the threads finish together. */
    void cut(int threads, Consumer<Chunk> chunks) {
        long most = fitInMemory(threads);
        double nanosSoFar = 0;
        boolean isInTail = false;
        Chunk before = null;
        long first = 0;
        while (first < count) {
            long endOfStretch = Math.min(first + MOST_RUNS, count);
            Needs needs = trainer == null ? toSolve() : toTrain(sample(first, endOfStretch), trainer);
            while (first < endOfStretch) {
                double nanos = Math.max(USUAL_NANOS, SHARE_OF_TIME_SO_FAR * nanosSoFar / threads);
                long size = Math.min(needs.runsWithin(nanos), most);
                if (!isInTail && count - first <= 2 * size * threads) {
                    isInTail = true;
                    most = evenedOut(count - first, size, threads, most);
                    size = Math.min(size, most);
                }
                before = chunk(first, Math.min(first + size, count), before);
                chunks.accept(before);
                nanosSoFar += (double) size * needs.nanosPerRun;
                first = before.end;
            }
        }
    }

    /** Where rows are large, it is better that each core trains a few runs than that one core fills its lanes. */
    private long fitInMemory(int threads) {
        long usual = Math.min(USUAL_BYTES / footprint.runBytes(), MOST_RUNS) / LANES * LANES;
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        long onEachCore = footprint.runsWithin(Jobs.MOST_BYTES / (cores + 1));
        long oneVector = Math.min(Runner.MOST_ROW_BYTES / footprint.runBytes(), LANES);
        return Math.max(Math.max(usual, Math.min(oneVector, onEachCore)), 1);
    }

    /** A few runs may be long or large, and then every thread should get some, although they fill no vector. */
    private static long evenedOut(long left, long size, int threads, long most) {
        long chunks = left > size * threads ? 2L * threads : threads;
        long even = (left - 1) / chunks + 1;
        return Math.min(most, even < LANES ? even : (even + LANES - 1) / LANES * LANES);
    }

    /** A larger team takes much longer to solve, so a chunk holds the most runs for pairs, and fewer with the square of its size. */
    private Needs toSolve() {
        double pairs = Math.max(study.bounds().players() / 2.0, 1);
        long best = Math.max((long) (MOST_RUNS / (pairs * pairs)), 1);
        return new Needs(1, best, 1 + NANOS_PER_SOLVED_BYTE * (double) footprint.solvingBytes());
    }

    /** It is best to fill a batch of every shape in the sample, as many times over as it takes to reach the least work. */
    private static Needs toTrain(List<Run> sample, Trainer trainer) {
        Map<BatchShape, Integer> batchSizes = new HashMap<>();
        double nanos = 0;
        for (Run run : sample) {
            batchSizes.merge(BatchShape.of(run), trainer.batchSize(run), Math::max);
            nanos += Trainer.work(run) / sample.size();
        }
        long fewest = 0;
        long oneOfEach = 0;
        for (Map.Entry<BatchShape, Integer> batch : batchSizes.entrySet()) {
            int vectors = (FEWEST_PLAYERS - 1) / (LANES * batch.getKey().players) + 1;
            fewest += Math.min(vectors * LANES, batch.getValue());
            oneOfEach += batch.getValue();
        }
        return new Needs(fewest, oneOfEach * (long) Math.ceil(LEAST_NANOS / (nanos * (double) oneOfEach)), nanos);
    }

    private List<Run> sample(long first, long end) {
        List<Run> sample = new ArrayList<>();
        Map<Long, Scenario> built = new HashMap<>();
        for (int i = 0; i < GAMES_SAMPLED; i++) {
            sample.add(built.computeIfAbsent(gameAt(first + scattered(i, end - first)), study::scenario)
                    .first());
        }
        return sample;
    }

    /** Returns one of a sequence of places below a count. They spread evenly, but keep step with no axis, as a fixed stride would. */
    static long scattered(long index, long count) {
        return (long) ((double) index * GOLDEN_RATIO % 1 * (double) count);
    }

    private Chunk chunk(long first, long end, @Nullable Chunk before) {
        long firstGame = gameAt(first);
        long lastGame = gameAt(end - 1);
        Lazy<Solution> firstSolution =
                before != null && before.lastGame == firstGame ? before.lastSolution : solutionOf(firstGame);
        Lazy<Solution> lastSolution = lastGame == firstGame ? firstSolution : solutionOf(lastGame);
        if (end < count && gameAt(end) == lastGame) {
            lastSolution.addUser();
        }
        return new Chunk(first, end, firstSolution, lastGame, lastSolution);
    }

    private long gameAt(long run) {
        return study.gameOf(placeInStudy.applyAsLong(run));
    }

    private Lazy<Solution> solutionOf(long game) {
        return new Lazy<>(() -> Solver.solve(study.scenario(game).game()));
    }
}
