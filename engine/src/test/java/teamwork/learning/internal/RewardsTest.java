package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.softmax.Softmax;

class RewardsTest {
    private static final Bandit HOT = new Bandit(1e3, 1e3, 100, 0, 1, 1, Memory.EMPTY);

    private final Random random = new Random(5);

    @Test
    void rewardsAgreeWithTheGameInDoubles() {
        for (int size : new int[] {1, 2, 5, 40}) {
            List<Team> teams = IntStream.range(0, 96)
                    .mapToObj(i -> Games.random(
                            random, size, Evaluation.Kind.values()[i % 3], -1e4, -500, -3, 1, 3, 500, 1e4, 0.5))
                    .map(game -> Batches.team(
                            random.nextBoolean() ? game : withAlphaOfTwo(game),
                            HOT,
                            Softmax.kindFor(21),
                            21,
                            100,
                            random.nextLong()))
                    .toList();
            Batch batch = Batches.vector(teams);
            for (int episode = 0; episode < 30; episode++) {
                batch.playEpisode();
                for (int team = 0; team < teams.size(); team++) {
                    checkRewards(batch, team, teams.get(team).game());
                }
            }
        }
    }

    private static Game withAlphaOfTwo(Game game) {
        List<Player> players = game.players().stream()
                .map(player -> new Player(player.expertise(), player.weight(), 2, player.leisure()))
                .toList();
        return new Game(players, game.rho(), game.turn(), game.evaluation());
    }

    private static void checkRewards(Batch batch, int team, Game game) {
        Bandits bandits = batch.bandits;
        double[] efforts = IntStream.range(0, game.size())
                .map(i -> batch.shape.cell(team, i))
                .mapToDouble(cell -> bandits.arm[cell] / 20.0)
                .toArray();
        double[] payoffs = game.payoffs(efforts);
        for (int i = 0; i < payoffs.length; i++) {
            int cell = batch.shape.cell(team, i);
            double unit = Math.pow(2, bandits.logUnit[cell] + batch.rewards.logFactor(cell));
            double reward = bandits.reward[cell] * unit;
            assertTrue(Math.abs(reward - payoffs[i]) <= 1e-4 * payoffs[i] + 1e-26 * unit, game + ": " + reward);
        }
    }
}
