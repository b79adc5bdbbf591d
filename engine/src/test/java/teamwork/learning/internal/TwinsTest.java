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
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.greedy.EpsilonGreedy;
import teamwork.learning.internal.means.Thompson;
import teamwork.learning.internal.means.Ucb1;
import teamwork.learning.internal.softmax.Exp3;
import teamwork.learning.internal.softmax.Softmax;

/** The two engines play side by side, and must agree in every cell after every episode. */
class TwinsTest {
    private static final int EPISODES = 300;

    @ParameterizedTest
    @CsvSource({
        "softmax, 1, 2, 1",
        "softmax, 3, 32, 4",
        "softmax, 2, 101, 1",
        "softmax, 5, 40, 3",
        "softmax, 2, 4097, 1",
        "softmax, 37, 300, 1",
        "greedy, 2, 13, 1",
        "greedy, 3, 200, 2",
        "ucb1, 2, 101, 1",
        "thompson, 3, 20, 2",
        "exp3, 2, 40, 1"
    })
    void agreeAfterEveryEpisode(String policy, int players, int arms, int rungs) {
        SamplerKind sampler =
                switch (policy) {
                    case "softmax" -> Softmax.kindFor(arms);
                    case "greedy" -> EpsilonGreedy.kindFor(arms);
                    case "ucb1" -> Ucb1.KIND;
                    case "thompson" -> Thompson.KIND;
                    default -> Exp3.KIND;
                };
        List<Team> teams = teams(sampler, players, arms, rungs);
        compare(Batches.vector(teams), new Batch(teams, false));
    }

    @Test
    void andARewardThatIsOffByItsLastBitIsCaught() {
        List<Team> teams = teams(Softmax.kindFor(101), 2, 101, 1);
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
                boolean knowsQ = i % 4 == 0 && sampler.values() == SamplerKind.Values.RECENT_MEANS;
                Memory memory =
                        knowsQ ? Memory.of(random.doubles(own, 0, 50).toArray(), random.nextInt(500)) : Memory.EMPTY;
                double hysteresis = i % 5 == 0 ? random.nextDouble() : 1;
                bandits.add(new Bandit(
                        random.nextDouble(0.05, 1),
                        i % 7 == 0 ? 1e-6 : 0.01,
                        random.nextDouble(10, 1000),
                        random.nextDouble(),
                        i % 3,
                        hysteresis,
                        memory));
            }
            teams.add(new Team(game, bandits, sampler, own, EPISODES - i, i % 6 == 1 ? 0.5 : 0, random.nextLong()));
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
