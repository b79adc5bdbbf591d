package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.learning.Learned;
import teamwork.learning.Monitor;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/** Turns the chunks of an experiment into trials, on any thread, and counts the runs that are done. */
final class Trials {
    private final Study study;
    private final LongUnaryOperator placeInStudy;
    private final Trainer trainer;
    private final @Nullable Archive archive;
    private final DoubleAdder done = new DoubleAdder();

    /** {@code placeInStudy} gives the place in the study of each run that the chunks count. */
    Trials(Study study, LongUnaryOperator placeInStudy, Trainer trainer, @Nullable Archive archive) {
        this.study = study;
        this.placeInStudy = placeInStudy;
        this.trainer = trainer;
        this.archive = archive;
    }

    /** Returns the number of runs done. A run under way counts as a fraction. */
    double done() {
        return done.sum();
    }

    /** Counts trials as done that no trainer will report on. Those with a stored row were counted when they were made. */
    void countWithoutTraining(List<LazyTrial> trials) {
        done.add((double) trials.stream()
                .filter(trial -> trial.stored() == null && trial.phase() == 0)
                .count());
    }

    /**
     * Returns a chunk's trials, one for each phase of each run. All that need training are trained together, when a measure first
     * asks what one learned.
     */
    List<LazyTrial> of(Chunks.Chunk chunk) {
        List<LazyTrial> trials = new ArrayList<>();
        List<Run> untrained = new ArrayList<>();
        Lazy<Learned> learned = new Lazy<>(() -> trainer.train(untrained, new Progress(untrained.size())));
        List<Lazy<Learned>> byPhase = IntStream.range(0, study.bounds().phases())
                .mapToObj(phase -> new Lazy<>(() -> learned.get().phase(phase)))
                .toList();
        List<LazyTrial.SharedGame> shared = List.of();
        for (long i = chunk.first(); i < chunk.end(); i++) {
            long place = placeInStudy.applyAsLong(i);
            long game = study.gameOf(place);
            if (shared.isEmpty() || shared.get(0).game() != game) {
                shared = share(game, shared, chunk);
            }
            int replicate = (int) (place - study.firstRun(game));
            Row stored = null;
            for (LazyTrial.SharedGame one : shared) {
                stored = archive == null ? null : archive.find(game, replicate, one.phase());
                trials.add(new LazyTrial(
                        one, one.scenario().run(replicate), byPhase.get(one.phase()), untrained.size(), stored));
            }
            if (stored == null) {
                untrained.add(shared.get(0).whole().run(replicate));
            }
        }
        done.add((double) (chunk.end() - chunk.first() - untrained.size()));
        return trials;
    }

    /** Neighbours that differ in their learners alone share one solution, and so do the two halves of a game that spans chunks. */
    private List<LazyTrial.SharedGame> share(long game, List<LazyTrial.SharedGame> before, Chunks.Chunk chunk) {
        Scenario whole = study.scenario(game);
        List<LazyTrial.SharedGame> phases = new ArrayList<>(whole.phases());
        for (int phase = 0; phase < whole.phases(); phase++) {
            Scenario scenario = whole.phase(phase);
            Lazy<Solution> solution;
            if (before.isEmpty() && phase == 0) {
                solution = chunk.firstSolution();
            } else if (!before.isEmpty() && before.get(phase).scenario().game().equals(scenario.game())) {
                solution = before.get(phase).solution();
            } else if (game == chunk.lastGame() && phase == 0) {
                solution = chunk.lastSolution();
            } else {
                solution = new Lazy<>(() -> Solver.solve(scenario.game()));
            }
            phases.add(new LazyTrial.SharedGame(game, whole, phase, scenario, solution));
        }
        return phases;
    }

    /** Adds one chunk's training to the runs done, as it goes. */
    private final class Progress implements Monitor {
        private final int runsOfChunk;
        private double counted;

        Progress(int runsOfChunk) {
            this.runsOfChunk = runsOfChunk;
        }

        @Override
        public boolean proceed(long played, long total) {
            double finished = Math.max(counted, (double) played / (double) total * runsOfChunk);
            done.add(finished - counted);
            counted = finished;
            return true;
        }
    }
}
