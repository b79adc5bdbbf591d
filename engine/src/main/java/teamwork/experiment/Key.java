package teamwork.experiment;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import teamwork.experiment.internal.Rows;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Parameter;
import teamwork.game.Player;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** The parameters a study can set. Keys, flags, CSV columns and results columns all derive from this list. */
@SuppressWarnings("ImmutableEnumChecker") // Parameters, lists and readers have no state that changes.
public enum Key {
    EXPERTISE(Player.EXPERTISE, Player::expertise),
    WEIGHT(Player.WEIGHT, Player::weight),
    ALPHA(Player.ALPHA, Player::alpha),
    LEISURE(Player.LEISURE, Player::leisure),
    PLAYERS(Game.PLAYERS, Kind.WHOLE, one(scenario -> scenario.game().size())),
    RHO(Game.RHO, Kind.REAL, one(scenario -> scenario.game().rho())),
    TURN(Game.TURN, Kind.REAL, one(scenario -> scenario.game().turn())),
    EVALUATION(
            "evaluation",
            "how the team's outcome is graded: on an S-shaped curve, as pass or fail, or in proportion",
            Evaluation.Kind.values(),
            Key::gradeKind),
    THRESHOLD(Evaluation.THRESHOLD, Kind.REAL, ofGrade(Evaluation::threshold)),
    STEEPNESS(Evaluation.STEEPNESS, Kind.REAL, ofGrade(Evaluation::steepness)),
    MAX_GRADE(Evaluation.MAX_GRADE, Kind.REAL, ofGrade(Evaluation::maxGrade)),
    SCHEDULE(
            "schedule",
            "whether the temperature falls during a run or stays the same",
            Schedule.values(),
            Scenario::schedule),
    TEMPERATURE(Learner.TEMPERATURE, Kind.REAL, ofEachLearner(Learner.Own::temperature)),
    FINAL_TEMPERATURE(Learner.FINAL_TEMPERATURE, Kind.REAL, ofEachLearner(Learner.Own::finalTemperature)),
    RATE_K(Learner.RATE_K, Kind.REAL, ofEachLearner(Learner.Own::rateK)),
    INITIAL_Q(Learner.INITIAL_Q, Kind.REAL, ofLearner(Learner::initialQ)),
    ARMS(Learner.ARMS, Kind.WHOLE, ofLearner(Learner::arms)),
    EPISODES(Learner.EPISODES, Kind.WHOLE, ofLearner(Key::episodesOrAuto)),
    REPLICATES(Run.REPLICATES, Kind.WHOLE, one(Scenario::replicates)),
    SEED(Run.SEED, Kind.WHOLE, Key::seed),
    POLICY("policy", "how a player chooses an arm in each episode", Policy.values(), Key::policy),
    EPSILON(Learner.EPSILON, Kind.REAL, ofLearner(Learner::epsilon)),
    HYSTERESIS(Learner.HYSTERESIS, Kind.REAL, ofLearner(Learner::hysteresis)),
    MAX_EPISODES(Learner.MAX_EPISODES, Kind.WHOLE, ofLearner(Key::maxEpisodesOrDefault)),
    RUNGS(Evaluation.RUNGS, Kind.WHOLE, ofGrade(Evaluation::rungs)),
    SPACING(Evaluation.SPACING, Kind.REAL, ofGrade(Evaluation::spacing)),
    EXPLORATION(Learner.EXPLORATION, Kind.REAL, ofLearner(Learner::exploration)),
    REWARD_NOISE(Learner.REWARD_NOISE, Kind.REAL, ofLearner(Learner::rewardNoise));

    /** The value of {@link #EPISODES} with which each run chooses its own length. */
    public static final int AUTO = 0;

    /** The kind of a key's values. Every value is held as a double, and a choice as its place in {@link #choices()}. */
    public enum Kind {
        /** A real number for each player. */
        PER_PLAYER,
        /** A real number. The temperatures and {@code rate_k} may also have one for each player. */
        REAL,
        /** A whole number. */
        WHOLE,
        /** One of some names. */
        CHOICE
    }

    private final Parameter parameter;

    private final Kind kind;

    private final List<String> choices;

    private final Function<Scenario, double[]> reader;

    /** A trait of each player. */
    Key(Parameter parameter, ToDoubleFunction<Player> trait) {
        this(parameter, Kind.PER_PLAYER, ofEachPlayer(trait));
    }

    /** A number. */
    Key(Parameter parameter, Kind kind, Function<Scenario, double[]> reader) {
        this(parameter, kind, List.of(), reader);
    }

    /** A choice among the constants of an enum, of which the first is the default. */
    <E extends Enum<E>> Key(String name, String help, E[] choices, Function<Scenario, E> read) {
        this(
                Parameter.whole(name, 0, choices.length - 1, help).orElse(0),
                Kind.CHOICE,
                Arrays.stream(choices)
                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                        .toList(),
                one(scenario -> Arrays.asList(choices).indexOf(read.apply(scenario))));
    }

    Key(Parameter parameter, Kind kind, List<String> choices, Function<Scenario, double[]> reader) {
        this.parameter = parameter;
        this.kind = kind;
        this.choices = choices;
        this.reader = reader;
    }

    private static Function<Scenario, double[]> one(ToDoubleFunction<Scenario> value) {
        return scenario -> new double[] {value.applyAsDouble(scenario)};
    }

    private static Function<Scenario, double[]> ofEachPlayer(ToDoubleFunction<Player> trait) {
        return scenario -> {
            double[] values = new double[scenario.game().size()];
            Arrays.setAll(values, player -> trait.applyAsDouble(scenario.game().player(player)));
            return values;
        };
    }

    private static Function<Scenario, double[]> ofGrade(ToDoubleFunction<Evaluation> value) {
        return one(scenario -> value.applyAsDouble(scenario.game().evaluation()));
    }

    private static Function<Scenario, double[]> ofLearner(ToDoubleFunction<Learner> value) {
        return one(scenario -> value.applyAsDouble(scenario.learner()));
    }

    private static Function<Scenario, double[]> ofEachLearner(ToDoubleFunction<Learner.Own> value) {
        return scenario -> scenario.learner().each(value);
    }

    private static Evaluation.Kind gradeKind(Scenario scenario) {
        return scenario.game().evaluation().kind();
    }

    private static Policy policy(Scenario scenario) {
        return scenario.learner().policy();
    }

    private static double[] seed(Scenario scenario) {
        return Setting.seed(scenario.first().seed()).values();
    }

    private static double episodesOrAuto(Learner learner) {
        return learner.isAuto() ? AUTO : learner.episodes();
    }

    /** A learner of fixed length has no limit of its own, and its rows show the default. */
    private static double maxEpisodesOrDefault(Learner learner) {
        return learner.isAuto()
                ? learner.maxEpisodes()
                : Learner.MAX_EPISODES.defaultValue().orElseThrow();
    }

    /** Returns the key of this name. */
    public static Optional<Key> named(String name) {
        return Arrays.stream(values())
                .filter(key -> key.toString().equals(name))
                .findFirst();
    }

    /** Returns the keys that make a game, as against a learner or a run. */
    public static Set<Key> ofGame() {
        Set<Key> keys = EnumSet.range(EXPERTISE, MAX_GRADE);
        keys.addAll(List.of(RUNGS, SPACING));
        return keys;
    }

    /**
     * Returns the keys that a later phase may set. The size of the team changes by a {@link Turnover}.
     *
     * @since 2.0.0
     */
    public static Set<Key> ofPhase() {
        Set<Key> keys = ofGame();
        keys.remove(PLAYERS);
        keys.addAll(List.of(TEMPERATURE, FINAL_TEMPERATURE, EPISODES, REWARD_NOISE));
        return keys;
    }

    /** Returns the key's name, range, default and help. */
    public Parameter parameter() {
        return parameter;
    }

    /** Returns the kind of the key's values. */
    public Kind kind() {
        return kind;
    }

    /** Returns the names of a choice's values; empty for a number. */
    public List<String> choices() {
        return choices;
    }

    /** Returns the values allowed, in words. */
    public String allowed() {
        return kind == Kind.CHOICE
                ? "one of " + String.join(", ", choices)
                : parameter.allowed() + (this == EPISODES ? ", or auto" : "");
    }

    /** Returns the variable that sets this key for everyone. */
    public Variable all() {
        return player(0);
    }

    /** Returns the variable that sets this key for one player, counted from 1. */
    public Variable player(int number) {
        return new Variable(this, number);
    }

    /** Returns whether the key can be set for one player. */
    public boolean isPerPlayer() {
        return kind == Kind.PER_PLAYER || isOwn();
    }

    /** Returns whether the key is a setting of the learner that each player can have for themselves, as in {@link Learner.Own}. */
    boolean isOwn() {
        return this == TEMPERATURE || this == FINAL_TEMPERATURE || this == RATE_K;
    }

    /** Returns whether this value of the key means that each run chooses its own number of episodes. */
    public boolean isAuto(double value) {
        return this == EPISODES && value == AUTO;
    }

    /**
     * Returns whether a study must be checked at the key's lowest value as well as its highest. That is so where a low value or a
     * list's length can conflict with another setting, or can make a learner lock onto its first arm.
     */
    boolean isCoupled() {
        return isPerPlayer()
                || kind == Kind.CHOICE
                || EnumSet.of(PLAYERS, INITIAL_Q, EPISODES).contains(this);
    }

    /** Returns the key's value in a scenario: one number, or one a player. */
    public double[] of(Scenario scenario) {
        return reader.apply(scenario);
    }

    /** Returns the key's value in a row of results, just as {@link #of(Scenario)} gives it for that row's scenario. */
    public double[] of(Row row) {
        if (this == SEED) {
            return Setting.seed(Rows.seed(row)).values();
        }
        if (this == EPISODES && row.get(StandardColumns.AUTO_EPISODES)) {
            return new double[] {AUTO};
        }
        if (kind == Kind.CHOICE) {
            return new double[] {choices.indexOf(row.text(toString()))};
        }
        double[] values = row.numbers(toString());
        return isOwn() && values.length > 1 && playersLearnAlike(row) ? new double[] {values[0]} : values;
    }

    private static boolean playersLearnAlike(Row row) {
        for (Key key : List.of(TEMPERATURE, FINAL_TEMPERATURE, RATE_K)) {
            double[] values = row.numbers(key.toString());
            if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return parameter.name();
    }
}
