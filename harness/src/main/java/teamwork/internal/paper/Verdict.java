package teamwork.internal.paper;

/** Whether one case bears the paper out. The constants go from the best news to the worst. */
enum Verdict {
    /** The value passes the test, and so does the whole of its interval. */
    HOLDS("holds"),

    /** The interval reaches both sides of the test, or there are too few runs for an interval. */
    TOO_CLOSE("too close"),

    /** The value fails the test, and so does the whole of its interval. */
    FAILS("fails");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    static Verdict of(boolean holds) {
        return holds ? HOLDS : FAILS;
    }

    /** Returns the verdict on a case that needs both this verdict and another to hold. */
    Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public String toString() {
        return words;
    }
}
