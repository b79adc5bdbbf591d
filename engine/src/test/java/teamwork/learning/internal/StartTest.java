package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import teamwork.game.Game;
import teamwork.learning.internal.bandit.Bandit;

class StartTest {
    /** The draws of a batch are replayed through the update rule in doubles. */
    @ParameterizedTest
    @EnumSource(SamplerKind.class)
    void eachPlayerGoesOnFromTheirOwnTableAndCountOfEpisodes(SamplerKind sampler) {
        int arms = 21;
        Random random = new Random(3);
        Game game = Game.of(0.4, 0.9).withRho(-2);
        double[][] q = {
            random.doubles(arms, 0, 100).toArray(), random.doubles(arms, 0, 3).toArray()
        };
        long[] before = {0, 400};
        List<Bandit> bandits = List.of(
                new Bandit(0.5, 0.1, 50, 0.3, 1, q[0].clone(), before[0]),
                new Bandit(0.5, 0.1, 50, 0.3, 1, q[1].clone(), before[1]));
        Batch batch = Batches.vector(List.of(new Team(game, bandits, sampler, arms, 200, 1)));
        for (int episode = 0; episode < 200; episode++) {
            batch.playEpisode();
            int[] drawn = {batch.bandits.arm[batch.shape.cell(0, 0)], batch.bandits.arm[batch.shape.cell(0, 1)]};
            double[] payoffs = game.payoffs(drawn[0] / 20.0, drawn[1] / 20.0);
            for (int player = 0; player < 2; player++) {
                double rate = 50.0 / (50 + before[player] + episode);
                q[player][drawn[player]] += rate * (payoffs[player] - q[player][drawn[player]]);
            }
        }
        assertArrayEquals(q[0], batch.readout(0, 0).q(), 1e-3);
        assertArrayEquals(q[1], batch.readout(0, 1).q(), 1e-3);
    }
}
