package teamwork.learning.internal.base;

/**
 * One step of an episode: a short loop over all the cells or teams of a batch.
 *
 * <p>The JIT must not inline the steps into one method, because JDK 17 would then run out of nodes and box its vectors.
 * Yet an indirect call costs as much as a small step does. So every step goes through {@link #run}: the JIT sees many
 * kinds of step there, and inlines none. But it does inline {@code run} itself, and gives each copy an inline cache of its
 * own. A copy that only ever sees one step calls it directly.
 *
 * @param name what the step does, unique within an episode
 * @param step the loop
 */
public record Pass(String name, Runnable step) {
    /** The copies of {@link #run} in {@link #runAll}: more than any episode has passes. */
    private static final int CALL_SITES = 48;

    public void run() {
        step.run();
    }

    /** Runs the passes in order. The calls are unrolled by hand, since a plain loop would make them all from one site. */
    public static void runAll(Pass[] passes) {
        for (int first = 0; first < passes.length; first += CALL_SITES) {
            runSixteen(passes, first);
            runSixteen(passes, first + 16);
            runSixteen(passes, first + 32);
        }
    }

    private static void runSixteen(Pass[] passes, int first) {
        runFour(passes, first);
        runFour(passes, first + 4);
        runFour(passes, first + 8);
        runFour(passes, first + 12);
    }

    private static void runFour(Pass[] passes, int first) {
        runOne(passes, first);
        runOne(passes, first + 1);
        runOne(passes, first + 2);
        runOne(passes, first + 3);
    }

    private static void runOne(Pass[] passes, int index) {
        if (index < passes.length) {
            passes[index].run();
        }
    }
}
