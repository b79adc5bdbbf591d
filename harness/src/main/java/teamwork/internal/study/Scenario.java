package teamwork.internal.study;

import java.util.Arrays;
import java.util.StringJoiner;
import teamwork.game.Game;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** One game of a study, with all that its runs need. The name is empty unless a CSV list gives one. */
public record Scenario(Game game, Schedule schedule, Learner learner, long seed, int replicates, String name) {
    public Run run(int replicate) {
        return new Run(game, learner, seed, replicate);
    }

    /** The name, the team, rho and the mark, and whatever else of the game is not at its default. */
    public String describe() {
        StringJoiner text = new StringJoiner("; ", name.isEmpty() ? "" : Table.printable(name) + ": ", "");
        for (Key key : Key.ofGame()) {
            double[] values = key.of(this);
            boolean same = Arrays.stream(values).allMatch(value -> value == values[0]);
            boolean usual = same && values[0] == key.parameter().defaultValue().orElse(Double.NaN);
            if (key == Key.EXPERTISE && same && values.length > 2) {
                text.add(values.length + " players of expertise " + key.text(values[0]));
            } else if (key == Key.RHO || key == Key.THRESHOLD || (key != Key.PLAYERS && !usual)) {
                text.add(key + " "
                        + (same && key != Key.EXPERTISE ? key.text(values[0]) : Numbers.list(values, key::text)));
            }
        }
        return text.toString();
    }
}
