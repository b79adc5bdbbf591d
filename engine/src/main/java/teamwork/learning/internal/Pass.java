package teamwork.learning.internal;

/**
 * One step of an episode. Steps must not be inlined into one method, where JDK 17 would run out of nodes and box its
 * vectors. Yet an indirect call costs as much as a small step does. {@link #run} gives a direct call that is not inlined:
 * the JIT sees every step go through it and so inlines none, but each place that calls it gets an inline cache of its own.
 */
public record Pass(String name, Runnable step) {
    /** The places from which {@link #runAll} calls. */
    private static final int PLACES = 48;

    void run() {
        step.run();
    }

    /** A loop would call every pass from the same place. */
    static void runAll(Pass[] passes) {
        for (int first = 0; first < passes.length; first += PLACES) {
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
