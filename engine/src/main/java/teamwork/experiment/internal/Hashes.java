package teamwork.experiment.internal;

import java.util.SplittableRandom;

/** Builds 64-bit hashes, which are wide enough to stand for what was hashed. */
public final class Hashes {
    private Hashes() {}

    /**
     * Returns a hash of a hash and one more value: a step of SplitMix64. The first must itself be a hash or a constant, since the two
     * are joined by exclusive or, and so (0, 1) gives the same as (1, 0).
     */
    public static long mix(long hash, long value) {
        return new SplittableRandom(hash ^ value).nextLong();
    }
}
