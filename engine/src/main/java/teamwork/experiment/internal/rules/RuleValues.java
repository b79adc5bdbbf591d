package teamwork.experiment.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import teamwork.experiment.Key;
import teamwork.experiment.Rule;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;

/**
 * Works out the rules among a game's settings, in whatever order they need each other. It goes player by player, so that
 * {@code expertise_2} can follow from {@code expertise_1}.
 */
public final class RuleValues implements GameNumbers {
    private final Map<Variable, Setting> settings = new LinkedHashMap<>();
    private final int impliedPlayers;
    private final Map<Variable, Double> known = new HashMap<>();

    /** The variables that wait for a value, each for that of the next. */
    private final List<Variable> waiting = new ArrayList<>();

    /** A later setting replaces an earlier one. {@code impliedPlayers} is the size of the team if no setting gives that. */
    public RuleValues(List<Setting> settings, int impliedPlayers) {
        settings.forEach(setting -> this.settings.put(setting.variable(), setting));
        this.impliedPlayers = impliedPlayers;
    }

    /** Returns a setting of plain numbers in place of each rule. */
    public List<Setting> workedOut() {
        return settings.values().stream()
                .filter(setting -> setting.rule().isPresent())
                .map(setting -> new Setting(setting.variable(), valuesOf(setting)))
                .toList();
    }

    private double[] valuesOf(Setting setting) {
        Variable variable = setting.variable();
        Key key = variable.key();
        if (variable.equals(Key.EXPERTISE.all()) && players() == 1 && !settings.containsKey(Key.PLAYERS.all())) {
            throw new Setting.Conflict(variable, "does not show the size of the team; set players as well");
        }
        IntStream whose =
                needsEachPlayer(setting) ? IntStream.rangeClosed(1, players()) : IntStream.of(variable.player());
        return whose.mapToDouble(player -> of(key, player)).toArray();
    }

    /** Returns whether a setting is a rule for the whole team that gives each player a value of their own. */
    public static boolean needsEachPlayer(Setting setting) {
        Variable variable = setting.variable();
        return variable.key().isPerPlayer()
                && variable.player() == 0
                && setting.rule().filter(Rule::isPersonal).isPresent();
    }

    @Override
    public double of(Key key, int player) {
        Variable variable = key.player(player);
        Setting setting = settings.getOrDefault(variable, settings.get(key.all()));
        if (setting == null) {
            return key == Key.PLAYERS
                    ? impliedPlayers
                    : key.parameter().defaultValue().orElseThrow(() -> new Setting.Conflict(variable, "is missing"));
        }
        if (setting.rule().isEmpty()) {
            return given(setting, player);
        }
        Double value = known.get(variable);
        if (value == null) {
            checkForCycle(variable, setting);
            waiting.add(variable);
            value = value(setting, player, this, player);
            waiting.remove(variable);
            known.put(variable, value);
        }
        return value;
    }

    private double given(Setting setting, int player) {
        double[] values = setting.values();
        if (values.length > 1 && player > values.length) {
            throw new Setting.Conflict(setting.variable(), "has no value for player " + player);
        }
        return values[values.length == 1 ? 0 : player - 1];
    }

    private void checkForCycle(Variable variable, Setting setting) {
        if (waiting.contains(variable)) {
            StringJoiner cycle = new StringJoiner(", which needs ", variable + " needs ", "");
            waiting.subList(waiting.indexOf(variable) + 1, waiting.size()).forEach(next -> cycle.add(next.toString()));
            throw conflict(setting, "is in a cycle: " + cycle.add(variable.toString()));
        }
    }

    /**
     * Returns the value that a setting's rule gives a player, checked against its range.
     *
     * @param numbers what the rule's names stand for
     * @param place the player's number among those
     */
    static double value(Setting setting, int player, GameNumbers numbers, int place) {
        Rule rule = setting.rule().orElseThrow();
        double value;
        try {
            value = rule.value(player, name -> numbers.named(name, place));
        } catch (NoValue e) {
            throw conflict(setting, String.valueOf(e.getMessage()));
        }
        try {
            return setting.variable().key().parameter().check(value);
        } catch (IllegalArgumentException outOfRange) {
            String whose = setting.variable().player() == player
                            || !setting.rule().orElseThrow().isPersonal()
                    ? ""
                    : " for player " + player;
            throw conflict(
                    setting,
                    Double.isFinite(value)
                            ? "is out of range" + whose + ": " + outOfRange.getMessage()
                            : "has no value" + whose + ", as after a division by 0");
        }
    }

    private static Setting.Conflict conflict(Setting setting, String cause) {
        return new Setting.Conflict(setting.variable(), "= \"" + setting.rule().orElseThrow() + "\" " + cause);
    }
}
