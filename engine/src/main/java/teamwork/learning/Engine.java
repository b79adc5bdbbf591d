package teamwork.learning;

import java.util.Optional;
import teamwork.learning.internal.WarmUp;
import teamwork.learning.internal.base.Platform;
import teamwork.learning.internal.base.Species;

/** The code that trains. Both engines give the same bits. */
public enum Engine {
    /** Trains several players with each instruction. Needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** Plain Java. Several times slower, but with nothing to warm up. */
    SCALAR;

    /** The work that the scalar engine does in the time the JIT takes to compile the vector one. */
    private static final double WARM_UP_WORK = 1.2e8;

    /** Returns why the vector engine cannot be used here or would be slower, if that is so. */
    public static Optional<String> vectorObstacle() {
        return Platform.VECTOR_OBSTACLE;
    }

    /**
     * Returns the engine that will finish first.
     *
     * @param work the sum of {@link Trainer#work} over the runs
     */
    public static Engine quickestFor(double work) {
        boolean repaysWarmUp = work > WARM_UP_WORK || WarmUp.hasRun();
        return vectorObstacle().isEmpty() && repaysWarmUp ? VECTOR : SCALAR;
    }

    /** Returns the players that this engine trains with one instruction. */
    public int lanes() {
        return usesVectors() ? Species.WIDTH : 1;
    }

    boolean usesVectors() {
        return this == VECTOR && vectorObstacle().isEmpty();
    }
}
