package teamwork.experiment.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import teamwork.experiment.Rule;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;

/**
 * Works out the rules that a later phase sets. A name stands for its value in the phase before, so there can be no cycle.
 *
 * @param before the game of the phase before
 * @param remaining the numbers that those who stay had in that phase
 * @param players the size of the team in this phase, in which newcomers come last
 */
public record PhaseRules(GameNumbers before, List<Integer> remaining, int players) {
    /** A rule that gives one player the value of the team's so-manyth member, counting those who have left. */
    private record AsMember(Rule rule, int member) implements Rule {
        @Override
        public double value(int player, ToDoubleFunction<String> numbers) {
            return rule.value(member, numbers);
        }

        @Override
        public Set<String> names() {
            return rule.names();
        }

        @Override
        public boolean isPersonal() {
            return true;
        }

        @Override
        public String toString() {
            return rule.toString();
        }
    }

    /** Returns what a rule for the whole team sets for someone who joins at a place in it, as the so-manyth member that it has had. */
    public static Setting ofNewcomer(Setting ofTeam, int place, int member) {
        return new Setting(
                ofTeam.variable().ofPlayer(place), new AsMember(ofTeam.rule().orElseThrow(), member));
    }

    /** Returns a setting in plain numbers. One that all players get is the team's, and so also that of whoever joins later. */
    public Setting workedOut(Setting setting) {
        if (setting.rule().isEmpty()) {
            return setting;
        }
        Variable variable = setting.variable();
        IntStream whose = RuleValues.needsEachPlayer(setting)
                ? IntStream.rangeClosed(1, players)
                : IntStream.of(variable.player());
        double[] values = whose.mapToDouble(player -> RuleValues.value(setting, player, before, placeBefore(player)))
                .toArray();
        boolean isShared = Arrays.stream(values).allMatch(value -> value == values[0]);
        return isShared ? new Setting(variable, values[0]) : new Setting(variable, values);
    }

    /** Whoever joins had no values of their own, so for them a name stands for what the team shared. */
    private int placeBefore(int player) {
        return player == 0 || player > remaining.size() ? 0 : remaining.get(player - 1);
    }
}
