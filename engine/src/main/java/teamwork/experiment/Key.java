package teamwork.experiment;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
    PLAYERS(Game.PLAYERS, Kind.WHOLE, s -> s.game().size()),
    RHO(Game.RHO, Kind.REAL, s -> s.game().rho()),
    TURN(Game.TURN, Kind.REAL, s -> s.game().turn()),
    EVALUATION("evaluation", "how the outcome is graded", Evaluation.Kind.values(), s -> s.game()
            .evaluation()
            .kind()),
    THRESHOLD(Evaluation.THRESHOLD, Kind.REAL, s -> s.game().evaluation().threshold()),
    STEEPNESS(Evaluation.STEEPNESS, Kind.REAL, s -> s.game().evaluation().steepness()),
    MAX_GRADE(Evaluation.MAX_GRADE, Kind.REAL, s -> s.game().evaluation().maxGrade()),
    SCHEDULE("schedule", "how the temperature moves", Schedule.values(), Scenario::schedule),
    TEMPERATURE(Learner.TEMPERATURE, Kind.REAL, List.of(), s -> s.learner().each(Learner.Own::temperature)),
    FINAL_TEMPERATURE(
            Learner.FINAL_TEMPERATURE, Kind.REAL, List.of(), s -> s.learner().each(Learner.Own::finalTemperature)),
    RATE_K(Learner.RATE_K, Kind.REAL, List.of(), s -> s.learner().each(Learner.Own::rateK)),
    INITIAL_Q(Learner.INITIAL_Q, Kind.REAL, s -> s.learner().initialQ()),
    ARMS(Learner.ARMS, Kind.WHOLE, s -> s.learner().arms()),
    EPISODES(
            Learner.EPISODES,
            Kind.WHOLE,
            s -> s.learner().isAuto() ? Key.AUTO : s.learner().episodes()),
    REPLICATES(Run.REPLICATES, Kind.WHOLE, Scenario::replicates),
    SEED(Run.SEED, Kind.WHOLE, List.of(), s -> Setting.seed(s.first().seed()).values()),
    STREAM(Run.STREAM, Kind.WHOLE, s -> s.first().stream()),
    POLICY("policy", "how arms are drawn", Policy.values(), s -> s.learner().policy()),
    EPSILON(Learner.EPSILON, Kind.REAL, s -> s.learner().epsilon()),
    HYSTERESIS(Learner.HYSTERESIS, Kind.REAL, s -> s.learner().hysteresis()),
    MAX_EPISODES(
            Learner.MAX_EPISODES,
            Kind.WHOLE,
            s -> s.learner().isAuto()
                    ? s.learner().maxEpisodes()
                    : Learner.MAX_EPISODES.defaultValue().orElseThrow()),
    RUNGS(Evaluation.RUNGS, Kind.WHOLE, s -> s.game().evaluation().rungs()),
    SPACING(Evaluation.SPACING, Kind.REAL, s -> s.game().evaluation().spacing());

    /** The value of {@link #EPISODES} with which each run chooses its own length. */
    public static final int AUTO = 0;

    /** What a key's values are. All are held as doubles; a choice by its place in {@link #choices()}. */
    public enum Kind {
        PER_PLAYER,
        REAL,
        WHOLE,
        CHOICE
    }

    private final Parameter parameter;

    private final Kind kind;

    private final List<String> choices;

    private final Function<Scenario, double[]> reader;

    Key(Parameter parameter, ToDoubleFunction<Player> read) {
        this(parameter, Kind.PER_PLAYER, List.of(), s -> s.game().players().stream()
                .mapToDouble(read)
                .toArray());
    }

    Key(Parameter parameter, Kind kind, ToDoubleFunction<Scenario> read) {
        this(parameter, kind, List.of(), s -> new double[] {read.applyAsDouble(s)});
    }

    <E extends Enum<E>> Key(String name, String help, E[] choices, Function<Scenario, E> read) {
        this(
                Parameter.whole(name, 0, choices.length - 1, help).orElse(0),
                Kind.CHOICE,
                Arrays.stream(choices)
                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                        .toList(),
                s -> new double[] {Arrays.asList(choices).indexOf(read.apply(s))});
    }

    Key(Parameter parameter, Kind kind, List<String> choices, Function<Scenario, double[]> reader) {
        this.parameter = parameter;
        this.kind = kind;
        this.choices = choices;
        this.reader = reader;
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

    /** Returns whether it came after release 1.0.0, so that its column comes after the others. */
    public boolean isLater() {
        return compareTo(SEED) > 0;
    }

    /** Returns the key's name, range, default and help. */
    public Parameter parameter() {
        return parameter;
    }

    /** Returns what its values are. */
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

    /** Returns whether it can be set for one player. */
    public boolean isPerPlayer() {
        return kind == Kind.PER_PLAYER || isOwn();
    }

    /** Whether it is one of {@link Learner.Own}, and so has one value unless teammates differ. */
    boolean isOwn() {
        return this == TEMPERATURE || this == FINAL_TEMPERATURE || this == RATE_K;
    }

    /** Returns whether this value of it stands for {@link #AUTO}. */
    public boolean isAuto(double value) {
        return this == EPISODES && value == AUTO;
    }

    /** Whether a low value, or a list's length, can conflict with another setting or make a learner lock in. */
    boolean isCoupled() {
        return isPerPlayer()
                || kind == Kind.CHOICE
                || EnumSet.of(PLAYERS, INITIAL_Q, EPISODES).contains(this);
    }

    /** Returns the value that results had in effect before there was such a key. */
    public double beforeItExisted() {
        return this == STREAM ? 1 : parameter.defaultValue().orElse(Double.NaN);
    }

    /** Returns the key's value in a scenario: one number, or one a player. */
    public double[] of(Scenario scenario) {
        return reader.apply(scenario);
    }

    /** Returns the key's value in a row of results. */
    public double[] of(Row row) {
        if (this == SEED) {
            return Setting.seed(row.block().cells(toString()).whole(row.index(), 0))
                    .values();
        }

        if (this == EPISODES && row.number(Played.AUTO) != 0) {
            return new double[] {AUTO};
        }
        double[] values =
                kind == Kind.CHOICE ? new double[] {choices.indexOf(row.text(toString()))} : row.numbers(toString());
        boolean alike = isOwn()
                && row.width(toString()) > 1
                && Stream.of(TEMPERATURE, FINAL_TEMPERATURE, RATE_K)
                        .allMatch(key -> Arrays.stream(row.numbers(key.toString()))
                                        .distinct()
                                        .count()
                                == 1);
        return alike ? new double[] {values[0]} : values;
    }

    Column column(int players) {
        return switch (kind) {
            case PER_PLAYER -> Column.of(toString(), Column.Type.REAL, players);
            case REAL -> Column.of(toString(), Column.Type.REAL);
            case WHOLE -> Column.of(toString(), Column.Type.WHOLE);
            case CHOICE ->
                Column.text(
                        toString(),
                        choices.stream().mapToInt(String::length).max().orElseThrow());
        };
    }

    void write(Cells cells, int row, double[] values) {
        if (kind == Kind.CHOICE) {
            cells.set(row, choices.get((int) values[0]));
        } else if (kind == Kind.WHOLE) {
            cells.set(row, Setting.whole(values));
        } else {
            cells.set(row, values);
        }
    }

    @Override
    public String toString() {
        return parameter.name();
    }
}
