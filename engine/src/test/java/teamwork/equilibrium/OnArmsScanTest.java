package teamwork.equilibrium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.internal.GridGame;
import teamwork.equilibrium.internal.OnArms;
import teamwork.equilibrium.internal.Regrets;
import teamwork.game.Evaluation;
import teamwork.game.Evaluation.Kind;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.internal.Efforts;

class OnArmsScanTest {
    private static Game anyGame(Random random) {
        int size = 1 + random.nextInt(5);
        Game game = random.nextBoolean()
                ? Games.wild(random, size)
                : Games.random(random, size, Kind.values()[random.nextInt(3)], -500, -10, -1, 0.5, 1, 3, 10, 500);
        Evaluation grade = game.evaluation();
        if (random.nextInt(3) > 0) {
            return game;
        }
        return game.withEvaluation(
                grade.kind() == Kind.LINEAR
                        ? Evaluation.of(outcome -> outcome + Math.sin(outcome) / 2, grade.threshold())
                        : grade.withRungs(2 + random.nextInt(4), random.nextDouble(0.3, 3)));
    }

    /** A player's log payoff, less a constant, from the game's own outcome. */
    private static double logPayoff(Game game, int player, double[] efforts) {
        return Efforts.logFreeTimeValue(game.player(player), efforts[player])
                + game.evaluation().logGrade(game.outcome(efforts));
    }

    private static double scannedRegret(Game game, int arms, double[] efforts) {
        double regret = 0;
        for (int player = 0; player < efforts.length; player++) {
            double own = logPayoff(game, player, efforts);
            double[] moved = efforts.clone();
            for (int arm = 0; arm < arms; arm++) {
                moved[player] = (double) arm / (arms - 1);
                double other = logPayoff(game, player, moved);
                if (other > own) {
                    regret = Math.max(regret, -Math.expm1(own - other));
                }
            }
        }
        return regret;
    }

    @Test
    void regretIsThatOfAScanOfEveryArm() {
        Random random = new Random(20);
        int small = 0;
        for (int i = 0; i < 1500; i++) {
            Game game = anyGame(random);
            int arms = new int[] {2, 3, 11, 101, 256}[random.nextInt(5)];
            double[] start = i % 2 == 0 || game.evaluation().curve().isPresent()
                    ? random.doubles(game.size()).toArray()
                    : Solver.solve(game).equilibria().stream()
                            .map(Profile::efforts)
                            .findFirst()
                            .orElse(new double[game.size()]);
            double[] efforts = i % 10 < 2
                    ? start
                    : Arrays.stream(start)
                            .map(effort -> Math.floor(effort * (arms - 1) + random.nextDouble()) / (arms - 1))
                            .toArray();
            Regrets regrets = Regrets.of(game, arms, efforts);
            assertEquals(Regret.of(game, efforts), regrets.overEfforts(), 1e-12, game::toString);
            double scanned = scannedRegret(game, arms, efforts);
            assertEquals(
                    scanned,
                    regrets.overArms(),
                    1e-9,
                    () -> game + " on " + arms + " arms at " + Arrays.toString(efforts));
            small += scanned > 0 && scanned < 0.1 ? 1 : 0;
        }
        assertTrue(small > 50, "only " + small + " profiles were near an equilibrium");
    }

    @Test
    void anEquilibriumOfTheArmsHasNoRegretOnThem() {
        Random random = new Random(21);
        for (int i = 0; i < 300; i++) {
            Game game = anyGame(random);
            int arms = game.size() < 3 ? 21 : 4;
            for (Profile equilibrium : GridGame.of(game, arms).equilibria()) {
                assertEquals(0, Regrets.of(game, arms, equilibrium.efforts()).overArms(), 1e-9, game::toString);
            }
        }
    }

    private static boolean predictionHangs(Game game, int arms) {
        return OnArms.passHangsOnOneArm(
                game, arms, Solver.solve(game).predicted().efforts());
    }

    @Test
    void aPassOrFailBesideTheMarkHangs() {
        assertTrue(predictionHangs(Games.logistic(10, 5, 0.7, 0.7), 101));
        assertTrue(predictionHangs(Games.logistic(10, 5, 0.699, 0.699), 101));
        assertFalse(predictionHangs(Games.logistic(10, 5, 0.699, 0.699), 10_001));
        assertFalse(predictionHangs(Games.logistic(10, 5, 0.9, 0.9), 101));
    }

    @Test
    void aPassHangsIfItIsLostWhenAllRoundDownThoughNoOneArmLosesIt() {
        double[] efforts = {0.504, 0.504, 0.504, 0.504};
        Game game = Games.logistic(1, 10.01, 0.5, 0.5, 0.5, 0.5);
        assertTrue(game.evaluation().passes(game.outcome(0.494, 0.504, 0.504, 0.504)));
        assertTrue(OnArms.passHangsOnOneArm(game, 101, efforts));
    }

    @Test
    void aPassUnderAStepGradeHangsOnlyIfNoArmsArePaid() {
        assertFalse(predictionHangs(Games.graded(Kind.STEP, 1, 5, 0.5, 0.5), 101));
        assertTrue(predictionHangs(Games.graded(Kind.STEP, 1, 9.99, 0.5, 0.5), 101));
    }
}
