package teamwork.internal.report;

import static teamwork.experiment.StandardColumns.NAME;

import java.util.List;
import java.util.StringJoiner;
import teamwork.analysis.Factor;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Source;
import teamwork.experiment.Variable;
import teamwork.game.TaskType;
import teamwork.internal.text.Numbers;

/** Parameters, columns and their values in the words that pages and figures use, with their units. */
public final class Words {
    /** A player of expertise 1 does one unit of work in one unit of time. */
    private static final String WORK = "units of work";

    public static final String OUTCOME_AXIS = "team outcome (" + WORK + ")";

    /** In a team of more players than this, neighbours who are alike are counted and not listed. */
    private static final int MOST_LISTED = 4;

    /** From this size on, whole numbers have commas between their thousands. */
    private static final double LARGE = 10_000;

    private Words() {}

    /** Returns what a parameter is called, such as "pass mark". */
    public static String name(Key key) {
        return switch (key) {
            case PLAYERS -> "team size";
            case THRESHOLD -> "pass mark";
            case TURN -> "length of the turn";
            case EVALUATION -> "grade";
            case MAX_GRADE -> "best grade";
            case RATE_K -> "learning rate's k";
            case INITIAL_Q -> "initial Q";
            case MAX_EPISODES -> "most episodes";
            default -> key.toString().replace('_', ' ');
        };
    }

    public static String name(Variable variable) {
        return name(variable.key()) + (variable.player() == 0 ? "" : " of player " + variable.player());
    }

    public static String name(Factor factor) {
        return factor.variable().map(Words::name).orElse(factor.toString().replace('_', ' '));
    }

    /** Returns a parameter's unit or, if it is a pure number, what it stands for. Empty if the name says it all. */
    private static String unit(Key key) {
        return switch (key) {
            case EXPERTISE -> "work per unit of time";
            case WEIGHT -> "how much work counts";
            case ALPHA -> "how much free time matters";
            case LEISURE -> "enjoyed per unit of time";
            case PLAYERS -> "players";
            case RHO -> "conjunctive < 1 < disjunctive";
            case TURN -> "units of time";
            case THRESHOLD, SPACING -> WORK;
            case STEEPNESS -> "per unit of work";
            case RATE_K -> "episodes";
            case ARMS -> "efforts to choose from";
            case EPSILON -> "chance of a random arm";
            case HYSTERESIS -> "factor on learning from losses";
            case RUNGS -> "marks of the grade";
            default -> "";
        };
    }

    private static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Returns the name of a parameter's axis, such as "pass mark (units of work)". */
    public static String axis(Key key) {
        return axis(key.all());
    }

    public static String axis(Variable variable) {
        return withUnit(name(variable), unit(variable.key()));
    }

    public static String axis(Factor factor) {
        String axis = factor.variable().map(Words::axis).orElse(name(factor));
        return factor.isBinned() ? axis + ", in bins" : axis;
    }

    /** Returns what a quantity is called, such as "effort of player 2". */
    public static String name(Quantity quantity, Source results) {
        Column column = quantity.in(results);
        String name = column.description()
                .label()
                .replace("outcome", "team outcome")
                .replace("team effort", "effort per player");
        return column.shape().isEmpty() ? name : name + " of player " + (quantity.item() + 1);
    }

    /** Returns the name of a quantity's axis, in the unit of {@link Display#scale}. */
    public static String axis(Quantity quantity, Source results) {
        String name = name(quantity, results);
        return withUnit(
                name,
                switch (quantity.in(results).description().unit()) {
                    case PLAIN -> name.contains("outcome") ? WORK : "";
                    case PERCENT -> name.contains("effort") ? "% of the turn" : "%";
                    case POINTS -> "percentage points";
                });
    }

    /** Returns a value of rho with its type of task, such as "rho −10 (conjunctive)". */
    public static String rho(double rho) {
        return withUnit("rho " + number(rho), Names.text(TaskType.of(rho, true)));
    }

    /** Returns a level with the name of its factor, such as "pass mark 5". A game's name stands alone. */
    public static String level(Factor factor, Level level) {
        if (Names.is(factor, Key.RHO)) {
            return rho(level.number());
        }
        if (factor.toString().equals(NAME.name())) {
            return value(level);
        }
        return name(factor) + " " + (level.numbers().size() > 1 ? "(" + value(level) + ")" : value(level));
    }

    /** Returns a level alone, as on an axis. */
    public static String value(Level level) {
        if (!level.text().isEmpty() || level.numbers().isEmpty()) {
            return Names.text(level);
        }
        return team(level.numbers().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Returns the values of a team's players, such as "0.3, 0.8" or, for a large team, "0.3 × 5, 0.7 × 3". */
    public static String team(double... values) {
        StringJoiner team = new StringJoiner(", ");
        int first = 0;
        while (first < values.length) {
            int alike = 1;
            while (values.length > MOST_LISTED
                    && first + alike < values.length
                    && values[first + alike] == values[first]) {
                alike++;
            }
            team.add(number(values[first]) + (alike > 1 ? "\u00a0×\u00a0" + alike : ""));
            first += alike;
        }
        return team.toString();
    }

    /** Returns a number in full, as it is printed in a journal. */
    public static String number(double value) {
        boolean isLargeAndWhole = Math.abs(value) >= LARGE && Math.abs(value) < 1e15 && value == Math.rint(value);
        return withMinus(isLargeAndWhole ? Numbers.count((long) value) : Numbers.plain(value));
    }

    /** Returns a number to four significant digits. */
    static String brief(double value) {
        return value == Math.rint(value) && Double.isFinite(value) ? number(value) : withMinus(Numbers.brief(value));
    }

    /** Returns a number's text with a minus sign in place of a hyphen. */
    static String withMinus(String number) {
        return number.replace('-', '−');
    }

    /** Returns such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
