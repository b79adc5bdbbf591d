package teamwork.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** Settings on their way to a scenario: fills in the defaults, and checks what no single value shows. */
final class Settings {
    private final Map<Key, double[]> forAll = new EnumMap<>(Key.class);
    private final List<Setting> forOne = new ArrayList<>();

    /** A later setting replaces an earlier one of the same variable. */
    Settings set(List<Setting> settings) {
        for (Setting setting : settings) {
            if (setting.variable().player() == 0) {
                forAll.put(setting.variable().key(), setting.values());
            } else {
                forOne.add(setting);
            }
        }
        return this;
    }

    /** Where the schedule is an axis, {@code final_temperature} is meant for the annealed runs alone. */
    Scenario scenario(String name, boolean scheduleIsSwept) {
        Schedule schedule = choice(Key.SCHEDULE, Schedule.class);
        Game game = game();
        long seed = Setting.whole(forAll.getOrDefault(Key.SEED, new double[] {get(Key.SEED)}));
        return new Scenario(
                name,
                schedule,
                new Run(game, learner(schedule, game.size(), scheduleIsSwept), seed, 0, (int) get(Key.STREAM)),
                (int) get(Key.REPLICATES));
    }

    private Learner learner(Schedule schedule, int size, boolean scheduleIsSwept) {
        Learner usual = Learner.of(schedule);
        double[] first = each(Key.TEMPERATURE, size, usual.temperature());
        double[] last = each(
                Key.FINAL_TEMPERATURE, size, schedule == Schedule.CONSTANT ? Double.NaN : usual.finalTemperature());
        double[] rateK = each(Key.RATE_K, size, usual.rateK());
        List<Learner.Own> players = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (schedule == Schedule.CONSTANT && !scheduleIsSwept && !Double.isNaN(last[i]) && last[i] != first[i]) {
                throw new Setting.Conflict(
                        Key.FINAL_TEMPERATURE.player(last[i] == get(Key.FINAL_TEMPERATURE) ? 0 : i + 1),
                        "is " + last[i]
                                + ", but must be left out, or equal to temperature, under the constant schedule");
            }
            players.add(new Learner.Own(first[i], schedule == Schedule.CONSTANT ? first[i] : last[i], rateK[i]));
        }
        boolean auto = get(Key.EPISODES) == Key.AUTO;
        return new Learner(
                first[0],
                first[0],
                rateK[0],
                get(Key.INITIAL_Q),
                (int) get(Key.ARMS),
                auto ? usual.episodes() : (int) get(Key.EPISODES),
                choice(Key.POLICY, Policy.class),
                get(Key.EPSILON),
                get(Key.HYSTERESIS),
                auto ? (int) get(Key.MAX_EPISODES) : 0,
                players);
    }

    private Game game() {
        int size = size();
        double[] expertise = each(Key.EXPERTISE, size);
        double[] weight = each(Key.WEIGHT, size);
        double[] alpha = each(Key.ALPHA, size);
        double[] leisure = each(Key.LEISURE, size);
        List<Player> players = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(expertise[i])) {
                throw new Setting.Conflict(
                        Key.EXPERTISE.player(size == 1 ? 0 : i + 1),
                        "is missing; each player needs " + Key.EXPERTISE.allowed() + ", as in --expertise 0.3,0.8");
            }
            players.add(new Player(expertise[i], weight[i], alpha[i], leisure[i]));
        }
        Evaluation.Kind kind = choice(Key.EVALUATION, Evaluation.Kind.class);
        return new Game(
                players,
                get(Key.RHO),
                get(Key.TURN),
                new Evaluation(kind, get(Key.THRESHOLD), get(Key.STEEPNESS), get(Key.MAX_GRADE))
                        .withRungs((int) get(Key.RUNGS), get(Key.SPACING)));
    }

    private int size() {
        int size = forAll.getOrDefault(Key.EXPERTISE, new double[1]).length;
        if (size == 1) {
            for (Setting one : forOne) {
                size = Math.max(
                        size,
                        one.variable().key() == Key.EXPERTISE ? one.variable().player() : 1);
            }
        }
        return (int) Game.PLAYERS.check(get(Key.PLAYERS, size));
    }

    private double[] each(Key key, int size) {
        return each(key, size, get(key));
    }

    private double[] each(Key key, int size, double otherwise) {
        double[] values = new double[size];
        Arrays.fill(values, get(key, otherwise));
        double[] all = forAll.get(key);
        if (all != null && all.length > 1) {
            if (all.length != size) {
                throw new Setting.Conflict(
                        key.all(),
                        "is " + Arrays.toString(all) + ", but must be one number, or one a player: " + team(size));
            }
            values = all.clone();
        }
        for (Setting one : forOne) {
            if (one.variable().player() > size) {
                throw new Setting.Conflict(one.variable(), "is set, but " + team(size));
            }
            if (one.variable().key() == key) {
                values[one.variable().player() - 1] = one.values()[0];
            }
        }
        return values;
    }

    private <E extends Enum<E>> E choice(Key key, Class<E> kind) {
        return Enum.valueOf(kind, key.choices().get((int) get(key)).toUpperCase(Locale.ROOT));
    }

    private static String team(int size) {
        return "the team has " + size + (size == 1 ? " player" : " players");
    }

    private double get(Key key) {
        return get(key, key.parameter().defaultValue().orElse(Double.NaN));
    }

    private double get(Key key, double otherwise) {
        double[] values = forAll.get(key);
        return values == null ? otherwise : values[0];
    }
}
