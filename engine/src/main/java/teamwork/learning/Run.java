package teamwork.learning;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teamwork.game.Game;
import teamwork.game.Parameter;

/**
 * One training of one team. Its random stream depends on the seed, the game's values and the replicate, and on nothing
 * else, so it gives the same bits alone or in any company, on any number of threads, engine, vector width and JDK.
 *
 * @param game what the team plays
 * @param learner how its players learn
 * @param seed picks the random stream
 * @param replicate tells runs of one game and seed apart, from 0
 */
public record Run(Game game, Learner learner, long seed, int replicate) {
    /** The range and default of {@link #seed()}: the whole numbers that every tool's doubles hold exactly. */
    public static final Parameter SEED = Parameter.whole(
                    "seed", 1 - (1L << 53), (1L << 53) - 1, "picks the random streams")
            .orElse(1);

    /** The range and default of the number of replicates. */
    public static final Parameter REPLICATES =
            Parameter.whole("replicates", 1, 1_000_000_000, "runs of each game").orElse(1);

    /** Checks every value against its range. */
    public Run {
        Objects.requireNonNull(game, "game");
        Objects.requireNonNull(learner, "learner");
        SEED.check((double) seed);
        if (replicate < 0) {
            throw new IllegalArgumentException("replicate is " + replicate + ", but must be 0 or more");
        }
    }

    /** Returns the first {@code count} replicates of a game. */
    public static List<Run> replicates(Game game, Learner learner, long seed, int count) {
        REPLICATES.check(count);
        return IntStream.range(0, count)
                .mapToObj(i -> new Run(game, learner, seed, i))
                .toList();
    }

    /** Returns a number that changes from one release to another whenever the same run would give other draws. */
    public static int streamVersion() {
        return 1;
    }
}
