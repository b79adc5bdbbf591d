package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.STREAM;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.Evaluation;
import teamwork.game.internal.GameIdentity;
import teamwork.game.internal.Hashes;
import teamwork.learning.Policy;
import teamwork.learning.Run;

/**
 * The one definition of when two runs are the same run: they agree in their stream, their seed, their replicate, the episodes that
 * they were trained for, and every other parameter that has an effect on them, to a float's precision. Such runs learn the same
 * efforts, so the later one is a <em>copy</em>. An identity is a 64-bit hash, and is never stored.
 *
 * <p>A copy may still be <em>scored</em> otherwise than its original: {@code max_grade} and {@code leisure} scale its payoffs, and
 * the pass mark of a linear grade says whether it passes.
 *
 * <p>The methods take a scenario's parameters as a function from key to values, so that they serve scenarios and rows alike.
 */
public final class RunIdentity {
    /** These keys say which of a scenario's runs are made, and not what the scenario is. */
    private static final Set<Key> OF_RUNS = EnumSet.of(Key.SEED, Key.REPLICATES);

    /** These keys act only through the number of episodes that a run ends up with. */
    private static final Set<Key> OF_LENGTH = EnumSet.of(Key.EPISODES, Key.MAX_EPISODES);

    private static final Set<Key> OF_GAME = Key.ofGame();

    /** These keys act under some policies only. */
    private static final Set<Key> OF_POLICIES = Arrays.stream(Key.values())
            .filter(key -> Arrays.stream(Policy.values()).anyMatch(policy -> policy.uses(key.parameter())))
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(Key.class)));

    private static final Map<Policy, String> UNDER_POLICY = Arrays.stream(Policy.values())
            .collect(Collectors.toMap(
                    policy -> policy,
                    policy -> "under --policy " + policy.name().toLowerCase(Locale.ROOT)));

    /** The keys that say what a scenario is, whatever its length. */
    static final List<Key> OF_SCENARIO = Arrays.stream(Key.values())
            .filter(key -> !OF_RUNS.contains(key) && !OF_LENGTH.contains(key))
            .toList();

    /** These keys can change a run's grade, payoffs or pass without changing what it learns. */
    public static final List<Key> OF_SCORING = List.of(Key.LEISURE, Key.MAX_GRADE, Key.THRESHOLD);

    /** Whether a key has an effect depends on the values of these keys alone, which are those that {@link Effects} reads. */
    static final Set<Key> DECIDE_EFFECTS =
            Set.of(Key.EVALUATION, Key.RUNGS, Key.WEIGHT, Key.INITIAL_Q, Key.POLICY, Key.EPISODES);

    /**
     * All that decides which keys have an effect on a scenario's runs.
     *
     * @param game the shape of the game
     * @param startsAtZero whether the learners start at a Q of 0, and so cannot tell the scale of their payoffs
     * @param policy how they draw their arms
     * @param episodes the length that was asked for
     * @param tellsGamesApart whether games count as different even where learners cannot tell them apart
     */
    record Effects(
            GameIdentity.Shape game, boolean startsAtZero, Policy policy, double episodes, boolean tellsGamesApart) {
        static Effects of(Function<Key, double[]> values, boolean tellsGamesApart) {
            Policy policy = ParameterColumns.choice(Policy.class, values.apply(Key.POLICY));
            return new Effects(
                    GameIdentity.Shape.of(
                            ParameterColumns.choice(Evaluation.Kind.class, values.apply(Key.EVALUATION)),
                            (int) values.apply(Key.RUNGS)[0],
                            values.apply(Key.WEIGHT)),
                    values.apply(Key.INITIAL_Q)[0] == 0 || !policy.uses(Key.INITIAL_Q.parameter()),
                    policy,
                    values.apply(Key.EPISODES)[0],
                    tellsGamesApart);
        }

        /** Returns the condition under which a key has no effect, if it holds here. */
        @Nullable
        String idleWhen(Key key) {
            if (OF_GAME.contains(key)) {
                return idleInGame(key);
            }
            if (OF_POLICIES.contains(key) && !policy.uses(key.parameter())) {
                return UNDER_POLICY.get(policy);
            }
            return switch (key) {
                case SCHEDULE -> "once the temperatures and rate_k that it would choose are given";
                case FINAL_TEMPERATURE, RATE_K -> inOneEpisode();
                case MAX_EPISODES -> episodes == Key.AUTO ? null : "without --episodes auto";
                default -> null;
            };
        }

        private @Nullable String idleInGame(Key key) {
            // A grade of one rung has no spacing at all, so that never tells two games apart.
            if (tellsGamesApart && !(key == Key.SPACING && game.rungs() == 1)) {
                return null;
            }
            boolean isUnseenScale = startsAtZero && GameIdentity.onlyScalesPayoffs(key.parameter());
            return game.idleWhen(key.parameter()).orElse(isUnseenScale ? "on learners whose initial_q is 0" : null);
        }

        private @Nullable String inOneEpisode() {
            return episodes == 1 ? "in a run of one episode" : null;
        }

        /** Returns what one key adds to the identity of a scenario. The identity is a sum, so its parts can be found in any order. */
        long partOf(Key key, Function<Key, double[]> values) {
            return idleWhen(key) == null ? hashOf(key, values) : 0;
        }
    }

    private RunIdentity() {}

    /** Returns why a key has no effect on the runs of a scenario, if it has none. */
    public static Optional<String> whyIdle(Key key, Function<Key, double[]> values) {
        return Optional.ofNullable(Effects.of(values, false).idleWhen(key))
                .map(condition -> key + " has no effect " + condition);
    }

    /** Returns a parameter's value as runs are matched by it. A real number is rounded as it is for their seeds. */
    public static double matched(Key key, double value) {
        return key.kind() == Key.Kind.REAL || key.kind() == Key.Kind.PER_PLAYER ? GameIdentity.rounded(value) : value;
    }

    /** One value may stand for a whole team, so a list whose values are all alike counts as that one value. */
    static long hashOf(Key key, Function<Key, double[]> parameters) {
        double[] values = parameters.apply(key);
        int length = 1;
        for (double value : values) {
            length = matched(key, value) == matched(key, values[0]) ? length : values.length;
        }
        long hash = Hashes.mix(0, key.name().hashCode());
        for (int i = 0; i < length; i++) {
            hash = Hashes.mix(hash, Double.doubleToLongBits(matched(key, values[i])));
        }
        return hash;
    }

    private static long atAnyLength(Function<Key, double[]> values, boolean tellsGamesApart) {
        Effects effects = Effects.of(values, tellsGamesApart);
        long hash = 0;
        for (Key key : OF_SCENARIO) {
            hash += effects.partOf(key, values);
        }
        return hash;
    }

    private static long withLength(long hash, Function<Key, double[]> values) {
        boolean isAuto = Key.EPISODES.isAuto(values.apply(Key.EPISODES)[0]);
        return hash + hashOf(Key.EPISODES, values) + (isAuto ? hashOf(Key.MAX_EPISODES, values) : 0);
    }

    /** Returns the identity of a scenario's runs and of their scoring, whatever their seed and replicates. */
    public static long ofScenario(Function<Key, double[]> values) {
        return withLength(atAnyLength(values, true), values);
    }

    /** Returns the identity of a scenario's first run and of its scoring. One such run's row can stand for another's. */
    public static long ofFirstRow(Scenario scenario) {
        return withSeedAndReplicate(ofAllPhases(scenario), scenario.first());
    }

    /** Returns what all the runs of a scenario have in common, as far as it can be known before training. */
    static long ofRunsButForReplicate(Scenario scenario) {
        Function<Key, double[]> values = key -> key.of(scenario);
        // A key that is idle in one phase may act in another, or on what the players bring into it.
        long identity = scenario.phases() > 1 ? ofAllPhases(scenario) : withLength(atAnyLength(values, false), values);
        return Hashes.mix(identity, scenario.first().seed());
    }

    private static long ofAllPhases(Scenario scenario) {
        long identity = ofScenario(key -> key.of(scenario));
        for (int phase = 1; phase < scenario.phases(); phase++) {
            Scenario alone = scenario.phase(phase);
            identity = Hashes.mix(identity, ofScenario(key -> key.of(alone)));
            for (int origin : scenario.first().laterPhases().get(phase - 1).origins()) {
                identity = Hashes.mix(identity, origin);
            }
        }
        return identity;
    }

    /** Returns the identity of a scenario's first run, as far as it can be known before training. */
    public static long ofFirstRun(Scenario scenario) {
        return Hashes.mix(ofRunsButForReplicate(scenario), scenario.first().replicate());
    }

    /** Returns what a scenario's first run has in common with those that differ from it in their length alone. */
    static long ofFirstRunAtAnyLength(Scenario scenario) {
        return withSeedAndReplicate(atAnyLength(key -> key.of(scenario), false), scenario.first());
    }

    private static long withSeedAndReplicate(long hash, Run run) {
        return Hashes.mix(Hashes.mix(hash, run.seed()), run.replicate());
    }

    /**
     * Returns the identity of a trained run, but for its replicate.
     *
     * @param scenario the row's {@link RowScenarios#identityOf}, which all the rows of one game and one stream share
     */
    public static long ofRunButForReplicate(long scenario, Row row) {
        // Results without training do not say how long an automatic run would be, and then its limit stands in.
        long episodes = row.block().holds(EPISODES) ? row.get(EPISODES) : (long) -row.number(Key.MAX_EPISODES);
        return Hashes.mix(Hashes.mix(Hashes.mix(scenario, Rows.seed(row)), episodes), row.get(STREAM));
    }
}
