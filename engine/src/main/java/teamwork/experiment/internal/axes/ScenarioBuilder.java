package teamwork.experiment.internal.axes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.DefaultEpisodes;
import teamwork.experiment.internal.ParameterColumns;
import teamwork.experiment.internal.rules.PhaseRules;
import teamwork.experiment.internal.rules.RuleValues;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.learning.Learner;
import teamwork.learning.Phase;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/**
 * Turns settings into a scenario, or into its game alone. It fills in the defaults, and throws {@link Setting.Conflict} where
 * settings that are each in range do not go together.
 */
public final class ScenarioBuilder {
    private final Map<Key, double[]> forTheTeam = new EnumMap<>(Key.class);
    private final List<Setting> forOnePlayer = new ArrayList<>();
    private final List<Setting> ofLaterPhases = new ArrayList<>();
    private final List<Turnover> turnovers;

    /** The settings that are rules. Among the others they stand as NaN, until {@link #game} has worked them out. */
    private final Map<Variable, Setting> rules = new LinkedHashMap<>();

    /** A builder of runs with one phase. */
    public ScenarioBuilder() {
        this(List.of());
    }

    /** A builder of runs that have a later phase for each turnover. */
    public ScenarioBuilder(List<Turnover> turnovers) {
        this.turnovers = turnovers;
    }

    /** Returns a key's setting in a scenario. A value that all players share is given once, so that the team's size can change. */
    public static Setting settingOf(Scenario scenario, Key key) {
        double[] values = key.of(scenario);
        boolean isShared = key.isPerPlayer() && Arrays.stream(values).allMatch(value -> value == values[0]);
        return isShared ? new Setting(key.all(), values[0]) : new Setting(key.all(), values);
    }

    /** Adds settings. A later one replaces an earlier one of the same variable, and one player's overrides the team's. */
    public ScenarioBuilder set(List<Setting> settings) {
        for (Setting setting : settings) {
            if (setting.variable().phase() > 0) {
                ofLaterPhases.add(setting);
                continue;
            }
            put(setting);
            if (setting.rule().isPresent()) {
                rules.put(setting.variable(), setting);
            } else if (!rules.isEmpty()) {
                rules.remove(setting.variable());
            }
        }
        return this;
    }

    private void put(Setting setting) {
        if (setting.variable().player() == 0) {
            forTheTeam.put(setting.variable().key(), setting.values());
        } else {
            forOnePlayer.add(setting);
        }
    }

    /** Returns the numbers of the game, which works out any rule when its value is asked for. */
    private RuleValues numbers() {
        List<Setting> settings = new ArrayList<>(forOnePlayer);
        for (Key key : Key.ofGame()) {
            double[] values = forTheTeam.get(key);
            if (values != null && !rules.containsKey(key.all())) {
                settings.add(new Setting(key.all(), values));
            }
        }
        settings.addAll(rules.values());
        return new RuleValues(settings, impliedSize());
    }

    /** Returns what {@link Scenario#rules} holds. */
    private List<Setting> lastingRules() {
        if (rules.isEmpty()) {
            return List.of();
        }
        Stream<Setting> ofTeam =
                rules.values().stream().filter(rule -> rule.variable().player() == 0);
        Stream<Setting> own = forOnePlayer.stream()
                .filter(setting -> rules.containsKey(setting.variable())
                        || rules.containsKey(setting.variable().key().all()));
        return Stream.concat(ofTeam, own).toList();
    }

    /**
     * Returns the scenario.
     *
     * @param scheduleIsSwept whether the schedule is an axis. A {@code final_temperature} is then meant for the annealed runs,
     *     and is no conflict in the constant ones
     */
    public Scenario scenario(String name, boolean scheduleIsSwept) {
        Schedule schedule = choice(Key.SCHEDULE, Schedule.class);
        List<Setting> lasting = lastingRules();
        Game game = game();
        Learner learner = learner(schedule, game.size(), scheduleIsSwept);
        long seed = ParameterColumns.whole(forTheTeam.getOrDefault(Key.SEED, new double[] {value(Key.SEED)}));
        Run first = new Run(game, learner, seed, 0, List.of(), laterPhases(schedule, scheduleIsSwept));
        return new Scenario(name, schedule, first, (int) value(Key.REPLICATES), lasting);
    }

    private List<Phase> laterPhases(Schedule schedule, boolean scheduleIsSwept) {
        checkPhases();
        if (turnovers.isEmpty()) {
            return List.of();
        }
        List<Phase> phases = new ArrayList<>();
        ScenarioBuilder before = this;
        List<Setting> personal = rules.values().stream()
                .filter(RuleValues::needsEachPlayer)
                .collect(Collectors.toCollection(ArrayList::new));
        personal.removeIf(rule -> rule.variable().key() == Key.EXPERTISE);
        int members = teamSize();
        for (Turnover turnover : turnovers) {
            int phase = phases.size() + 1;
            try {
                List<Integer> remaining = turnover.remainingOf(before.teamSize());
                ScenarioBuilder next = before.carriedOver(remaining, turnover.join());
                List<Setting> changes = before.workedOut(ofPhase(phase), remaining, next.teamSize());
                // Whoever joins gets a value of their own from each rule that no phase has yet replaced.
                personal.removeIf(rule ->
                        changes.stream().anyMatch(change -> change.variable().equals(rule.variable())));
                for (int place = remaining.size() + 1; place <= next.teamSize(); place++) {
                    members++;
                    for (Setting rule : personal) {
                        next.set(List.of(PhaseRules.ofNewcomer(rule, place, members)));
                    }
                }
                next.change(changes, remaining.size());
                Game game = next.game();
                phases.add(new Phase(
                        game, next.learner(schedule, game.size(), scheduleIsSwept), origins(turnover, remaining)));
                before = next;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("in phase " + phase + ", " + e.getMessage(), e);
            }
        }
        return phases;
    }

    private List<Setting> ofPhase(int phase) {
        return ofLaterPhases.stream()
                .filter(setting -> setting.variable().phase() == phase)
                .map(setting -> setting.inPhase(Variable.NO_PHASE))
                .toList();
    }

    /** Returns the next phase's settings, with their rules worked out from this phase's game. */
    private List<Setting> workedOut(List<Setting> settings, List<Integer> remaining, int players) {
        if (settings.stream().allMatch(setting -> setting.rule().isEmpty())) {
            return settings;
        }
        return settings.stream()
                .map(new PhaseRules(numbers(), remaining, players)::workedOut)
                .toList();
    }

    private void checkPhases() {
        String needsLength = "is auto, but a run with phases needs a fixed number of episodes in each";
        if (!turnovers.isEmpty() && Key.EPISODES.isAuto(value(Key.EPISODES))) {
            throw new Setting.Conflict(Key.EPISODES.all(), needsLength);
        }
        for (Setting setting : ofLaterPhases) {
            Variable variable = setting.variable();
            if (variable.phase() > turnovers.size()) {
                throw new Setting.Conflict(variable, "is set, but the study's last phase is " + turnovers.size());
            }
            if (variable.key().isAuto(setting.values()[0])) {
                throw new Setting.Conflict(variable, needsLength);
            }
        }
    }

    private static List<Integer> origins(Turnover turnover, List<Integer> remaining) {
        List<Integer> origins = new ArrayList<>();
        remaining.forEach(player -> origins.add(turnover.replace().contains(player) ? Phase.NEWCOMER : player - 1));
        turnover.join().forEach(expertise -> origins.add(Phase.NEWCOMER));
        return origins;
    }

    /** Returns these settings for the next team. Whoever joins has the values that were set for everyone, or else the defaults. */
    private ScenarioBuilder carriedOver(List<Integer> remaining, List<Double> joining) {
        int size = teamSize();
        ScenarioBuilder next = new ScenarioBuilder();
        next.forTheTeam.putAll(forTheTeam);
        next.forTheTeam.entrySet().removeIf(entry -> entry.getKey().isPerPlayer() && entry.getValue().length > 1);
        next.forTheTeam.put(Key.PLAYERS, new double[] {Game.PLAYERS.check(remaining.size() + joining.size())});
        next.forTheTeam.putIfAbsent(Key.EPISODES, new double[] {DefaultEpisodes.of(size)});
        for (Key key : Key.values()) {
            double[] values = key.isPerPlayer() ? perPlayer(key, size, Double.NaN) : new double[0];
            for (int place = 0; values.length > 0 && place < remaining.size(); place++) {
                double own = values[remaining.get(place) - 1];
                if (!Double.isNaN(own) && own != next.value(key, Double.NaN)) {
                    next.forOnePlayer.add(new Setting(key.player(place + 1), own));
                }
            }
        }
        for (int i = 0; i < joining.size(); i++) {
            next.forOnePlayer.add(new Setting(Key.EXPERTISE.player(remaining.size() + i + 1), joining.get(i)));
        }
        return next;
    }

    /**
     * What a phase sets for everyone also replaces the values that single players brought into it. One expertise for everyone spares
     * those who join, as the same phase gives them their own.
     */
    private void change(List<Setting> settings, int staying) {
        for (Setting setting : settings) {
            boolean sparesNewcomers = setting.variable().key() == Key.EXPERTISE && setting.values().length == 1;
            forOnePlayer.removeIf(own -> own.variable().key().all().equals(setting.variable())
                    && !(sparesNewcomers && own.variable().player() > staying));
        }
        set(settings);
    }

    /** Returns the game. */
    public Game game() {
        if (!rules.isEmpty()) {
            numbers().workedOut().forEach(this::put);
        }
        int size = teamSize();
        double[] expertise = perPlayer(Key.EXPERTISE, size);
        double[] weight = perPlayer(Key.WEIGHT, size);
        double[] alpha = perPlayer(Key.ALPHA, size);
        double[] leisure = perPlayer(Key.LEISURE, size);
        List<Player> players = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(expertise[i])) {
                throw new Setting.Conflict(
                        size == 1 ? Key.EXPERTISE.all() : Key.EXPERTISE.player(i + 1),
                        "is missing; each player needs " + Key.EXPERTISE.allowed() + ", as in --expertise 0.3,0.8");
            }
            players.add(new Player(expertise[i], weight[i], alpha[i], leisure[i]));
        }
        Evaluation.Kind kind = choice(Key.EVALUATION, Evaluation.Kind.class);
        Evaluation evaluation = new Evaluation(kind, value(Key.THRESHOLD), value(Key.STEEPNESS), value(Key.MAX_GRADE))
                .withRungs((int) value(Key.RUNGS), value(Key.SPACING));
        return new Game(players, value(Key.RHO), value(Key.TURN), evaluation);
    }

    /** The size is {@code players} if that is set; else the length of a list of expertise; else the last player who has one. */
    private int teamSize() {
        return (int) Game.PLAYERS.check(value(Key.PLAYERS, impliedSize()));
    }

    private int impliedSize() {
        double[] expertise = forTheTeam.get(Key.EXPERTISE);
        return expertise != null && expertise.length > 1 ? expertise.length : lastPlayerWithExpertise();
    }

    private int lastPlayerWithExpertise() {
        int last = 1;
        for (Setting setting : forOnePlayer) {
            if (setting.variable().key() == Key.EXPERTISE) {
                last = Math.max(last, setting.variable().player());
            }
        }
        return last;
    }

    private Learner learner(Schedule schedule, int size, boolean scheduleIsSwept) {
        Learner defaults = Learner.of(schedule);
        double[] temperature = perPlayer(Key.TEMPERATURE, size, defaults.temperature());
        double[] finalTemperature = schedule == Schedule.CONSTANT
                ? constantFinalTemperatures(temperature, scheduleIsSwept)
                : perPlayer(Key.FINAL_TEMPERATURE, size, defaults.finalTemperature());
        double[] rateK = perPlayer(Key.RATE_K, size, defaults.rateK());
        List<Learner.Own> players = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            players.add(new Learner.Own(temperature[i], finalTemperature[i], rateK[i]));
        }
        double episodes = value(Key.EPISODES, DefaultEpisodes.of(size));
        boolean isAuto = Key.EPISODES.isAuto(episodes);
        return new Learner(
                temperature[0],
                finalTemperature[0],
                rateK[0],
                value(Key.INITIAL_Q),
                (int) value(Key.ARMS),
                isAuto ? defaults.episodes() : (int) episodes,
                choice(Key.POLICY, Policy.class),
                value(Key.EPSILON),
                value(Key.EXPLORATION),
                value(Key.REWARD_NOISE),
                value(Key.HYSTERESIS),
                isAuto ? (int) value(Key.MAX_EPISODES) : 0,
                players);
    }

    /** Under the constant schedule each player ends at their first temperature, and no setting may say otherwise. */
    private double[] constantFinalTemperatures(double[] temperature, boolean scheduleIsSwept) {
        double[] given = perPlayer(Key.FINAL_TEMPERATURE, temperature.length, Double.NaN);
        for (int i = 0; i < given.length; i++) {
            if (!scheduleIsSwept && !Double.isNaN(given[i]) && given[i] != temperature[i]) {
                boolean isTheTeams = given[i] == value(Key.FINAL_TEMPERATURE);
                throw new Setting.Conflict(
                        isTheTeams ? Key.FINAL_TEMPERATURE.all() : Key.FINAL_TEMPERATURE.player(i + 1),
                        "is " + given[i]
                                + ", but must be left out, or equal to temperature, under the constant schedule");
            }
        }
        return temperature;
    }

    private double[] perPlayer(Key key, int size) {
        return perPlayer(key, size, value(key));
    }

    /** Returns each player's value of a key: their own if they have one, else the team's, else {@code otherwise}. */
    private double[] perPlayer(Key key, int size, double otherwise) {
        double[] values = new double[size];
        double[] given = forTheTeam.get(key);
        if (given == null || given.length == 1) {
            Arrays.fill(values, value(key, otherwise));
        } else if (given.length == size) {
            System.arraycopy(given, 0, values, 0, size);
        } else {
            throw new Setting.Conflict(
                    key.all(),
                    "is " + Arrays.toString(given) + ", but must be one number, or one a player: "
                            + describeTeam(size));
        }
        for (Setting setting : forOnePlayer) {
            if (setting.variable().player() > size) {
                throw new Setting.Conflict(setting.variable(), "is set, but " + describeTeam(size));
            }
            if (setting.variable().key() == key) {
                values[setting.variable().player() - 1] = setting.values()[0];
            }
        }
        return values;
    }

    private static String describeTeam(int size) {
        return "the team has " + size + (size == 1 ? " player" : " players");
    }

    private <E extends Enum<E>> E choice(Key key, Class<E> kind) {
        return Enum.valueOf(kind, key.choices().get((int) value(key)).toUpperCase(Locale.ROOT));
    }

    /** Returns the team's value of a key, else its default, else NaN. */
    private double value(Key key) {
        return value(key, key.parameter().defaultValue().orElse(Double.NaN));
    }

    private double value(Key key, double otherwise) {
        double[] values = forTheTeam.get(key);
        return values == null ? otherwise : values[0];
    }
}
