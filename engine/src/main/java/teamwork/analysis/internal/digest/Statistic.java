package teamwork.analysis.internal.digest;

/** Something that is wanted from the rows, and that a {@link Digest} gathers in parts. */
public interface Statistic {
    /** What a statistic took from one block. */
    interface Part {
        /** Adds this part to its statistic. The parts are merged on one thread, in the order of their rows. */
        void merge(CopyMarks marks);
    }

    /**
     * Does the costly work on one block, on any thread, and leaves the statistic unchanged. A part holds values and no sums. The
     * sums are taken as it is merged, row by row, so their digits depend neither on the threads nor on where the blocks were cut.
     */
    Part gather(BlockReader rows);

    /** Returns whether the statistic asks which runs are copies. Finding them takes every parameter's column. */
    default boolean needsCopies() {
        return true;
    }
}
