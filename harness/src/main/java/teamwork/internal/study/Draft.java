package teamwork.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.learning.Learner;
import teamwork.learning.Schedule;

/** Settings on their way to a scenario: fills in the defaults, and checks what no single value shows. */
final class Draft {
    private final Map<Key, Setting> forAll = new EnumMap<>(Key.class);
    private final List<Setting> forOne = new ArrayList<>();

    void set(List<Setting> settings) {
        for (Setting setting : settings) {
            if (setting.slot().player() == 0) {
                forAll.put(setting.slot().key(), setting);
            } else {
                forOne.add(setting);
            }
        }
    }

    /** Where the schedule is an axis, {@code final_temperature} is meant for the annealed runs alone. */
    Scenario scenario(String name, String place, boolean scheduleIsSwept) {
        Schedule schedule = choice(Key.SCHEDULE, Schedule.class);
        Learner usual = Learner.of(schedule);
        double first = get(Key.TEMPERATURE, usual.temperature());
        double last = schedule == Schedule.CONSTANT ? first : get(Key.FINAL_TEMPERATURE, usual.finalTemperature());
        Setting given = forAll.get(Key.FINAL_TEMPERATURE);
        if (given != null && given.values()[0] != last && !scheduleIsSwept) {
            throw BadInput.value(
                    given.place(),
                    given.slot().toString(),
                    given.written(),
                    "left out, or equal to temperature, under the constant schedule");
        }
        Learner learner =
                new Learner(first, last, get(Key.RATE_K, usual.rateK()), get(Key.INITIAL_Q), (int) get(Key.ARMS), (int)
                        get(Key.EPISODES));
        try {
            return new Scenario(game(place), schedule, learner, (long) get(Key.SEED), (int) get(Key.REPLICATES), name);
        } catch (IllegalArgumentException e) {
            throw new BadInput(place, String.valueOf(e.getMessage()));
        }
    }

    private Game game(String place) {
        int size = size();
        double[] expertise = each(Key.EXPERTISE, size);
        double[] weight = each(Key.WEIGHT, size);
        double[] alpha = each(Key.ALPHA, size);
        double[] leisure = each(Key.LEISURE, size);
        List<Player> players = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(expertise[i])) {
                throw new BadInput(
                        place,
                        (size == 1 ? "expertise" : "expertise_" + (i + 1)) + " is missing; each player needs "
                                + Key.EXPERTISE.allowed() + ", as in --expertise 0.3,0.8");
            }
            players.add(new Player(expertise[i], weight[i], alpha[i], leisure[i]));
        }
        Evaluation.Kind kind = choice(Key.EVALUATION, Evaluation.Kind.class);
        return new Game(
                players,
                get(Key.RHO),
                get(Key.TURN),
                new Evaluation(kind, get(Key.THRESHOLD), get(Key.STEEPNESS), get(Key.MAX_GRADE)));
    }

    private int size() {
        Setting expertise = forAll.get(Key.EXPERTISE);
        int size = expertise == null ? 1 : expertise.values().length;
        if (size == 1) {
            for (Setting one : forOne) {
                size = Math.max(
                        size, one.slot().key() == Key.EXPERTISE ? one.slot().player() : 1);
            }
        }
        return (int) Game.PLAYERS.check(get(Key.PLAYERS, size));
    }

    private double[] each(Key key, int size) {
        double[] values = new double[size];
        Arrays.fill(values, get(key));
        Setting all = forAll.get(key);
        if (all != null && all.values().length > 1) {
            if (all.values().length != size) {
                throw BadInput.value(
                        all.place(),
                        key.toString(),
                        all.written(),
                        "one number, or one a player: the team has " + Numbers.count(size, "player"));
            }
            values = all.values().clone();
        }
        for (Setting one : forOne) {
            if (one.slot().player() > size) {
                throw new BadInput(
                        one.place(), one.slot() + " is set, but the team has " + Numbers.count(size, "player"));
            }
            if (one.slot().key() == key) {
                values[one.slot().player() - 1] = one.values()[0];
            }
        }
        return values;
    }

    private <E extends Enum<E>> E choice(Key key, Class<E> type) {
        return Enum.valueOf(type, key.text(get(key)).toUpperCase(Locale.ROOT));
    }

    private double get(Key key) {
        return get(key, key.parameter().defaultValue().orElse(Double.NaN));
    }

    private double get(Key key, double otherwise) {
        Setting setting = forAll.get(key);
        return setting == null ? otherwise : setting.values()[0];
    }
}
