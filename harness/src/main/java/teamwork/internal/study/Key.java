package teamwork.internal.study;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Parameter;
import teamwork.game.Player;
import teamwork.internal.text.Numbers;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** The parameters a study can set. Keys, flags, CSV columns and results columns all derive from this list. */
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
    TEMPERATURE(Learner.TEMPERATURE, Kind.REAL, s -> s.learner().temperature()),
    FINAL_TEMPERATURE(Learner.FINAL_TEMPERATURE, Kind.REAL, s -> s.learner().finalTemperature()),
    RATE_K(Learner.RATE_K, Kind.REAL, s -> s.learner().rateK()),
    INITIAL_Q(Learner.INITIAL_Q, Kind.REAL, s -> s.learner().initialQ()),
    ARMS(Learner.ARMS, Kind.WHOLE, s -> s.learner().arms()),
    EPISODES(Learner.EPISODES, Kind.WHOLE, s -> s.learner().episodes()),
    REPLICATES(Run.REPLICATES, Kind.WHOLE, Scenario::replicates),
    SEED(Run.SEED, Kind.WHOLE, s -> (double) s.seed());

    /** What a key's values are. All are held as doubles; a choice by its place in {@link #choices()}. */
    public enum Kind {
        PER_PLAYER,
        REAL,
        WHOLE,
        CHOICE
    }

    @SuppressWarnings("ImmutableEnumChecker") // A parameter is immutable.
    private final Parameter parameter;

    private final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> choices;

    @SuppressWarnings("ImmutableEnumChecker") // The readers have no state.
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

    /** The keys that make a game, as against a learner or a run. */
    public static Set<Key> ofGame() {
        return EnumSet.range(EXPERTISE, MAX_GRADE);
    }

    public Parameter parameter() {
        return parameter;
    }

    public Kind kind() {
        return kind;
    }

    public List<String> choices() {
        return choices;
    }

    public String allowed() {
        return kind == Kind.CHOICE ? "one of " + String.join(", ", choices) : parameter.allowed();
    }

    /** The key's value in a scenario: one number, or one a player. */
    public double[] of(Scenario scenario) {
        return reader.apply(scenario);
    }

    /** A value as files hold it: a word, a long or a double. */
    public Object written(double value) {
        return switch (kind) {
            case CHOICE -> choices.get((int) value);
            case WHOLE -> Long.valueOf((long) value);
            case REAL, PER_PLAYER -> Double.valueOf(value);
        };
    }

    public String text(double value) {
        return kind == Kind.CHOICE ? choices.get((int) value) : Numbers.brief(value);
    }

    @Override
    public String toString() {
        return parameter.name();
    }
}
