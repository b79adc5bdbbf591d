package teamwork.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teamwork.experiment.internal.axes.PhaseAxes;
import teamwork.experiment.internal.axes.Points;
import teamwork.experiment.internal.axes.ScenarioBuilder;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/**
 * A sequence of games, and of their runs. It is either a list, or the product of some axes, the last of which varies fastest.
 * A game is built only when it is asked for. A study is immutable, and all its games are checked when it is made, however many
 * there are.
 */
public final class Study {
    /** The most runs that a study may have. */
    public static final long MOST_RUNS = 1_000_000_000_000L;

    /** What differs between a product and a list. */
    private sealed interface Games {
        long count();

        Scenario scenario(long game);

        long firstRun(long game);

        long gameOf(long run);
    }

    /** Every combination of the axes' points. All the games have the same number of replicates. */
    private record Product(
            List<Setting> fixed,
            List<Axis> axes,
            List<Turnover> turnovers,
            boolean scheduleIsSwept,
            long count,
            int replicates)
            implements Games {
        @Override
        public Scenario scenario(long game) {
            return new ScenarioBuilder(turnovers)
                    .set(fixed)
                    .set(Points.ofProduct(axes, game))
                    .scenario("", scheduleIsSwept);
        }

        @Override
        public long firstRun(long game) {
            return game * replicates;
        }

        @Override
        public long gameOf(long run) {
            return run / replicates;
        }
    }

    /** Games that are given one by one. {@code firstRuns} holds each game's first run, and then the number of runs. */
    private record Listed(IntFunction<Scenario> list, long[] firstRuns) implements Games {
        @Override
        public long count() {
            return firstRuns.length - 1L;
        }

        @Override
        public Scenario scenario(long game) {
            return list.apply((int) game);
        }

        @Override
        public long firstRun(long game) {
            return firstRuns[(int) game];
        }

        @Override
        public long gameOf(long run) {
            int found = Arrays.binarySearch(firstRuns, run);
            if (found >= 0) {
                return found;
            }
            int nextGame = -found - 1;
            return nextGame - 1L;
        }
    }

    private final Games games;
    private final Bounds bounds;

    private Study(Games games, Bounds bounds) {
        this.games = games;
        this.bounds = bounds;
    }

    /** Returns the study of one game, with the default learner. */
    public static Study of(Game game) {
        Scenario scenario = new Scenario("", Schedule.ANNEALED, new Run(game, Learner.of(Schedule.ANNEALED), 1, 0), 1);
        // The list of expertise alone sets the team's size, so that a later axis of teams can change it.
        List<Setting> fixed = new ArrayList<>();
        fixed.add(new Setting(Key.EXPERTISE.all(), Key.EXPERTISE.of(scenario)));
        for (Key key : Key.ofGame()) {
            if (key != Key.EXPERTISE && key != Key.PLAYERS) {
                fixed.add(ScenarioBuilder.settingOf(scenario, key));
            }
        }
        return of(fixed, List.of());
    }

    /**
     * Returns the product of some axes, with these settings and otherwise the defaults. An axis replaces a fixed setting
     * of its variable.
     *
     * @throws IllegalArgumentException if any of its games would be invalid, or two axes vary the same variable
     */
    public static Study of(List<Setting> fixed, List<Axis> axes) {
        return of(fixed, axes, List.of());
    }

    /**
     * Returns such a product whose runs have a later phase for each turnover. A setting or an axis belongs to the {@linkplain
     * Variable#phase phase of its variable}.
     *
     * @since 2.0.0
     */
    public static Study of(List<Setting> fixed, List<Axis> axes, List<Turnover> turnovers) {
        checkVariables(axes);
        boolean scheduleIsSwept = axes.stream().anyMatch(axis -> axis.size() > 1 && varies(axis, Key.SCHEDULE));
        Bounds bounds = Corners.check(fixed, axes, turnovers, scheduleIsSwept);
        Scenario first = new ScenarioBuilder(turnovers)
                .set(fixed)
                .set(Points.ofProduct(axes, 0))
                .scenario("", scheduleIsSwept);
        // The count is a double until it is checked, since it could overflow a long.
        double count = 1;
        for (Axis axis : axes) {
            count *= (double) axis.size();
        }
        checkSize(count * first.replicates());
        return new Study(
                new Product(
                        List.copyOf(fixed),
                        List.copyOf(axes),
                        List.copyOf(turnovers),
                        scheduleIsSwept,
                        (long) count,
                        first.replicates()),
                bounds.withPhaseAxes(phaseAxes(fixed, axes, turnovers)));
    }

    private static List<Variable> phaseAxes(List<Setting> fixed, List<Axis> axes, List<Turnover> turnovers) {
        List<Variable> varied =
                axes.stream().flatMap(axis -> variables(axis).stream()).toList();
        List<Variable> set = Stream.concat(varied.stream(), fixed.stream().map(Setting::variable))
                .toList();
        return varied.stream()
                .map(axis -> PhaseAxes.inRows(axis, set, turnovers))
                .filter(Variable::hasPhase)
                .toList();
    }

    /** Returns the study of a list of games. The function is asked for each game more than once, and from any thread. */
    public static Study of(int games, IntFunction<Scenario> list) {
        if (games < 0) {
            throw new IllegalArgumentException("games is " + games + ", but must be 0 or more");
        }
        long[] firstRuns = new long[games + 1];
        Bounds bounds = Bounds.NONE;
        for (int game = 0; game < games; game++) {
            Scenario scenario = list.apply(game);
            if (game > 0 && scenario.phases() != bounds.phases()) {
                throw new IllegalArgumentException("game " + game + " has " + scenario.phases()
                        + " phases, but those before it have " + bounds.phases());
            }
            bounds = bounds.with(scenario);
            firstRuns[game + 1] = firstRuns[game] + scenario.replicates();
        }
        checkSize((double) firstRuns[games]);
        return new Study(new Listed(list, firstRuns), bounds);
    }

    /**
     * Returns this study with a last axis of these values.
     *
     * @throws IllegalArgumentException if the key is on an axis already
     */
    public Study over(Key key, double... values) {
        return over(key.all(), values);
    }

    /**
     * Returns this study with a last axis of one player's values, or of those of a later phase.
     *
     * @since 2.0.0
     */
    public Study over(Variable variable, double... values) {
        return over(Axis.of(Arrays.stream(values)
                .mapToObj(value -> new Setting(variable, value))
                .toList()));
    }

    /**
     * Returns this study with one more phase at the end of each run. It has the parameters of the phase before, but for these
     * settings. An axis in it comes from {@link #over(Variable, double...)} and {@link Variable#inPhase}.
     *
     * @since 2.0.0
     */
    public Study then(Turnover turnover, Setting... changes) {
        List<Turnover> turnovers = new ArrayList<>(product().turnovers);
        turnovers.add(turnover);
        List<Setting> fixed = new ArrayList<>(product().fixed);
        for (Setting change : changes) {
            fixed.add(change.inPhase(turnovers.size()));
        }
        return of(fixed, axes(), turnovers);
    }

    /**
     * Returns this study with a column for each of these variables, which has its value in one phase in every row of a run. A
     * product finds such variables among its axes, but a list of games must be told them.
     *
     * @since 2.0.0
     */
    public Study withPhaseAxes(List<Variable> variables) {
        for (Variable variable : variables) {
            if (!variable.hasPhase() || variable.phase() >= bounds.phases()) {
                throw new IllegalArgumentException(variable + " names no phase of the study");
            }
        }
        return new Study(games, bounds.withPhaseAxes(variables));
    }

    /**
     * Refuses phases, for work that knows only of runs on one game.
     *
     * @param work what the message calls that work
     * @throws IllegalArgumentException if the runs have several phases
     * @since 2.0.0
     */
    public void requireOnePhase(String work) {
        if (bounds.phases() > 1) {
            throw new IllegalArgumentException("the study has phases, but " + work + " takes none");
        }
    }

    /**
     * Returns this study with a last axis.
     *
     * @throws IllegalArgumentException if what it varies is on an axis already
     */
    public Study over(Axis axis) {
        List<Axis> axes = new ArrayList<>(axes());
        axes.add(axis);
        return of(product().fixed, axes, product().turnovers);
    }

    /**
     * Returns this study with a key set to one value, or one a player.
     *
     * @throws IllegalArgumentException if the key is on an axis, which would override the value
     */
    public Study with(Key key, double... values) {
        return with(new Setting(key.all(), values));
    }

    /**
     * Returns this study with a key given by a {@linkplain Setting#formula formula}.
     *
     * @throws IllegalArgumentException if the key is on an axis, or the formula fails in any game
     * @since 2.0.0
     */
    public Study with(Key key, String formula) {
        return with(Setting.formula(key.all(), formula));
    }

    /**
     * Returns this study with one more setting.
     *
     * @throws IllegalArgumentException if its variable is on an axis
     * @since 2.0.0
     */
    public Study with(Setting setting) {
        if (axes().stream().anyMatch(axis -> variables(axis).contains(setting.variable()))) {
            throw new Setting.Conflict(setting.variable(), "is on an axis, so it cannot also be fixed");
        }
        List<Setting> fixed = new ArrayList<>(product().fixed);
        fixed.add(setting);
        return of(fixed, axes(), product().turnovers);
    }

    /** Returns this study with so many runs of each game. */
    public Study replicates(int count) {
        return with(Key.REPLICATES, count);
    }

    /** Returns the axes; none for a list of games. */
    public List<Axis> axes() {
        return games instanceof Product product ? product.axes : List.of();
    }

    /** Returns the number of games. */
    public long games() {
        return games.count();
    }

    /** Returns the number of runs. */
    public long runs() {
        return firstRun(games());
    }

    /** Returns one of the games, counted from 0. */
    public Scenario scenario(long game) {
        return games.scenario(Objects.checkIndex(game, games()));
    }

    /** Returns the game that has these settings in place of a point of each axis. */
    public Scenario scenario(List<Setting> point) {
        return new ScenarioBuilder(product().turnovers)
                .set(product().fixed)
                .set(point)
                .scenario("", false);
    }

    /** Returns the place of a game's first run among all the runs. */
    public long firstRun(long game) {
        return games.firstRun(game);
    }

    /** Returns the game that a run belongs to. */
    public long gameOf(long run) {
        return games.gameOf(run);
    }

    /** Returns the most that any game asks for. */
    public Bounds bounds() {
        return bounds;
    }

    private Product product() {
        if (games instanceof Product product) {
            return product;
        }
        throw new IllegalStateException("a list of games takes no more axes or settings");
    }

    private static void checkVariables(List<Axis> axes) {
        Set<Variable> varied = new HashSet<>();
        for (Axis axis : axes) {
            for (Variable variable : variables(axis)) {
                if (variable.key() == Key.REPLICATES) {
                    throw new Setting.Conflict(variable, "must be one number, and no axis");
                }
                if (!varied.add(variable)) {
                    throw new Setting.Conflict(variable, "is on two axes; put all its values on one");
                }
            }
        }
    }

    private static void checkSize(double runs) {
        if (runs > (double) MOST_RUNS) {
            throw new IllegalArgumentException("the study has more than 1,000,000,000,000 runs, which is the limit");
        }
    }

    /** Returns whether an axis varies a key for the whole team. */
    private static boolean varies(Axis axis, Key key) {
        return variables(axis).contains(key.all());
    }

    /** Returns what an axis varies. Its points may set different variables, but then its extremes set them all. */
    static Set<Variable> variables(Axis axis) {
        List<Setting> settings = new ArrayList<>(axis.point(0));
        axis.extremes().forEach(settings::addAll);
        return settings.stream().map(Setting::variable).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
