package teamwork.learning.internal;

import java.util.List;
import teamwork.game.Game;
import teamwork.game.internal.GameIdentity;
import teamwork.game.internal.Grade;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Generators;

/**
 * What the kernel needs to know of one run.
 *
 * @param game what the team plays
 * @param bandits how each player learns, and where they start
 * @param sampler how the players draw
 * @param arms the arms of each player
 * @param episodes the episodes over which the temperatures move
 * @param rewardNoise the standard deviation of the log of a reward, given its payoff
 * @param key the seed of the players' generators, from {@link #key(long, Game, int)}
 */
public record Team(
        Game game, List<Bandit> bandits, SamplerKind sampler, int arms, int episodes, double rewardNoise, long key) {
    /** Returns the number of marks for which a grade needs passes. */
    public static int rungs(Game game) {
        return Grade.of(game.evaluation()).form().rungs();
    }

    /** Returns a hash of the seed, the replicate and what learners can tell of the game, and of nothing else. A later phase
     * gives the key of the phase before as its seed. */
    public static long key(long seed, Game game, int replicate) {
        return Generators.mix(Generators.mix(Generators.mix(0, seed), replicate), GameIdentity.of(game));
    }
}
