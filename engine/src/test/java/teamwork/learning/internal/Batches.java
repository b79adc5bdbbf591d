package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import teamwork.game.Game;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Platform;

/** Teams and batches for tests. */
final class Batches {
    private Batches() {}

    static Batch vector(List<Team> teams) {
        assertEquals(Optional.empty(), Platform.VECTOR_OBSTACLE);
        return new Batch(teams, true);
    }

    /** Returns a team whose players are all like one bandit. */
    static Team team(Game game, Bandit bandit, SamplerKind sampler, int arms, int episodes, long key) {
        return new Team(game, Collections.nCopies(game.size(), bandit), sampler, arms, episodes, 0, key);
    }

    static Memory flat(int arms, double value) {
        double[] q = new double[arms];
        Arrays.fill(q, value);
        return Memory.of(q, 0);
    }
}
