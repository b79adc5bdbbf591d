package teamwork.learning.internal;

import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.Schedules;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.greedy.GreedyLeader;
import teamwork.learning.internal.greedy.GreedyScan;
import teamwork.learning.internal.softmax.Inversion;
import teamwork.learning.internal.softmax.Rejection;

/**
 * The ways of drawing arms. A run's kind decides its draws, so it depends on the run alone, and never on the engine or on
 * other runs.
 */
public enum SamplerKind {
    /** The softmax over few arms, by {@link Inversion}. */
    INVERSION,

    /** The softmax over many arms, by {@link Rejection}. */
    REJECTION,

    /** Epsilon-greedy over few arms, by {@link GreedyScan}. */
    GREEDY_SCAN,

    /** Epsilon-greedy over many arms, by {@link GreedyLeader}. */
    GREEDY_LEADER;

    /** Past about this many arms, keeping a leader is quicker than a scan. */
    private static final int MOST_SCANNED_ARMS = 64;

    /** Past about this many arms, rejection is quicker than inversion. */
    private static final int MOST_INVERTED_ARMS = 32;

    public static SamplerKind ofSoftmax(int arms) {
        return arms <= MOST_INVERTED_ARMS ? INVERSION : REJECTION;
    }

    public static SamplerKind ofEpsilonGreedy(int arms) {
        return arms <= MOST_SCANNED_ARMS ? GREEDY_SCAN : GREEDY_LEADER;
    }

    /** Returns whether every draw reads the whole table. The teams of a batch must then agree in their arms. */
    public boolean readsEveryArm() {
        return this == INVERSION || this == GREEDY_SCAN;
    }

    QTables newTables(Shape shape, boolean onVectors) {
        return switch (this) {
            case INVERSION, GREEDY_SCAN -> QTables.byArm(shape);
            case REJECTION -> Rejection.newTables(shape, onVectors);
            case GREEDY_LEADER -> QTables.byCell(shape, 1);
        };
    }

    Sampler create(Shape shape, Bandits bandits, Schedules schedules, Generators generators, boolean onVectors) {
        return switch (this) {
            case INVERSION -> Inversion.create(shape, bandits, schedules, generators, onVectors);
            case REJECTION -> Rejection.create(shape, bandits, schedules, generators, onVectors);
            case GREEDY_SCAN -> GreedyScan.create(shape, bandits, generators, onVectors);
            case GREEDY_LEADER -> new GreedyLeader(shape, bandits, generators);
        };
    }
}
