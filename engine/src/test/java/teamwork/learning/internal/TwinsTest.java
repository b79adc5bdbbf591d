package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.learning.internal.bandit.Bandit;

/** The two engines play side by side, and must agree in every cell after every episode. */
class TwinsTest {
    private static final int EPISODES = 300;

    @ParameterizedTest
    @CsvSource({
        "INVERSION, 1, 2, 1",
        "INVERSION, 3, 32, 4",
        "REJECTION, 2, 101, 1",
        "REJECTION, 5, 40, 3",
        "REJECTION, 2, 4097, 1",
        "REJECTION, 37, 300, 1",
        "GREEDY_SCAN, 2, 13, 1",
        "GREEDY_LEADER, 3, 200, 2"
    })
    void agreeAfterEveryEpisode(SamplerKind sampler, int players, int arms, int rungs) {
        List<Team> teams = teams(sampler, players, arms, rungs);
        compare(Batches.vector(teams), new Batch(teams, false));
    }

    @Test
    void andARewardThatIsOffByItsLastBitIsCaught() {
        List<Team> teams = teams(SamplerKind.REJECTION, 2, 101, 1);
        Batch faulty = new Batch(teams, false);
        int cell = faulty.shape.cell(3, 1);
        faulty.watch("learn", () -> faulty.bandits.reward[cell] = Math.nextUp(faulty.bandits.reward[cell]));
        AssertionError error = assertThrows(AssertionError.class, () -> compare(Batches.vector(teams), faulty));
        assertTrue(error.getMessage().startsWith("reward in episode 1"), error.getMessage());
    }

    /** The number of teams fills no whole vector, and no two of them share a setting. */
    private static List<Team> teams(SamplerKind sampler, int players, int arms, int rungs) {
        Random random = new Random(players + arms);
        List<Team> teams = new ArrayList<>();
        for (int i = 0; i < 21; i++) {
            Game wild = Games.wild(random, players);
            Game game = i % 3 == 0 ? Game.of(random.doubles(players).toArray()).withRho(i % 2 == 0 ? 1 : -3) : wild;
            if (rungs > 1) {
                game = game.withEvaluation(
                        Evaluation.of(Evaluation.Kind.values()[i % 2], 2).withRungs(rungs, 1));
            }
            int own = sampler.readsEveryArm() ? arms : arms - random.nextInt(arms / 2) * (i % 2);
            List<Bandit> bandits = new ArrayList<>();
            for (int player = 0; player < players; player++) {
                double[] q = random.doubles(i % 4 == 0 ? own : 0, 0, 50).toArray();
                double hysteresis = i % 5 == 0 ? random.nextDouble() : 1;
                bandits.add(new Bandit(
                        random.nextDouble(0.05, 1),
                        i % 7 == 0 ? 1e-6 : 0.01,
                        random.nextDouble(10, 1000),
                        random.nextDouble(),
                        hysteresis,
                        q,
                        random.nextInt(500)));
            }
            teams.add(new Team(game, bandits, sampler, own, EPISODES - i, random.nextLong()));
        }
        return teams;
    }

    private static void compare(Batch vector, Batch scalar) {
        while (vector.episode() < EPISODES) {
            vector.playEpisode();
            scalar.playEpisode();
            String when = " in episode " + vector.episode();
            int end = vector.shape.cellEnd();
            assertEquals(
                    -1, Arrays.mismatch(vector.bandits.arm, FIRST, end, scalar.bandits.arm, FIRST, end), "arm" + when);
            same(
                    "outcome" + when,
                    vector.rewards.outcomes.outcome,
                    scalar.rewards.outcomes.outcome,
                    vector.shape.teamEnd());
            same("unit" + when, vector.bandits.logUnit, scalar.bandits.logUnit, end);
            same("reward" + when, vector.bandits.reward, scalar.bandits.reward, end);
            same("value" + when, vector.bandits.newValue, scalar.bandits.newValue, end);
            same("upper bound" + when, vector.bandits.upperBound, scalar.bandits.upperBound, end);
            same("lower bound" + when, vector.bandits.lowerBound, scalar.bandits.lowerBound, end);
        }
    }

    private static void same(String what, float[] vector, float[] scalar, int end) {
        assertEquals(-1, Arrays.mismatch(vector, FIRST, end, scalar, FIRST, end), what);
    }
}
