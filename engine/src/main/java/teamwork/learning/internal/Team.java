package teamwork.learning.internal;

import teamwork.game.Game;
import teamwork.game.Player;

/** What the kernel needs to know of one run. */
public record Team(
        Game game,
        double temperature,
        double finalTemperature,
        double rateK,
        double initialQ,
        int episodes,
        int stream,
        long key) {

    /** A small team that takes the same passes, and keeps all their branches busy. */
    Team asPair() {
        return new Team(Game.of(0.3, 0.8), 0.1, 0.1, 1e9, 0, 1, stream, 1);
    }

    /** The key of a run's random streams: a hash of the seed, the game's values and the replicate, and nothing else. */
    public static long key(long seed, Game game, int replicate) {
        long key = Generators.mix(Generators.mix(Generators.mix(0, seed), replicate), game.size());
        for (Player player : game.players()) {
            key = mix(key, player.expertise(), player.weight(), player.alpha(), player.leisure());
        }
        var grade = game.evaluation();
        key = Generators.mix(key, grade.kind().name().hashCode());
        return mix(key, game.rho(), game.turn(), grade.threshold(), grade.steepness(), grade.maxGrade());
    }

    private static long mix(long key, double... values) {
        long mixed = key;
        for (double value : values) {
            mixed = Generators.mix(mixed, Double.doubleToLongBits(value));
        }
        return mixed;
    }
}
