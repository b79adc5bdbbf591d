package teamwork.game.internal;

/** Builds 64-bit hashes, which are wide enough to stand for what was hashed. */
public final class Hashes {
    private Hashes() {}

    /**
     * Returns a hash of a hash and one more value: a step of SplitMix64, written out so that no JDK can change it. The first must
     * itself be a hash or a constant, since the two are joined by exclusive or, and so (0, 1) gives the same as (1, 0).
     */
    public static long mix(long hash, long value) {
        long mixed = (hash ^ value) + 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
