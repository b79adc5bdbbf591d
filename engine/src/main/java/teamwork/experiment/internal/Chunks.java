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
import teamwork.experiment.Study;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * Cuts some runs of a study into chunks, each of which one thread trains and measures. Cutting looks only at the first and last
 * game of a chunk, so that the calling thread can keep many others busy.
 */
public final class Chunks {
    private static final int MOST_RUNS = 1024;

    /** A chunk's results keep to this size, unless that would leave lanes empty. */
    private static final long USUAL_BYTES = 4 << 20;

    /** The {@link Trainer#work} that repays handing a chunk out and writing it. */
    private static final double LEAST_WORK = 1e7;

    private static final int GAMES_SAMPLED = 48;

    /** Chunks come in multiples of this many runs where they can, which fills the lanes of a vector of any width. */
    private static final int LANES = 16;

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
            long first, long end, Lazy<Solution> firstSolution, long lastGame, Lazy<Solution> lastSolution) {}

    /** Runs can share a batch if they agree in these, where arms and lengths count as alike within a factor of two. */
    private record BatchShape(int players, int roundedArms, int lengthInBits) {
        static BatchShape of(Run run) {
            Learner learner = run.learner();
            return new BatchShape(
                    run.game().size(), Integer.highestOneBit(learner.arms() - 1), Math.getExponent((double)
                            learner.episodes()));
        }
    }

    private final Study study;
    private final long count;
    private final LongUnaryOperator placeInStudy;
    private final long usualSize;

    private Chunks(Study study, long count, LongUnaryOperator placeInStudy, long worthHandingOut, long rowBytes) {
        this.study = study;
        this.count = count;
        this.placeInStudy = placeInStudy;
        usualSize = Math.max(Math.min(worthHandingOut, fitInMemory(rowBytes)), 1);
    }

    /** Cuts {@code count} runs, whose places {@code placeInStudy} gives, and whose rows take so many bytes each. */
    public static Chunks toTrain(
            Study study, long count, LongUnaryOperator placeInStudy, Trainer trainer, long rowBytes) {
        long size = count == 0 ? 1 : worthTraining(sample(study, study.gameOf(placeInStudy.applyAsLong(0))), trainer);
        return new Chunks(study, count, placeInStudy, size, rowBytes);
    }

    /**
     * Cuts runs whose games are only solved. A larger team takes much longer to solve, so a chunk holds the most runs for pairs, and
     * fewer with the square of the team's size.
     */
    public static Chunks toSolve(Study study, long count, LongUnaryOperator placeInStudy, long rowBytes) {
        double pairs = Math.max(study.bounds().players() / 2.0, 1);
        return new Chunks(study, count, placeInStudy, (long) (MOST_RUNS / (pairs * pairs)), rowBytes);
    }

    private static long fitInMemory(long rowBytes) {
        long usual = Math.min(USUAL_BYTES / rowBytes, MOST_RUNS) / LANES * LANES;
        long oneVector = Math.min(Runner.MOST_ROW_BYTES / rowBytes, LANES);
        return Math.max(usual, oneVector);
    }

    /** Returns enough runs to fill a batch of every shape in the sample, as many times over as it takes to reach the least work. */
    private static long worthTraining(List<Run> sample, Trainer trainer) {
        Map<BatchShape, Integer> batchSizes = new HashMap<>();
        for (Run run : sample) {
            batchSizes.merge(BatchShape.of(run), trainer.batchSize(run), Math::max);
        }
        long oneOfEach = batchSizes.values().stream().mapToLong(size -> size).sum();
        double meanWork = sample.stream().mapToDouble(Trainer::work).average().orElseThrow();
        return oneOfEach * (long) Math.ceil(LEAST_WORK / (meanWork * (double) oneOfEach));
    }

    /** The first games show what the fast axes vary, and games spread over the study show what the slow ones do. */
    private static List<Run> sample(Study study, long first) {
        long games = study.games() - first;
        List<Run> sample = new ArrayList<>();
        for (int i = 0; i < Math.min(games, GAMES_SAMPLED); i++) {
            long spread = (long) ((double) i / GAMES_SAMPLED * (double) games);
            sample.add(study.scenario(first + i).first());
            sample.add(study.scenario(first + spread).first());
        }
        return sample;
    }

    /** Hands over the chunks in order. The last two rounds of chunks are evened out, so that the threads finish together. */
    public void cut(int threads, Consumer<Chunk> chunks) {
        long tail = Math.min(count, 2 * usualSize * threads);
        long tailChunks = tail > usualSize * threads ? 2L * threads : threads;
        long tailSize = Math.min(usualSize, roundUpToLanes((tail - 1) / tailChunks + 1));
        Chunk before = null;
        long first = 0;
        while (first < count) {
            long end = Math.min(first + (count - first > tail ? usualSize : tailSize), count);
            before = chunk(first, end, before);
            chunks.accept(before);
            first = end;
        }
    }

    /** A few runs may be long or large, and then every thread should get some, although they fill no vector. */
    private static long roundUpToLanes(long size) {
        return size < LANES ? size : (size + LANES - 1) / LANES * LANES;
    }

    private Chunk chunk(long first, long end, @Nullable Chunk before) {
        long firstGame = gameAt(first);
        long lastGame = gameAt(end - 1);
        Lazy<Solution> firstSolution =
                before != null && before.lastGame == firstGame ? before.lastSolution : solutionOf(firstGame);
        return new Chunk(
                first, end, firstSolution, lastGame, lastGame == firstGame ? firstSolution : solutionOf(lastGame));
    }

    private long gameAt(long run) {
        return study.gameOf(placeInStudy.applyAsLong(run));
    }

    private Lazy<Solution> solutionOf(long game) {
        return new Lazy<>(() -> Solver.solve(study.scenario(game).game()));
    }
}
