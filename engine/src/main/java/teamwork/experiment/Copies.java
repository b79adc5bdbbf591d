package teamwork.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.agrona.collections.Long2LongHashMap;

/** Finds games that a study holds twice. A copy has the same random stream, and so is no new evidence. */
public final class Copies {
    /** Up to this many games all are compared. Beyond, so many points of each axis are. */
    private static final int MOST_COMPARED = 20_000;

    private Copies() {}

    /** Returns a hash of all that a scenario's runs depend on, but for the seed and the replicate. */
    public static long identity(Function<Key, double[]> values) {
        long hash = 0;
        for (Key key : Key.values()) {
            boolean idle = (key == Key.SPACING && values.apply(Key.RUNGS)[0] == 1)
                    || (key == Key.EPSILON
                            && Key.POLICY
                                    .choices()
                                    .get((int) values.apply(Key.POLICY)[0])
                                    .equals("softmax"));
            if (key != Key.SEED && key != Key.REPLICATES && key != Key.SCHEDULE && !idle) {
                for (double value : values.apply(key)) {
                    hash = mix(hash, Double.doubleToLongBits(value));
                }
            }
        }
        return hash;
    }

    /** A hash of all that its first run depends on. */
    static long key(Scenario scenario) {
        return mix(
                mix(identity(key -> key.of(scenario)), scenario.first().seed()),
                scenario.first().replicate());
    }

    /** Returns a hash of a hash and one more value: a step of SplitMix64. */
    public static long mix(long hash, long value) {
        return new SplittableRandom(hash ^ value).nextLong();
    }

    /** Returns the place of some game, then that of a copy of it; empty if none was found. */
    public static Optional<long[]> find(Study study) {
        List<long[]> lines = new ArrayList<>();
        lines.add(new long[] {study.axes().isEmpty() ? study.games() : Math.min(study.games(), MOST_COMPARED), 1});
        long stride = study.games();
        for (Axis axis : study.games() > MOST_COMPARED ? study.axes() : List.<Axis>of()) {
            stride /= axis.size();
            lines.add(new long[] {Math.min(axis.size(), MOST_COMPARED), stride});
        }
        for (long[] line : lines) {
            Long2LongHashMap seen = new Long2LongHashMap(-1);
            for (long game = 0; game < line[0] * line[1]; game += line[1]) {
                Scenario scenario = study.scenario(game);
                long earlier = seen.put(key(scenario), game);
                if (earlier >= 0) {
                    return Optional.of(new long[] {earlier, game});
                }
            }
        }
        return Optional.empty();
    }
}
