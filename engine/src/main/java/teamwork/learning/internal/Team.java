package teamwork.learning.internal;

import teamwork.game.Game;
import teamwork.game.Player;

/** What the kernel needs to know of one run. */
public record Team(
        Game game, double temperature, double finalTemperature, double rateK, double initialQ, int episodes, long key) {

    /** The key of a run's random streams: a hash of the seed, the game's values and the replicate, and nothing else. */
    public static long key(long seed, Game game, int replicate) {
        long key = Streams.mix(Streams.mix(Streams.mix(0, seed), replicate), game.size());
        for (Player player : game.players()) {
            key = mix(key, player.expertise(), player.weight(), player.alpha(), player.leisure());
        }
        var grade = game.evaluation();
        key = Streams.mix(key, grade.kind().name().hashCode());
        return mix(key, game.rho(), game.turn(), grade.threshold(), grade.steepness(), grade.maxGrade());
    }

    private static long mix(long key, double... values) {
        long mixed = key;
        for (double value : values) {
            mixed = Streams.mix(mixed, Double.doubleToLongBits(value));
        }
        return mixed;
    }
}
