package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import teamwork.experiment.internal.axes.Decimals;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Schedule;

class AxesTest {
    private static final Study PAIR = Study.of(Game.of(0.3, 0.8));
    private static final Variable ALPHA = Key.ALPHA.all();

    private static List<Double> values(Axis axis) {
        return LongStream.range(0, axis.size())
                .boxed()
                .flatMap(i -> axis.point(i).stream())
                .flatMap(setting -> Arrays.stream(setting.values()).boxed())
                .toList();
    }

    private static void refused(String reason, Executable work) {
        String message = assertThrows(IllegalArgumentException.class, work).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void axesGiveExactDecimals() {
        assertEquals(List.of(0.8, 0.9, 1.0), values(Axis.steps(ALPHA, new Range(0.8, 1, false), 0.1)));
        assertEquals(List.of(0.5, -0.5, -1.0), values(Axis.steps(Key.RHO.all(), new Range(1, -1, false), -0.5, 0, 1)));
        assertEquals(List.of(0.01, 0.1, 1.0, 10.0), values(Axis.even(ALPHA, new Range(0.01, 10, true), 4)));
        assertEquals(List.of(0.3, 0.2, 0.1), values(Axis.even(ALPHA, new Range(0.3, 0.1, false), 3)));
        assertEquals(List.of(10.0, 32.0, 100.0), values(Axis.even(Key.EPISODES.all(), new Range(10, 100, true), 3)));
        assertEquals(
                List.of(1.0, 2.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0),
                values(Axis.teams(Key.ALPHA, new double[] {1, 2}, 1, 2)));
        assertEquals(
                List.of(2.0, 4.0, 5.0, 3.0), values(Axis.sample(4, Map.of(Key.PLAYERS.all(), new Range(5, 2, false)))));
        assertEquals(List.of(1.0, 4.0, 8.0, 2.0), values(Axis.sample(4, Map.of(ALPHA, new Range(1, 16, true)))));
        assertEquals("2E+23", Decimals.shortest(2e23).stripTrailingZeros().toString());
    }

    @Test
    void theLastAxisVariesFastestAndBoundsCoverAll() {
        Study study = Study.of(Game.of(0.5))
                .over(Key.PLAYERS, 3, 7, 2)
                .over(Key.ARMS, 5, 9)
                .replicates(4);
        assertEquals(
                List.of(6L, 24L, 3L, 12L), List.of(study.games(), study.runs(), study.gameOf(15), study.firstRun(3)));
        assertEquals(
                List.of(7, 9),
                List.of(
                        study.scenario(3).game().size(),
                        study.scenario(3).learner().arms()));
        assertEquals(
                List.of(7, 9, 612_500),
                List.of(
                        study.bounds().players(),
                        study.bounds().arms(),
                        study.bounds().episodes()));
        assertFalse(study.bounds().locksIn());
        assertTrue(study.over(Key.TEMPERATURE, 0.5, 0.02).bounds().locksIn());
        assertTrue(Learner.of(Schedule.ANNEALED)
                .withPlayers(List.of(new Learner.Own(0.3, 0.01, 1000), new Learner.Own(0.02, 0.01, 1000)))
                .locksIn());
    }

    @Test
    void aListMayDifferInReplicates() {
        Study study = Study.of(
                3,
                game -> Scenario.of(
                        "game " + game,
                        List.of(
                                new Setting(Key.EXPERTISE.player(1), 0.5),
                                new Setting(Key.REPLICATES.all(), game + 1))));
        assertEquals(
                List.of(0L, 1L, 1L, 2L, 2L, 2L),
                LongStream.range(0, study.runs()).map(study::gameOf).boxed().toList());
        assertEquals(6, study.bounds().nameLength());
        assertThrows(IllegalStateException.class, () -> study.replicates(2));
    }

    @Test
    void faultsAnywhereInTheProductAreFoundAtOnce() {
        refused("must be below 1e200", () -> PAIR.over(Key.ALPHA, 1, 100, 2).over(Key.TURN, 10, 1000, 1));
        refused("the team has 3 players", () -> PAIR.over(Key.PLAYERS, 2, 3));
        refused("alpha_3 is set", () -> Study.of(Game.of(0.5))
                .over(Key.PLAYERS, 3, 2, 4)
                .over(Axis.of(List.of(new Setting(Key.ALPHA.player(3), 1)))));
        refused("under the constant schedule", () -> PAIR.with(Key.SCHEDULE, 1).over(Key.FINAL_TEMPERATURE, 0.1, 0.05));
        refused("expertise_1 is missing", () -> Study.of(List.of(new Setting(Key.EXPERTISE.player(2), 1)), List.of()));
        refused("must be one number, and no axis", () -> PAIR.over(Key.REPLICATES, 1, 2));
        refused("which is the limit", () -> PAIR.replicates(1_000_000_000)
                .over(Axis.even(ALPHA, new Range(1, 2, false), 1001)));
        refused("add except = [0]", () -> Axis.steps(Key.RHO.all(), new Range(-2, 2, false), 1));
        refused("rho is -0.05", () -> Axis.steps(Key.RHO.all(), new Range(-1, 1, false), 0.05, 0));
        refused("the axis is empty", () -> Axis.steps(ALPHA, new Range(1, 2, false), -1));
        refused("one value or more", () -> Axis.steps(ALPHA, new Range(1, 1, false), 1, 1));
        refused("one side of 0", () -> Axis.sample(4, Map.of(Key.RHO.all(), new Range(-1, 1, false))));
        refused("cannot take 2 values", () -> PAIR.with(Key.RHO, 1, 2));
    }

    @SuppressWarnings("deprecation")
    @Test
    void aWholeKeyTakesEachValueOnce() {
        Variable episodes = Key.EPISODES.all();
        Axis halves = Axis.steps(episodes, new Range(1, 3, false), 0.5);
        assertEquals(List.of(1.0, 2.0, 3.0), values(halves));
        assertEquals(List.of(4.0, 2.0, 1.0), values(Axis.even(episodes, new Range(4, 1, false), 9, 3)));
        assertEquals(
                List.of(1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 11.0, 16.0),
                values(Axis.even(episodes, new Range(1, 16, true), 9)));
        assertEquals(
                List.of(16.0, 11.0, 8.0, 6.0, 4.0, 3.0, 2.0, 1.0),
                values(Axis.even(episodes, new Range(16, 1, true), 9)));
        assertEquals(
                2_000_000, Axis.steps(episodes, new Range(1, 2e6, false), 1).size());
        refused("below 2^53", () -> Axis.steps(Key.SEED.all(), new Range(0, 1e17, false), 1e16));
    }

    @Test
    void theHighestOfAnAxisExtremesComesFirst() {
        for (Range range : List.of(new Range(1, 3, false), new Range(3, 1, false))) {
            for (Axis axis : List.of(Axis.even(ALPHA, range, 5), Axis.sample(4, Map.of(ALPHA, range)))) {
                assertEquals(
                        List.of(3.0, 1.0),
                        axis.extremes().stream()
                                .limit(2)
                                .map(point -> point.get(0).values()[0])
                                .toList());
            }
        }
    }

    @Test
    void errorsShowTheValueAsItWasTyped() {
        refused("alpha is 0.0001,", () -> new Setting(ALPHA, 1e-4));
        refused("alpha is 0,", () -> new Setting(ALPHA, 0));
        refused("alpha is 1.0E-300,", () -> new Setting(ALPHA, 1e-300));
        refused("alpha is 1.0E300,", () -> new Setting(ALPHA, 1e300));
    }
}
