package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.game.Evaluation.Kind.LINEAR;
import static teamwork.game.Evaluation.Kind.LOGISTIC;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.GridGame;
import teamwork.game.Game;
import teamwork.game.Games;

/** Seeded. {@code -Dtrials=N} runs N times as many games. */
class SolverPropertiesTest {
    private static final int TRIALS = Integer.getInteger("trials", 1);
    private static final double[] RHOS = {-40, -2, 0.4, 1, 1.001, 1.02, 1.1, 1.3, 1.6, 2, 3, 8, 100};

    private final Random random = new Random(7);

    private Game smoothGame() {
        return Games.random(random, 2 + random.nextInt(4), random.nextInt(4) == 0 ? LINEAR : LOGISTIC, RHOS);
    }

    /** By the potential, whose differences are those of the log payoff even where the payoff underflows. */
    static double scannedRegret(Game game, double[] efforts) {
        double here = game.potential(efforts);
        double gain = 0;
        for (int i = 0; i < efforts.length; i++) {
            double[] moved = efforts.clone();
            for (int point = 0; point < 500; point++) {
                moved[i] = point / 500.0;
                double there = game.potential(moved);
                gain = there > here ? Math.max(gain, there - here) : gain;
            }
        }
        return -Math.expm1(-gain);
    }

    @Test
    void everyAnswerSurvivesADenseScan() {
        for (int i = 0; i < 400 * TRIALS; i++) {
            Game game = i % 2 == 0 ? smoothGame() : Games.wild(random, 1 + random.nextInt(4));
            Solution solution = Solver.solve(game);
            assertNotEquals(Solution.Coverage.INCOMPLETE, solution.coverage(), game::toString);
            for (Profile equilibrium : solution.equilibria()) {
                double slack = game.evaluation().kind() == STEP ? 0.02 : 1e-9;
                assertTrue(scannedRegret(game, equilibrium.efforts()) <= slack, game + " " + equilibrium);
            }
        }
    }

    @Test
    void regretIsWhatAScanFinds() {
        for (int i = 0; i < 600 * TRIALS; i++) {
            Game game = i % 2 == 0 ? smoothGame() : Games.wild(random, 2);
            double[] efforts = random.doubles(game.size())
                    .map(x -> x < 0.4 ? 0 : (x - 0.4) / 0.6)
                    .toArray();
            if (game.evaluation().kind() != STEP) {
                double regret = Regret.of(game, efforts);
                double scanned = scannedRegret(game, efforts);
                assertTrue(regret >= scanned - 1e-9 && regret <= 1, game::toString);
                // A scan in steps of 0.002 can fall a little short of a tame game's peak, and far short of a wild
                // one's.
                assertTrue(i % 2 == 1 || regret <= scanned + 0.01, game::toString);
            }
        }
    }

    @Test
    void theSolversCheckAgreesWithTheSearchOnBothSidesOfItsLimit() {
        int[] verdicts = new int[2];
        for (int i = 0; i < 600 * TRIALS; i++) {
            Game game = smoothGame();
            double[] efforts = Solver.solve(game).predicted().efforts();
            efforts[0] += i % 6 == 0 ? 0 : Math.pow(10, -2 - i % 6);
            Profile moved = Profile.of(game, efforts);
            boolean passes = moved.regret() <= Solver.MAX_REGRET;
            assertEquals(passes, Regret.isAtMost(moved, Solver.MAX_REGRET), game::toString);
            verdicts[passes ? 1 : 0]++;
        }
        assertTrue(Math.min(verdicts[0], verdicts[1]) > 100, Arrays.toString(verdicts));
    }

    @Test
    void reorderingPlayersReordersTheAnswer() {
        for (int i = 0; i < 200 * TRIALS; i++) {
            Game game = smoothGame();
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, game.size()).boxed().toList());
            Collections.shuffle(order, random);
            Solution solution = Solver.solve(game);
            Solution shuffled = Solver.solve(
                    new Game(order.stream().map(game::player).toList(), game.rho(), game.turn(), game.evaluation()));
            assertEquals(solution.equilibria().size(), shuffled.equilibria().size(), game::toString);
            for (Profile equilibrium : solution.equilibria()) {
                double[] moved = order.stream()
                        .mapToDouble(j -> equilibrium.efforts()[j])
                        .toArray();
                assertEquals(0, shuffled.nearest(moved).gap(moved), 1e-7, game::toString);
            }
        }
    }

    @Test
    void bestResponseDynamicsEndOnAListedEquilibrium() {
        int settled = 0;
        for (int i = 0; i < 300 * TRIALS; i++) {
            Game game = smoothGame();
            double[] efforts = random.doubles(game.size()).toArray();
            double moved = 1;
            for (int round = 0; round < 300 && moved > 1e-8; round++) {
                moved = 0;
                for (int player = 0; player < efforts.length; player++) {
                    double response = Regret.bestResponse(game, player, efforts);
                    moved = Math.max(moved, Math.abs(response - efforts[player]));
                    efforts[player] = response;
                }
            }
            if (moved <= 1e-8) {
                settled++;
                assertEquals(0, Solver.solve(game).nearest(efforts).gap(efforts), 1e-4, game::toString);
            }
        }
        assertTrue(settled > 240 * TRIALS, "settled " + settled);
    }

    @Test
    void nothingOnAGridBeatsThePredictedPotentialOrTheOptimumWelfare() {
        for (int i = 0; i < 90 * TRIALS; i++) {
            Game game = Games.random(random, 2 + i % 2, i % 3 == 0 ? STEP : i % 9 == 1 ? LINEAR : LOGISTIC, RHOS);
            Solution solution = Solver.solve(game);
            double potential = solution.predicted().potential();
            double welfare = Welfare.optimum(game, solution).welfare();
            GridGame grid = GridGame.of(game, game.size() == 2 ? 101 : 21);
            double slack = game.evaluation().kind() == STEP ? 1e-3 : 1e-9;
            for (int profile = 0; profile < grid.profiles(); profile++) {
                double[] efforts = grid.efforts(profile);
                assertTrue(game.potential(efforts) <= potential + slack, game::toString);
                double sum = Arrays.stream(game.payoffs(efforts)).sum();
                assertTrue(
                        sum <= welfare * (1 + slack),
                        () -> game + " " + Arrays.toString(efforts) + Welfare.optimum(game, solution));
            }
        }
    }
}
