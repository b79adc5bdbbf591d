package teamwork.internal.results;

import teamwork.experiment.Block;

/** Sees the rows of a folder as they are saved, which spares it reading them back. It sees none if the folder had some before, or has phases. */
public interface RowWatcher {
    RowWatcher NONE = block -> () -> {};

    /** Is called before the first row, with the results as they will be. They describe the study, but cannot be read yet. */
    default void begin(Results planned) {}

    /**
     * Is called on any thread with rows as the folder will give them, but without their dumps. Returns a step, which is taken on the
     * writing thread in the order of the rows.
     */
    Runnable see(Block block);
}
