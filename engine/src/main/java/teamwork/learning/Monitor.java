package teamwork.learning;

/** Follows a training, and may cancel it. */
@FunctionalInterface
public interface Monitor {
    /**
     * Called every few milliseconds by each training thread, and so from several threads at once.
     *
     * @param done the team-episodes played so far
     * @param total the team-episodes of all the runs; it grows when runs choose to train for longer
     * @return false to cancel
     */
    boolean proceed(long done, long total);
}
