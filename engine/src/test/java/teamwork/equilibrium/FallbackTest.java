package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.game.Evaluation.Kind.LOGISTIC;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.BestResponse;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.Deviation;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Numerics;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;
import teamwork.game.internal.Grade;

/** Each fast method gives what bracketing gives, and bracketing takes over where it fails. */
class FallbackTest {
    private final Random random = new Random(22);
    private int converged;
    private int fellBack;

    private void count(Optional<?> fast) {
        converged += fast.isPresent() ? 1 : 0;
        fellBack += fast.isEmpty() ? 1 : 0;
    }

    private void assertBothWaysWereTaken() {
        assertTrue(fellBack > 0 && converged > 2 * fellBack, converged + " converged, and " + fellBack + " did not");
    }

    @Test
    void theConcaveRootIsTheBracketedOne() {
        for (int i = 0; i < 2000; i++) {
            Game game = Games.wild(random, 1 + random.nextInt(4));
            FirstOrder conditions = new FirstOrder(i % 5 == 0 ? game.withRho(1) : game);
            ConcaveSolver solver = new ConcaveSolver(conditions);
            if (conditions.rho() <= 1 && solver.hasRoot()) {
                count(conditions.rho() == 1 ? solver.additive() : solver.byNewton());
                assertArrayEquals(
                        bracketed(conditions), ConcaveSolver.solve(conditions).get(0), 1e-9, game::toString);
            }
        }
        assertBothWaysWereTaken();
    }

    private static double[] bracketed(FirstOrder conditions) {
        Branch[] branches = new Branch[conditions.game().size()];
        Arrays.fill(branches, Branch.HIGH);
        Grade.Range range =
                conditions.grade().positions(StrictMath.log(conditions.game().bestOutcome()));
        return conditions.efforts(
                Numerics.root(position -> conditions.excess(position, branches), range.from(), range.to()), branches);
    }

    @Test
    void aBestResponsePaysWhatASearchOfPayoffsAloneFinds() {
        for (int i = 0; i < 6000; i++) {
            Game game = Games.wild(random, 1 + random.nextInt(3));
            double[] efforts = random.doubles(game.size(), -0.2, 1)
                    .map(effort -> Math.max(effort, 0))
                    .toArray();
            Deviation deviation = Deviation.all(game, efforts)[0];
            if (game.evaluation().kind() != STEP) {
                BestResponse response = new BestResponse(deviation);
                count(response.onlyPeakByNewton(efforts[0]));
                double searched = Math.max(
                        deviation.logPayoff(0), deviation.logPayoff(response.onlyPeakByBracketing(efforts[0])));
                assertEquals(searched, response.best(efforts[0]).logPayoff(), 1e-9, game::toString);
            }
        }
        assertBothWaysWereTaken();
    }

    @Test
    void thePeakOfWelfareIsFoundFromNearby() {
        for (Evaluation.Kind kind : Evaluation.Kind.values()) {
            Game game = Games.graded(kind, -3, 3, 0.6, 0.7, 0.9);
            double[] best = Welfare.optimum(game, Solver.solve(game)).efforts();
            double[] nearby = {best[0], best[1] - 0.02, best[2] + 0.01};
            assertArrayEquals(
                    best, WelfarePeak.near(new TeamWelfare(game), nearby).orElseThrow(), 1e-7);
        }
    }

    /** Far below its threshold the grade is {@code e^(steepness · G)}, so each effort is {@code 1 - alpha / (steepness · reach)}. */
    @Test
    void aSteepGradeFarOutOfReachIsSolvedInFull() {
        Solution solution = Solver.solve(Game.of(0.5, 1e-4).withEvaluation(new Evaluation(LOGISTIC, 1e6, 1e4, 10)));
        assertTrue(solution.complete());
        assertArrayEquals(new double[] {1 - 4e-5, 0.8}, solution.predicted().efforts(), 1e-12);
    }

    /** The grade changes by a factor of e^(6e7) over the turn, so that a log payoff is rounded by more than the check allows. */
    @Test
    void roundingOfASteepPayoffIsNotTakenForRegret() {
        for (int i = 0; i < 40; i++) {
            Game game = new Game(
                    List.of(Player.of(0.4), Player.of(1)), 3, 26_000 + i, new Evaluation(LOGISTIC, 1e6, 2500, 10));
            assertTrue(Solver.solve(game).complete(), game::toString);
        }
    }

    @Test
    void aTinyEffortKeepsItsDigits() {
        Game game = new Game(List.of(new Player(1, 1e6, 2, 1), Player.of(1e-6)), 1, 1e6, Evaluation.of(STEP, 6));
        Solution solution = Solver.solve(game);
        assertEquals(Solution.Coverage.CONTINUUM, solution.coverage());
        assertArrayEquals(new double[] {6e-12, 0}, solution.predicted().efforts(), 1e-24);
    }

    @Test
    void aLonePlayersOptimumIsTheirEquilibriumEvenIfTheirPayoffUnderflows() {
        Game game = new Game(List.of(new Player(1, 1, 1000, 0.1)), 1, 10, new Evaluation(LOGISTIC, 20, 1000, 10));
        assertArrayEquals(
                new double[] {0.9}, Welfare.optimum(game, Solver.solve(game)).efforts(), 1e-7);
    }

    /** The first player's 60% holds the outcome on the mark, whatever the second does above 38%. */
    @Test
    void theNearestPointOfAMarkIsWhereItIsFirstTouched() {
        Solution solution = Solver.solve(Games.graded(STEP, -500, 3, 0.5, 0.8));
        for (double effort = 0.3; effort < 0.6; effort += 0.01) {
            assertEquals(0.6 - effort, solution.nearest(effort, 0.9).gap(effort, 0.9), 1e-9);
        }
    }
}
