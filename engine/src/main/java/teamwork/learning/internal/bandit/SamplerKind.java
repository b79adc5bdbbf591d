package teamwork.learning.internal.bandit;

import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;

/**
 * One way of drawing arms: what a batch must know of it, and how to make it. A run's kind decides its draws, so it depends
 * on the run alone, and never on the engine or on other runs.
 */
public interface SamplerKind {
    /** What a sampler keeps as an arm's value. */
    enum Values {
        /** Q, a mean of the arm's rewards that weighs the recent ones most. */
        RECENT_MEANS,
        /** The plain mean of the arm's rewards. The sampler also keeps the largest reward. */
        PLAIN_MEANS,
        /** A sum of rewards as shares of the largest one, which has no unit. */
        TOTALS
    }

    /** The parts of a batch that a sampler works on. */
    record Parts(Shape shape, Bandits bandits, Schedules schedules, Generators generators, boolean onVectors) {}

    Sampler create(Parts parts);

    default Values values() {
        return Values.RECENT_MEANS;
    }

    /** Returns whether every draw reads the whole table. The teams of a batch must then agree in their arms. */
    default boolean readsEveryArm() {
        return true;
    }

    default QTables newTables(Shape shape, boolean onVectors) {
        return QTables.byArm(shape);
    }

    /** Returns the most values that one batch should have. Tables that are read whole must stay in a core's cache. */
    default int mostValues() {
        return readsEveryArm() ? 16_000 : 500_000;
    }

    /** Returns roughly what a cell's draw takes on vectors, in a run with this mean learning rate. */
    double nanosPerDraw(int arms, double meanRate);
}
