package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Experiment;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Study;
import teamwork.game.Game;
import teamwork.parallel.Scheduler;

class SummaryTest {
    /** The turn is long, so that every made-up outcome is one that the team could reach. */
    private static final Study GAMES = Study.of(Game.of(0.5))
            .with(Key.TURN, 10_000)
            .over(Key.THRESHOLD, 1, 2, 3, 4, 5, 6)
            .replicates(8);

    /** The rows of a study, with made-up outcomes and passes in place of training. */
    private static Block simulate(Block parameters, ToDoubleFunction<Row> outcome, Predicate<Row> passed) {
        Cells outcomes = new Cells(Column.of("outcome", Column.Type.REAL), parameters.size());
        Cells passes = new Cells(Column.of("passed", Column.Type.FLAG), parameters.size());
        parameters.forEachRow(row -> {
            outcomes.set(row.index(), 0, outcome.applyAsDouble(row));
            passes.set(row.index(), 0, passed.test(row) ? 1 : 0);
        });
        return parameters.with(List.of(outcomes, passes));
    }

    private static Block parameters(Study study) {
        List<Block> blocks = new ArrayList<>();
        Experiment.of(study).withoutTraining().on(Scheduler.of(1)).run(blocks::add);
        assertEquals(1, blocks.size());
        return blocks.get(0);
    }

    private static List<Summary.Condition> summarise(Summary summary, Block block) {
        summary.accept(block);
        return summary.conditions();
    }

    @Test
    void oneGameGetsStudentsAndWilsonsIntervals() {
        Block block = simulate(parameters(GAMES), row -> row.number("replicate"), row -> row.number("replicate") < 6);
        List<Interval> found = summarise(Summary.by(Key.THRESHOLD).of("outcome", "pass_rate"), block)
                .get(2)
                .intervals();
        // t(7) = 2.3646, and the standard deviation of 0 to 7 is √6.
        assertArrayEquals(
                new double[] {3.5, 3.5 - 2.0478, 3.5 + 2.0478, 0.75, 0.40928, 0.92852},
                found.stream()
                        .flatMapToDouble(one -> DoubleStream.of(one.mean(), one.low(), one.high()))
                        .toArray(),
                1e-4);
    }

    /** With 2,000 trials a true 95% shows as 93.5% to 96.5%, but for once in 500 seeds. Rates are discrete, and may cover more. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsCoverTheTruthAndIgnoreTheSpreadBetweenGames(boolean pooled) {
        Block parameters = parameters(GAMES);
        double[] chances = {0.7, 0, 1, 0.1, 0.9, 0.5};
        double[] truth = pooled ? new double[] {350, 3.2 / 6} : new double[] {100, 0.7};
        Random random = new Random(3);
        int[] covered = new int[2];
        double width = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Block block = simulate(
                    parameters,
                    row -> row.number("threshold") * (100 + random.nextGaussian()),
                    row -> random.nextDouble() < chances[(int) row.number("game")]);
            List<Interval> found = summarise(
                            (pooled ? Summary.by() : Summary.by(Key.THRESHOLD)).of("outcome", "pass_rate"), block)
                    .get(0)
                    .intervals();
            Arrays.setAll(
                    covered,
                    i -> covered[i]
                            + (found.get(i).low() <= truth[i]
                                            && truth[i] <= found.get(i).high()
                                    ? 1
                                    : 0));
            width += (found.get(0).high() - found.get(0).low()) / 2000;
        }
        System.out.println(
                "Coverage, pooled " + pooled + ": " + covered[0] / 20.0 + "% and " + covered[1] / 20.0 + "%");
        assertEquals(0.95, covered[0] / 2000.0, 0.015);
        assertEquals(0.96, covered[1] / 2000.0, 0.03);
        assertTrue(width < 2.5, "width " + width);
    }

    @Test
    void copiesCountOnceAndSeedsAreReplicates() {
        ToDoubleFunction<Row> outcome = row -> row.number("replicate") + row.number("seed");
        Study once = Study.of(Game.of(0.5)).over(Key.RHO, 1, 2).replicates(3);
        Study twice = Study.of(Game.of(0.5)).over(Key.RHO, 1, 2, 1).replicates(3);
        assertEquals(
                summarise(Summary.by(), simulate(parameters(once), outcome, row -> true)),
                summarise(Summary.by(), simulate(parameters(twice), outcome, row -> true)));
        Summary.Condition seeds = summarise(
                        Summary.by(Key.RHO),
                        simulate(
                                parameters(Study.of(Game.of(0.5))
                                        .with(Key.TURN, 10_000)
                                        .over(Key.SEED, 1, 2, 3)
                                        .over(Key.RHO, 1, 2)),
                                outcome,
                                row -> true))
                .get(0);
        assertEquals(List.of(1L, 3L), List.of(seeds.games(), seeds.runs()));
        assertEquals(2 + 4.3027 / Math.sqrt(3), seeds.intervals().get(0).high(), 1e-4);
    }

    @Test
    void singleRunsOfSeveralGamesHaveNoInterval() {
        for (Interval interval : summarise(
                        Summary.by().of("outcome", "pass_rate"),
                        simulate(parameters(GAMES.replicates(1)), row -> row.index(), row -> true))
                .get(0)
                .intervals()) {
            assertEquals(List.of(Double.NaN, Double.NaN), List.of(interval.low(), interval.high()));
        }
    }
}
