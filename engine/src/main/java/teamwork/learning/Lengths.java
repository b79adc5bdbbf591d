package teamwork.learning;

import java.util.List;

/** The lengths that a run tries under {@link Learner#withAutoEpisodes}. A run of fixed length tries only that one. */
final class Lengths {
    /** Each length is this many times the one before, up to the run's limit. */
    private static final int GROWTH = 4;

    private Lengths() {}

    static boolean canGrow(Run run) {
        return run.learner().episodes() < run.learner().maxEpisodes();
    }

    /** Returns the run at its next length. It starts afresh, because the cooling spans a run's whole length. */
    static Run longer(Run run) {
        Learner learner = run.learner();
        Learner longer = learner.withEpisodes(next(learner.episodes(), learner.maxEpisodes()))
                .withAutoEpisodes(learner.maxEpisodes());
        return new Run(run.game(), longer, run.seed(), run.replicate(), run.experience(), List.of());
    }

    /** Returns the sum of all the lengths that may follow the run's present one. */
    static long mostStillToCome(Run run) {
        int limit = run.learner().maxEpisodes();
        int length = run.learner().episodes();
        long sum = 0;
        while (length < limit) {
            length = next(length, limit);
            sum += length;
        }
        return sum;
    }

    private static int next(int length, int limit) {
        return (int) Math.min((long) GROWTH * length, limit);
    }
}
