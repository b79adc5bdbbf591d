package teamwork.experiment.internal;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Bounds;
import teamwork.experiment.Study;
import teamwork.game.Game;
import teamwork.game.TaskType;

/**
 * The memory that a chunk of a study takes, estimated from above.
 *
 * @param runBytes the size of one run's columns
 * @param solvingBytes what solving one game takes
 */
public record Footprint(long runBytes, long solvingBytes) {
    /** The tables of the batch that is being trained. */
    private static final long BATCH_BYTES = 1 << 20;

    /** A run's row is also held as the trainer recorded it or as it was stored, and as it goes to the disk. */
    private static final int COPIES_OF_A_ROW = 3;

    /** The objects that stand for a run while it is trained, and those that a digest takes from it. */
    private static final long BYTES_IN_TRAINING = 2000;

    private static final long BYTES_IN_DIGEST = 1000;

    private static final long BYTES_PER_EQUILIBRIUM = 700;
    private static final double MOST_EQUILIBRIA = 100_000;

    /** Up to this size a team has too few equilibria to matter. */
    private static final int SMALL_TEAM = 4;

    private static final int GAMES_SAMPLED = 256;

    static Footprint of(Study study, long runBytes, boolean findsLogit) {
        Bounds bounds = study.bounds();
        return new Footprint(
                runBytes,
                bounds.phases() * ofEquilibria(study)
                        + (findsLogit ? Logit.bytes(bounds.players(), bounds.arms()) : 0));
    }

    /** Returns what the equilibria of one of a study's games may take. */
    public static long ofEquilibria(Study study) {
        if (study.bounds().players() <= SMALL_TEAM) {
            return 0;
        }
        int players = LongStream.range(0, GAMES_SAMPLED)
                .map(index -> Chunks.scattered(index, study.games()))
                .distinct()
                .mapToObj(study::scenario)
                .flatMap(scenario -> IntStream.range(0, scenario.phases())
                        .mapToObj(phase -> scenario.phase(phase).game()))
                .filter(game -> game.taskType() == TaskType.DISJUNCTIVE)
                .mapToInt(Game::size)
                .max()
                .orElse(0);
        // In a disjunctive task each player may idle, or work at either of two levels.
        return Math.round(Math.min(Math.pow(3, players), MOST_EQUILIBRIA)) * BYTES_PER_EQUILIBRIUM;
    }

    long whileWorking(long runs) {
        return BATCH_BYTES + solvingBytes + runs * (COPIES_OF_A_ROW * runBytes + BYTES_IN_TRAINING);
    }

    long whileWaiting(long runs) {
        return runs * (runBytes + BYTES_IN_DIGEST);
    }

    /** Returns how many runs can be worked on in so many bytes. */
    long runsWithin(long bytes) {
        return bytes / (COPIES_OF_A_ROW * runBytes + BYTES_IN_TRAINING);
    }
}
