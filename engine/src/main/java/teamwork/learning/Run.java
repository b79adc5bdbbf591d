package teamwork.learning;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teamwork.game.Game;
import teamwork.game.Parameter;

/**
 * One training of one team. Its random numbers depend on the seed, the game's values and the replicate, and on nothing else.
 * So a run gives the same bits alone or beside any other runs, whatever the threads, engine, vector width and JDK.
 *
 * @param game what the team plays
 * @param learner how its players learn
 * @param seed picks the random stream
 * @param replicate tells runs of one game and seed apart, from 0
 */
public record Run(Game game, Learner learner, long seed, int replicate) {
    /** The range and default of {@link #seed()}: any long. */
    public static final Parameter SEED = Parameter.whole(
                    "seed",
                    Long.MIN_VALUE,
                    Long.MAX_VALUE,
                    "the seed of the random numbers; the same seed gives the same results")
            .orElse(1);

    /** The range and default of the number of replicates. */
    public static final Parameter REPLICATES = Parameter.whole(
                    "replicates",
                    1,
                    1_000_000_000,
                    "how often each game is trained, each time with other random numbers")
            .orElse(1);

    /** Checks every value against its range. */
    public Run {
        Objects.requireNonNull(game, "game");
        Objects.requireNonNull(learner, "learner");
        SEED.check((double) seed);
        if (!learner.players().isEmpty() && learner.players().size() != game.size()) {
            throw new IllegalArgumentException("the learner has settings for "
                    + learner.players().size() + " players, but the team has " + game.size());
        }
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

    /** Returns the number of this release's random draws, which the column {@code stream} holds. */
    public static int streamVersion() {
        return 3;
    }
}
