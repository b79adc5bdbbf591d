package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.EPISODES;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.internal.Hashes;
import teamwork.learning.Policy;
import teamwork.learning.Run;

/**
 * The one definition of when two runs are the same run: they agree in their seed, their replicate, the episodes that they were
 * trained for, and every other parameter that has an effect on them. Such runs give the same bits, so the later one is a
 * <em>copy</em>. An identity is a 64-bit hash, and is never stored.
 *
 * <p>The methods take a scenario's parameters as a function from key to values, so that they serve scenarios and rows alike.
 */
public final class RunIdentity {
    /** These keys say which of a scenario's runs are made, and not what the scenario is. */
    private static final Set<Key> OF_RUNS = EnumSet.of(Key.SEED, Key.REPLICATES);

    /** These keys act only through the number of episodes that a run ends up with. */
    private static final Set<Key> OF_LENGTH = EnumSet.of(Key.EPISODES, Key.MAX_EPISODES);

    /** The keys that say what a scenario is, whatever its length. */
    static final List<Key> OF_SCENARIO = Arrays.stream(Key.values())
            .filter(key -> !OF_RUNS.contains(key) && !OF_LENGTH.contains(key))
            .toList();

    /** Whether a key has an effect depends on the values of these keys alone, which are those that {@link #idleWhen} reads. */
    static final Set<Key> DECIDE_EFFECTS = Set.of(Key.RUNGS, Key.POLICY, Key.EPISODES);

    private static final Policy[] POLICIES = Policy.values();

    private RunIdentity() {}

    /** Returns why a key has no effect on the runs of a scenario, if it has none. */
    public static Optional<String> whyIdle(Key key, Function<Key, double[]> values) {
        return Optional.ofNullable(idleWhen(key, values)).map(condition -> key + " has no effect " + condition);
    }

    /** The game's parameters all enter the run's random numbers, even those that its grade has no use for. Only spacing does not. */
    private static @Nullable String idleWhen(Key key, Function<Key, double[]> values) {
        return switch (key) {
            case SPACING -> values.apply(Key.RUNGS)[0] == 1 ? "without --rungs 2 or more" : null;
            case SCHEDULE -> "once the temperatures and rate_k that it would choose are given";
            case EPSILON -> isSoftmax(values) ? "without --policy epsilon_greedy" : null;
            case TEMPERATURE, STREAM -> isSoftmax(values) ? null : "under --policy epsilon_greedy";
            case FINAL_TEMPERATURE -> isSoftmax(values) ? inOneEpisode(values) : "under --policy epsilon_greedy";
            case RATE_K -> inOneEpisode(values);
            case MAX_EPISODES -> isAuto(values) ? null : "without --episodes auto";
            default -> null;
        };
    }

    private static @Nullable String inOneEpisode(Function<Key, double[]> values) {
        return values.apply(Key.EPISODES)[0] == 1 ? "in a run of one episode" : null;
    }

    private static boolean isSoftmax(Function<Key, double[]> values) {
        return POLICIES[(int) values.apply(Key.POLICY)[0]] == Policy.SOFTMAX;
    }

    private static boolean isAuto(Function<Key, double[]> values) {
        return values.apply(Key.EPISODES)[0] == Key.AUTO;
    }

    /** Returns the identity of a scenario's game and learners, whatever their length, seed and replicates. */
    public static long ofScenarioAtAnyLength(Function<Key, double[]> values) {
        long hash = 0;
        for (Key key : OF_SCENARIO) {
            hash += partOf(key, values);
        }
        return hash;
    }

    /** Returns what one key adds to the identity of a scenario. The identity is a sum, so its parts can be found in any order. */
    static long partOf(Key key, Function<Key, double[]> values) {
        return idleWhen(key, values) == null
                ? mixValues(Hashes.mix(0, key.name().hashCode()), values.apply(key))
                : 0;
    }

    /** One value may stand for a whole team, so a list whose values are all alike counts as that one value. */
    private static long mixValues(long start, double[] values) {
        int length = 1;
        for (double value : values) {
            length = value == values[0] ? length : values.length;
        }
        long hash = start;
        for (int i = 0; i < length; i++) {
            hash = Hashes.mix(hash, Double.doubleToLongBits(values[i]));
        }
        return hash;
    }

    /** Returns the identity of a scenario, whatever its seed and replicates. */
    public static long ofScenario(Function<Key, double[]> values) {
        long withEpisodes = mixValues(ofScenarioAtAnyLength(values), values.apply(Key.EPISODES));
        return isAuto(values) ? mixValues(withEpisodes, values.apply(Key.MAX_EPISODES)) : withEpisodes;
    }

    /** Returns the identity of a scenario's first run, as far as it can be known before training. */
    public static long ofFirstRun(Scenario scenario) {
        return withSeedAndReplicate(ofScenario(key -> key.of(scenario)), scenario.first());
    }

    /** Returns what all the runs of a scenario have in common, as far as it can be known before training. */
    public static long ofRunsButForReplicate(Scenario scenario) {
        return Hashes.mix(ofScenario(key -> key.of(scenario)), scenario.first().seed());
    }

    /** Returns what a scenario's first run has in common with those that differ from it in their length alone. */
    public static long ofFirstRunAtAnyLength(Scenario scenario) {
        return withSeedAndReplicate(ofScenarioAtAnyLength(key -> key.of(scenario)), scenario.first());
    }

    private static long withSeedAndReplicate(long hash, Run run) {
        return Hashes.mix(Hashes.mix(hash, run.seed()), run.replicate());
    }

    /**
     * Returns the identity of a trained run, but for its replicate.
     *
     * @param scenario the row's {@link #ofScenarioAtAnyLength}, which all the rows of a game share
     */
    public static long ofRunButForReplicate(long scenario, Row row) {
        // Results without training do not say how long an automatic run would be, and then its limit stands in.
        long episodes = row.block().holds(EPISODES) ? row.get(EPISODES) : (long) -row.number(Key.MAX_EPISODES);
        return Hashes.mix(Hashes.mix(scenario, Rows.seed(row)), episodes);
    }
}
