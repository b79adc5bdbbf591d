package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.experiment.internal.Archive;
import teamwork.experiment.internal.Copies;
import teamwork.experiment.internal.Runner;
import teamwork.experiment.internal.Sources;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

class ExperimentTest {
    private static final Study STUDY = Study.of(Game.of(0.3, 0.8))
            .over(Key.RHO, -10, 1, 10)
            .over(Key.THRESHOLD, 3, 7)
            .with(Key.EPISODES, 300)
            .replicates(200);

    private static List<Row> rows(Source source) {
        List<Row> rows = new ArrayList<>();
        source.forEachRow(rows::add);
        return rows;
    }

    @Test
    void rowsComeInOrderAndHoldWhatTheTrainerAndSolverGive() {
        List<Row> rows = rows(Experiment.of(STUDY).on(Scheduler.of(3)));
        assertEquals(1200, rows.size());
        for (int i = 0; i < rows.size(); i += 37) {
            Row row = rows.get(i);
            Game game = Games.logistic(new double[] {-10, 1, 10}[i / 400], i / 200 % 2 == 0 ? 3 : 7, 0.3, 0.8);
            Run run = new Run(game, Learner.of(Schedule.ANNEALED).withEpisodes(300), 1, i % 200);
            Learned learned = Trainer.create().train(List.of(run));
            double[] efforts = learned.efforts(0);
            Solution solution = Solver.solve(game);
            Profile nearest = solution.nearest(efforts);
            assertEquals(run, Scenario.of(row).run((int) row.number("replicate")));
            assertEquals(Integer.toString(i / 200), row.text("game"));
            assertArrayEquals(efforts, row.numbers("effort"));
            assertArrayEquals(learned.meanEfforts(0), row.numbers("mean_effort"));
            assertArrayEquals(game.payoffs(efforts), row.numbers("payoff"));
            assertArrayEquals(solution.predicted().efforts(), row.numbers("predicted_effort"));
            assertArrayEquals(nearest.efforts(), row.numbers("nearest_effort"));
            Profile greedy = Profile.of(game, efforts);
            assertArrayEquals(
                    new double[] {
                        greedy.outcome(),
                        greedy.grade(),
                        greedy.passes() ? 1 : 0,
                        greedy.regret(),
                        solution.predicted().outcome(),
                        nearest.outcome(),
                        solution.equilibria().indexOf(nearest),
                        nearest.gap(efforts),
                        solution.equilibria().size(),
                        1
                    },
                    Stream.of(
                                    "outcome",
                                    "grade",
                                    "passed",
                                    "regret",
                                    "predicted_outcome",
                                    "nearest_outcome",
                                    "nearest_rank",
                                    "gap",
                                    "equilibria",
                                    "complete")
                            .mapToDouble(row::number)
                            .toArray());
        }
    }

    @Test
    void dumpsArePaddedToTheLargestGame() {
        Study study = Study.of(Game.of(0.5))
                .over(Key.PLAYERS, 1, 2)
                .over(Key.ARMS, 3, 5)
                .with(Key.EPISODES, 25);
        Row row = rows(Experiment.of(study).measuring(List.of(Measure.q(), Measure.trace(10))))
                .get(2);
        Learned learned = Trainer.create()
                .withQ()
                .withTrace(10)
                .train(List.of(study.scenario(2).first()));
        assertArrayEquals(learned.q(0, 1), Arrays.copyOfRange(row.numbers("q"), 5, 10 - 2));
        assertEquals(List.of(10, Double.NaN), List.of(row.width("q"), row.number("q", 3)));
        assertArrayEquals(new double[] {10, 20, 25}, row.numbers("trace_episode"));
        assertArrayEquals(learned.efforts(0), Arrays.copyOfRange(row.numbers("trace_effort"), 4, 6));
        assertEquals(learned.outcomes()[0], row.number("trace_outcome", 2));
    }

    @Test
    void aMeasureOfOnesOwnThatAsksForNoLearningTrainsNothing() {
        Measure welfare = (columns, bounds) -> columns.number(
                new ColumnSpec.Real("welfare", Description.of(Column.Scope.GAME, "welfare")),
                trial -> trial.solution().predicted().welfare());
        List<Row> rows = rows(Experiment.of(STUDY.with(Key.EPISODES, 1e9)).measuring(List.of(welfare)));
        assertEquals(
                Solver.solve(STUDY.scenario(5).game()).predicted().welfare(),
                rows.get(1199).number("welfare"));
        assertThrows(IllegalArgumentException.class, () -> rows.get(0).number("nothing"));
    }

    @Test
    void runsOnTheCallersThreadsAndReportsAllProgress() {
        List<Thread> made = new CopyOnWriteArrayList<>();
        Scheduler scheduler = Scheduler.of(2, job -> {
            made.add(new Thread(job));
            return made.get(made.size() - 1);
        });
        List<Double> replicates = new ArrayList<>();
        double[] done = {0};
        Runner.of(STUDY)
                .on(scheduler)
                .run(
                        600,
                        i -> 2 * i + 1,
                        (block, first) -> () -> block.forEachRow(row -> replicates.add(row.number("replicate"))),
                        runs -> done[0] = runs);
        assertEquals(2, made.size());
        assertEquals(600, done[0], 1e-6);
        assertEquals(IntStream.range(0, 600).mapToObj(i -> (2.0 * i + 1) % 200).toList(), replicates);
    }

    @Test
    void gamesAreHandedOverInOrderWithFewAhead() {
        Study study = Study.of(Game.of(0.5)).over(Axis.even(Key.THRESHOLD.all(), new Range(1, 9, false), 5000));
        AtomicLong started = new AtomicLong();
        AtomicLong next = new AtomicLong();
        Jobs.on(Scheduler.of(2))
                .<Long>forEach(
                        study.games(),
                        game -> {
                            started.incrementAndGet();
                            return game;
                        },
                        game -> {
                            assertEquals(next.getAndIncrement(), game);
                            assertTrue(started.get() - game <= 300);
                        },
                        () -> {});
        assertEquals(5000, next.get());
    }

    @Test
    void anInterruptCancelsTrainingAndSolving() {
        Runner endless = Runner.of(STUDY.with(Key.EPISODES, 1e9));
        assertThrows(
                CancellationException.class,
                () -> endless.run(10, i -> i, (block, first) -> () -> {}, done -> Thread.currentThread()
                        .interrupt()));
        assertThrows(CancellationException.class, () -> Solver.solve(Games.logistic(3, 7, 0.9, 0.9)));
        assertTrue(Thread.interrupted());
    }

    @Test
    void everyRowIsComparedWithItsOwnGameAndEarlierRowsAreReused() {
        Study study = Study.of(Game.of(0.5, 0.8))
                .with(Key.EPISODES, 5)
                .over(Axis.even(Key.THRESHOLD.all(), new Range(1, 9, false), 700))
                .replicates(7);
        List<Row> rows = new ArrayList<>();
        Experiment.of(study).forEachRow(rows::add);
        for (Row row : rows) {
            assertEquals(Solver.solve(Scenario.of(row).game()).predicted().outcome(), row.number("predicted_outcome"));
        }
        Source stored = Sources.of(
                Experiment.of(study).columns(),
                sink -> rows.stream().map(Row::block).distinct().forEach(sink));
        Archive fewer = new Archive(stored, row -> rows.get((int) row), study.replicates(6), true, Scheduler.of(2));
        Archive more = new Archive(stored, row -> rows.get((int) row), study.replicates(8), true, Scheduler.of(2));
        assertEquals(
                List.of(true, false, 4900L),
                List.of(fewer.dropped().isPresent(), more.dropped().isPresent(), more.reused()));
    }

    @Test
    void playersSettingsShapeTheColumnsEvenWhereEveryCornerIsAlike() {
        Map<Variable, Range> ranges = Map.of(
                Key.TEMPERATURE.player(1),
                new Range(0.1, 0.5, false),
                Key.TEMPERATURE.player(2),
                new Range(0.1, 0.5, false));
        assertEquals(
                List.of(2),
                Experiment.of(Study.of(Game.of(0.5, 0.8)).over(Axis.sample(8, ranges)))
                        .column("temperature")
                        .orElseThrow()
                        .shape());
        assertThrows(IllegalArgumentException.class, () -> Axis.teams(Key.EXPERTISE, new double[] {0.5, 2}, 2));
        assertThrows(IllegalArgumentException.class, () -> Game.of(0.5).outcome(1.5));
    }

    @Test
    void aSettingThatChangesNoRunMakesACopy() {
        Study pair = Study.of(Game.of(0.5, 0.8));
        assertEquals(1, Copies.in(pair.over(Key.SPACING, 1, 2)).size());
        assertEquals(1, Copies.in(pair.over(Key.THRESHOLD, 0.0, -0.0)).size());
        assertTrue(Copies.in(pair.with(Key.RUNGS, 2).over(Key.SPACING, 1, 2)).isEmpty());
        assertThrows(IllegalArgumentException.class, () -> new Setting(Key.ALPHA.all(), 1, -1));
    }
}
