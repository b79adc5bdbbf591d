package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import teamwork.experiment.internal.Archive;
import teamwork.experiment.internal.Cost;
import teamwork.experiment.internal.Policies;
import teamwork.experiment.internal.Runner;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** What the columns hold beyond the plain results: derived values, defaults, padding and reuse. */
class ColumnsTest {
    private static final Study PAIR =
            Study.of(Game.of(0.3, 0.8)).with(Key.EPISODES, 200).with(Key.ARMS, 11);

    private static List<Row> rows(Source source) {
        List<Row> rows = new ArrayList<>();
        source.forEachRow(rows::add);
        return rows;
    }

    private static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    @Test
    void derivedColumnsFollowFromTheStoredOnes() {
        List<Row> rows = rows(Experiment.of(PAIR.over(Key.THRESHOLD, 3, 12)));
        for (String kind : List.of("", "played_", "predicted_")) {
            double[] efforts = rows.get(0).numbers(kind + "effort");
            assertEquals((efforts[0] + efforts[1]) / 2, rows.get(0).number(kind + "team_effort"), 1e-15);
        }
        assertEquals(
                List.of(1.0, 0.0),
                rows.stream().map(row -> row.number("predicted_passed")).toList());
    }

    @Test
    void theColumnsKeepTheirOrder() {
        List<String> names = names(Experiment.of(PAIR).columns());
        assertEquals(List.of("game", "replicate", "expertise"), names.subList(0, 3));
        assertTrue(
                names.indexOf("seed") < names.indexOf("effort") && names.indexOf("complete") < names.indexOf("stream"));
        assertEquals(names.size(), Set.copyOf(names).size());
        assertEquals(
                List.of("arm_regret", "exploration", "reward_noise"), names.subList(names.size() - 3, names.size()));
    }

    @Test
    void aRowGivesBackItsScenario() {
        Scenario plain = PAIR.scenario(0);
        Scenario own = Scenario.of(
                "équipe 🎓",
                List.of(
                        new Setting(Key.EXPERTISE.all(), 0.2, 0.5, 0.9),
                        new Setting(Key.EPISODES.all(), 50),
                        new Setting(Key.TEMPERATURE.player(2), 0.6)));
        List<Row> rows = rows(Experiment.of(Study.of(2, List.of(plain, own)::get)));
        assertEquals(List.of(plain, own), rows.stream().map(Scenario::of).toList());
        assertArrayEquals(new double[] {0.3, 0.6, 0.3}, rows.get(1).numbers("temperature"));
    }

    @Test
    void storedRunsAreNotTrainedAgainAndArePaddedToALargerStudy() {
        List<Measure> measures = Stream.concat(Measure.standard().stream(), Stream.of(Measure.q()))
                .toList();
        Experiment small = Experiment.of(PAIR.replicates(2)).measuring(measures);
        List<Row> stored = rows(small);
        stored.get(1).block().cells("mean_effort").set(stored.get(1).index(), 0, 0.125);
        Scenario trio = Scenario.of(
                "",
                List.of(
                        new Setting(Key.EXPERTISE.all(), 0.2, 0.5, 0.9),
                        new Setting(Key.EPISODES.all(), 50),
                        new Setting(Key.ARMS.all(), 13)));
        Study larger = Study.of(2, List.of(trio, PAIR.scenario(0).withReplicates(0, 3))::get);
        Experiment large = Experiment.of(larger).measuring(measures);
        List<Row> fresh = rows(large);
        List<Row> reused = rows(Runner.of(larger)
                .measuring(measures)
                .reusing(new Archive(small, row -> stored.get((int) row), larger, true, Scheduler.of(2))));
        assertEquals(0.125, reused.get(2).number("mean_effort"));
        assertArrayEquals(fresh.get(3).numbers("mean_effort"), reused.get(3).numbers("mean_effort"));
        for (int row = 0; row < fresh.size(); row++) {
            assertArrayEquals(fresh.get(row).numbers("q"), reused.get(row).numbers("q"));
        }
    }

    @Test
    void policiesAreTheSameFromStoredAndFromRetrainedValues() {
        Row row = rows(Experiment.of(PAIR)
                        .measuring(Stream.concat(Measure.standard().stream(), Stream.of(Measure.q(), Measure.logit()))
                                .toList()))
                .get(0);
        Policies stored = Policies.of(row, true, true);
        Policies retrained = Policies.of(row, false, false);
        assertArrayEquals(retrained.learned().get(1), stored.learned().get(1));
        double mean =
                MathArrays.linearCombination(stored.efforts(), stored.learned().get(1));
        assertEquals(row.number("mean_effort", 1), mean, 1e-4);
        double[] rest = stored.restPoint().orElseThrow().meanEfforts();
        assertArrayEquals(rest, row.numbers("logit_effort"));
        assertEquals(MathArrays.distanceInf(rest, row.numbers("mean_effort")), row.number("logit_gap"));
        assertTrue(retrained.restPoint().isEmpty());
    }

    @Test
    void costGrowsWithTheRunsThatAreLeft() {
        Study study = PAIR.over(Key.EPISODES, 1000, 9000).replicates(100_000);
        Cost large = Cost.of(study, 0, 200_000);
        double all = large.seconds(Engine.VECTOR, 1, 0, false, 0);
        double shortOnes = Cost.of(study, 0, 100_000).seconds(Engine.VECTOR, 1, 0, false, 0);
        double longOnes = Cost.of(study, 100_000, 100_000).seconds(Engine.VECTOR, 1, 0, false, 0);
        assertTrue(2 * shortOnes < longOnes && longOnes < all && all < shortOnes + longOnes);
        assertTrue(all < large.seconds(Engine.SCALAR, 1, 0, false, 0));
        assertTrue(2 * all < large.seconds(Engine.VECTOR, 1, 1, false, 0));
        assertTrue(all < large.seconds(Engine.VECTOR, 1, 0, true, 0));
        assertEquals(Engine.VECTOR, large.quickest(1));
        assertEquals(large.quickest(Runtime.getRuntime().availableProcessors()), large.quickest(Integer.MAX_VALUE));
        assertEquals(Engine.SCALAR, large.less(Study.MOST_RUNS).quickest(1));
    }
}
