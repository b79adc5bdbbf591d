package teamwork.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.learning.Learned;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * Cuts some runs of a study into the chunks that one thread trains and measures at a time. The calling thread looks only
 * at each chunk's first game, so that it can keep many others busy.
 */
final class Chunks {
    private static final int MOST_RUNS = 1024;

    /** Chunks keep to this size, unless that would leave lanes empty. */
    private static final long USUAL_BYTES = 4 << 20;

    /** The {@link Trainer#work} that repays handing a chunk out and writing it. */
    private static final double LEAST_WORK = 1e8;

    private static final int GAMES_SAMPLED = 48;

    /** A multiple of every vector's lanes. */
    private static final int LANES = 16;

    private final Study study;
    private final long count;
    private final LongUnaryOperator runs;
    private final Trainer trainer;
    private final @Nullable Archive archive;
    private final long size;

    Chunks(Study study, long count, LongUnaryOperator runs, Trainer trainer, @Nullable Archive archive, long rowBytes) {
        this.archive = archive;
        this.study = study;
        this.count = count;
        this.runs = runs;
        this.trainer = trainer;
        long fits = Math.max(
                Math.min(USUAL_BYTES / rowBytes, MOST_RUNS) / LANES * LANES,
                Math.min(Experiment.MOST_ROW_BYTES / rowBytes, LANES));
        size = count == 0 ? 0 : Math.max(Math.min(fullBatches(), fits), 1);
    }

    /** Enough runs to fill a batch of each size that the first games and some spread over the study need. */
    private long fullBatches() {
        long first = study.gameOf(runs.applyAsLong(0));
        long games = study.games() - first;
        List<Run> sample = LongStream.range(0, Math.min(games, GAMES_SAMPLED))
                .flatMap(i -> LongStream.of(i, (long) ((double) i / GAMES_SAMPLED * (double) games)))
                .mapToObj(game -> study.scenario(first + game).first())
                .toList();
        long batches = sample.stream()
                .collect(Collectors.toMap(
                        run -> List.of(run.game().size(), run.learner().arms(), Math.getExponent((double)
                                run.learner().episodes())),
                        trainer::batchSize,
                        Math::max))
                .values()
                .stream()
                .mapToLong(teams -> teams)
                .sum();
        double work = sample.stream().mapToDouble(Trainer::work).average().orElseThrow() * (double) batches;
        return batches * (long) Math.ceil(LEAST_WORK / work);
    }

    /** Towards the end the chunks shrink, so that the threads finish together. */
    void cut(int threads, DoubleAdder done, Consumer<Supplier<List<Trial>>> chunks) {
        long last = Math.min(count, size * 2 * threads);
        long lastSize =
                Math.min(size, ((last - 1) / (last > size * threads ? 2L * threads : threads) / LANES + 1) * LANES);
        long game = -1;
        Lazy<Solution> solution = null;
        for (long from = 0; from < count; ) {
            long first = from;
            long end = Math.min(from + (count - from > last ? size : lastSize), count);
            // A game that spans chunks is solved once.
            long firstGame = study.gameOf(runs.applyAsLong(first));
            Lazy<Solution> opening = solution != null && game == firstGame ? solution : solve(firstGame);
            game = study.gameOf(runs.applyAsLong(end - 1));
            Lazy<Solution> closing = game == firstGame ? opening : solve(game);
            chunks.accept(() -> trials(first, end, opening, closing, done));
            solution = closing;
            from = end;
        }
    }

    private Lazy<Solution> solve(long game) {
        return new Lazy<>(() -> Solver.solve(study.scenario(game).game()));
    }

    private List<Trial> trials(long first, long end, Lazy<Solution> opening, Lazy<Solution> closing, DoubleAdder done) {
        List<Trial> trials = new ArrayList<>();
        List<Run> untrained = new ArrayList<>();
        double[] reported = {0};
        Lazy<Learned> learned = new Lazy<>(() -> trainer.train(untrained, (played, total) -> {
            double finished = (double) played / (double) total * untrained.size();
            done.add(finished - reported[0]);
            reported[0] = finished;
            return true;
        }));
        long lastGame = study.gameOf(runs.applyAsLong(end - 1));
        Lazy<Solution> solution = opening;
        Trial before = null;
        for (long i = first; i < end; i++) {
            long run = runs.applyAsLong(i);
            long game = study.gameOf(run);
            Scenario scenario = before != null && before.game() == game ? before.scenario() : study.scenario(game);
            if (before != null
                    && before.game() != game
                    && !before.scenario().game().equals(scenario.game())) {
                solution = game == lastGame ? closing : new Lazy<>(() -> Solver.solve(scenario.game()));
            }
            int replicate = (int) (run - study.firstRun(game));
            Row stored = archive == null ? null : archive.find(scenario, replicate);
            before = new Trial(game, scenario, scenario.run(replicate), solution, learned, untrained.size(), stored);
            if (stored == null) {
                untrained.add(before.run());
            }
            trials.add(before);
        }
        done.add(trials.size() - untrained.size());
        return trials;
    }
}
