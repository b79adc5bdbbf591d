package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import teamwork.game.Game;

/** Formulas and populations, as the library gives them. */
class RulesTest {
    private static final Study PAIR = Study.of(Game.of(0.3, 0.8));
    private static final Study EQUALS = Study.of(List.of(new Setting(Key.EXPERTISE.all(), 0.5)), List.of());
    private static final Turnover ONE_JOINS = new Turnover(List.of(), List.of(), List.of(0.4));

    private static Study population(Study study, int count) {
        return study.over(Axis.sample(count, Map.of(Key.ALPHA.all(), new Range(1, 3, false)), Set.of(Key.ALPHA.all())));
    }

    private static void refused(String reason, Executable work) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, work).getMessage());
        assertTrue(message.contains(reason), message);
    }

    @Test
    void arithmeticIsThatOfSchool() {
        Map<String, Double> values = Map.ofEntries(
                Map.entry("1 + 3 * 2^-1", 2.5),
                Map.entry("-2^2", -4.0),
                Map.entry("2^3^2", 512.0),
                Map.entry("2**3 - -1", 9.0),
                Map.entry("8 / 4 / 2", 1.0),
                Map.entry("7 - 2 - 1", 4.0),
                Map.entry("1e-1 * 3", 0.3),
                Map.entry("1 / 3 * 3", 1.0),
                Map.entry("max(players, min(3, 4)) * -1", -3.0),
                Map.entry("floor(2.5) + ceil(2.5) + round(2.5) + abs(-1)", 8.0),
                Map.entry("sqrt(players)", 1.4142135623730951),
                Map.entry("log(10)", 2.302585092994046),
                Map.entry("exp(2)", 7.38905609893065),
                Map.entry("players^0.5", 1.4142135623730951),
                Map.entry("mean_expertise", 0.55),
                Map.entry("expertise_2 - expertise_1", 0.5));
        values.forEach((text, value) ->
                assertEquals(value, PAIR.with(Key.RHO, text).scenario(0).game().rho(), text));
    }

    @Test
    void whatIsNoFormulaIsRefused() {
        for (String text : List.of(
                "",
                "2 players",
                "(2)(3)+",
                "1+max(2*,3)",
                "(1,2)",
                "3,5*players",
                "max(1,2,3)",
                "(1",
                "1)",
                "sqrt 4",
                "sin(1)",
                "players > 2",
                "episodes",
                "evaluation",
                "phase1_rho",
                "1+".repeat(300) + "1")) {
            refused("is no formula", () -> Setting.formula(Key.THRESHOLD.all(), text));
        }
        refused("unknown name \"playrs\"", () -> PAIR.with(Key.THRESHOLD, "playrs"));
        refused("takes no formula", () -> PAIR.with(Key.EPISODES, "1000 * players"));
    }

    @Test
    void formulasFollowTheAxesAndEachOther() {
        Study study = EQUALS.with(Key.THRESHOLD, "0.5 * best_outcome")
                .with(Key.TURN, "12 / players")
                .over(Key.PLAYERS, 2, 3)
                .over(Key.RHO, 1, -1);
        double[] marks = IntStream.range(0, 4)
                .mapToDouble(game -> Key.THRESHOLD.of(study.scenario(game))[0])
                .toArray();
        assertArrayEquals(new double[] {3, 0.75, 3, 1.0 / 3}, marks, 1e-12);
    }

    @Test
    void aTraitInAPlayersFormulaIsTheirOwn() {
        Study study =
                PAIR.with(Key.ALPHA, "1 + expertise").with(Setting.formula(Key.EXPERTISE.player(2), "1 - expertise_1"));
        assertArrayEquals(new double[] {1.3, 1.7}, Key.ALPHA.of(study.scenario(0)));
        Scenario changed = study.with(new Setting(Key.ALPHA.player(1), 3))
                .scenario(0)
                .with(List.of(new Setting(Key.EXPERTISE.player(1), 0.1)));
        assertArrayEquals(new double[] {3, 1.9}, Key.ALPHA.of(changed));
        assertArrayEquals(new double[] {2, 2}, Key.ALPHA.of(changed.with(List.of(new Setting(Key.ALPHA.all(), 2)))));
        refused("in which the players differ", () -> PAIR.with(Key.THRESHOLD, "10 * expertise"));
        refused("the team has no player 3", () -> PAIR.with(Key.THRESHOLD, "expertise_3"));
    }

    @Test
    void aFailureInsideAnAxisNamesItsGame() {
        Study study = EQUALS.over(Key.STEEPNESS, 1, 2).over(Key.TURN, 1, 5, 9).over(Key.MAX_GRADE, 5, 10);
        refused(
                "in game 2 (turn 5; steepness 1; max_grade 5), threshold = \"abs(turn - 5) - 1\" is out of range",
                () -> study.with(Key.THRESHOLD, "abs(turn-5)-1"));
        refused("has no value", () -> study.with(Key.THRESHOLD, "abs(1 / (turn - 5))"));
        refused("is in a cycle: rho needs threshold, which needs rho", () -> PAIR.with(Key.RHO, "threshold")
                .with(Key.THRESHOLD, "best_outcome"));
    }

    @Test
    void inAPhaseANameMeansItsValueBefore() {
        Scenario scenario = PAIR.with(Key.THRESHOLD, "2 * players")
                .then(
                        new Turnover(List.of(), List.of(1), List.of(0.4, 0.4)),
                        Setting.formula(Key.THRESHOLD.all(), "threshold + players"),
                        Setting.formula(Key.TURN.all(), "threshold"),
                        Setting.formula(Key.EXPERTISE.player(1), "expertise + 0.1"))
                .then(ONE_JOINS, Setting.formula(Key.THRESHOLD.all(), "threshold + players"))
                .scenario(0);
        assertEquals(
                List.of(4.0, 6.0, 9.0),
                IntStream.range(0, 3)
                        .mapToObj(phase -> Key.THRESHOLD.of(scenario.phase(phase))[0])
                        .toList());
        assertEquals(4, scenario.phase(2).game().turn());
        assertArrayEquals(new double[] {0.9, 0.4, 0.4}, Key.EXPERTISE.of(scenario.phase(1)));
    }

    @Test
    void aNewcomerGetsAValueOfTheirOwn() {
        assertArrayEquals(
                new double[] {1.3, 1.8, 1.4},
                Key.ALPHA.of(PAIR.with(Key.ALPHA, "1 + expertise")
                        .then(ONE_JOINS)
                        .scenario(0)
                        .phase(1)));
        double[] trio = Key.ALPHA.of(population(EQUALS.with(Key.PLAYERS, 3), 4).scenario(1));
        Study swap = population(PAIR, 4).then(new Turnover(List.of(), List.of(1), List.of(0.4)));
        assertArrayEquals(
                new double[] {trio[1], trio[2]}, Key.ALPHA.of(swap.scenario(1).phase(1)));
    }

    @Test
    void eachPlayerCoversTheRangeEvenlyAndOnTheirOwn() {
        int count = 256;
        Study study = population(EQUALS.with(Key.PLAYERS, 12), count);
        double[][] alphas = IntStream.range(0, count)
                .mapToObj(game -> Key.ALPHA.of(study.scenario(game)))
                .toArray(double[][]::new);
        double[][] correlations =
                new PearsonsCorrelation(alphas).getCorrelationMatrix().getData();
        for (int player = 0; player < 12; player++) {
            int own = player;
            assertArrayEquals(
                    IntStream.range(0, count).toArray(),
                    Arrays.stream(alphas)
                            .mapToInt(team -> (int) ((team[own] - 1) / 2 * count))
                            .sorted()
                            .toArray());
            for (int other = 0; other < player; other++) {
                assertEquals(0, correlations[player][other], 4 / Math.sqrt(count));
            }
        }
        assertArrayEquals(
                Arrays.copyOf(alphas[3], 2), Key.ALPHA.of(population(PAIR, 4).scenario(3)));
        assertEquals(
                Game.MOST_PLAYERS,
                Arrays.stream(Key.ALPHA.of(population(EQUALS.with(Key.PLAYERS, Game.MOST_PLAYERS), 1)
                                .scenario(0)))
                        .distinct()
                        .count());
    }
}
