package teamwork.learning.internal;

import static teamwork.learning.internal.Platform.FIRST;

import java.util.List;

/**
 * Stream 2 where the arms are few, and the epsilon-greedy policy: the textbook draw, by inverting the running sums of the exact weights. It rejects
 * nothing and keeps nothing between episodes.
 */
public final class Inversion implements Sampler {
    /** Past about this many arms a {@link SumTree} is quicker. The number is part of stream 2. */
    static final int MOST_ARMS = 32;

    final Bandits bandits;
    final Schedules schedules;

    /** Laid out as the Q tables are. */
    final float[] runningSum;

    final int[] random;

    private final boolean greedy;

    Inversion(Bandits bandits, Schedules schedules, Generators generators, boolean greedy) {
        this.greedy = greedy;
        this.bandits = bandits;
        this.schedules = schedules;

        runningSum = new float[bandits.q.length];
        random = generators.random;
    }

    @Override
    public List<Pass> drawing(Kernel kernel) {
        InversionPasses passes = kernel.inversion();
        return List.of(
                new Pass("find Qmax", () -> passes.findBest(bandits)),
                greedy
                        ? new Pass("sum greedy", () -> passes.sumGreedy(this))
                        : new Pass("sum weights", () -> passes.sumSoftmax(this)),
                new Pass("invert", () -> passes.invert(this)),
                new Pass("fetch", this::fetch));
    }

    @Override
    public List<Pass> learning(Kernel kernel, Rewards rewards) {
        return List.of(
                new Pass("learn", () -> kernel.learnWithDither(bandits, rewards, schedules, random)),
                new Pass("store", bandits::store));
    }

    private void fetch() {
        for (int cell = FIRST; cell < random.length; cell++) {
            bandits.value[cell] = bandits.q[bandits.slot[cell]];
        }
    }
}
