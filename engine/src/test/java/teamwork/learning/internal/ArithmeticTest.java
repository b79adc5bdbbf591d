package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;

class ArithmeticTest {
    private final Random random = new Random(5);

    @Test
    void generatorIsXoshiro128PlusPlus() {
        Generators streams = new Generators(1);
        streams.seed(0, 42);
        var reference = new XoShiRo128PlusPlus(streams.s0[0], streams.s1[0], streams.s2[0], streams.s3[0]);
        for (int i = 0; i < 1000; i++) {
            assertEquals(reference.nextInt(), streams.next(0));
        }
    }

    @Test
    void exponentialAndLogarithmAreGoodToAFloat() {
        for (int i = 0; i < 100_000; i++) {
            float x = random.nextFloat(-99, 99);
            assertEquals(1, FloatMath.exp2(x) / Math.pow(2, x), 3e-7);
            float y = random.nextFloat(0.25f, 4);
            assertEquals(Math.log(y) / Math.log(2), FloatMath.log2(y), 3e-7);
        }
    }

    @Test
    void fusingByDoublesGivesTheSameBits() {
        for (int i = 0; i < 100_000; i++) {
            float a = random.nextFloat();
            float b = random.nextFloat(-9, 9);
            assertEquals(Math.fma(a, b, 600f), FloatMath.fmaByDoubles(a, b, 600f));
        }
        // Just under a tie: rounding twice would carry it over.
        float a = 1 + 0x1p-23f;
        float b = 0x1p-24f - 0x1p-47f;
        assertEquals(a, FloatMath.fmaByDoubles(a, b, a));
    }

    @Test
    void rewardsAgreeWithTheGameInDoubles() {
        for (int size : new int[] {1, 2, 5, 40}) {
            List<Team> teams = IntStream.range(0, 96)
                    .mapToObj(i -> Games.random(
                            random, size, Evaluation.Kind.values()[i % 3], -1e4, -500, -3, 1, 3, 500, 1e4, 0.5))
                    .map(game -> new Team(game, 1e3, 1e3, 100, 0, 100, 2, random.nextLong()))
                    .toList();
            Batch batch = Batches.vector(teams, 21);
            for (int episode = 0; episode < 30; episode++) {
                batch.playEpisode();
                for (int lane = 0; lane < teams.size(); lane++) {
                    checkRewards(batch, lane, teams.get(lane).game());
                }
            }
        }
    }

    private static void checkRewards(Batch batch, int lane, Game game) {
        Bandits bandits = batch.bandits;
        double[] efforts = IntStream.range(0, game.size())
                .map(i -> batch.cell(lane, i))
                .mapToDouble(cell -> (bandits.slot[cell] - bandits.firstSlot[cell]) / bandits.width / 20.0)
                .toArray();
        double[] payoffs = game.payoffs(efforts);
        for (int i = 0; i < payoffs.length; i++) {
            int cell = batch.cell(lane, i);
            double unit = Math.pow(2, bandits.logUnit[cell] + batch.rewards.logFactor[cell]);
            double reward = bandits.reward[cell] / (1.0 + batch.rewards.tail[Platform.FIRST + lane]) * unit;
            assertTrue(Math.abs(reward - payoffs[i]) <= 1e-4 * payoffs[i] + 1e-29 * unit, game + ": " + reward);
        }
    }
}
