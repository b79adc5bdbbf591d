package teamwork.internal.render.text;

import static teamwork.experiment.StandardColumns.EXPERTISE_RANGE;
import static teamwork.experiment.StandardColumns.MEAN_EXPERTISE;
import static teamwork.experiment.StandardColumns.REGIME;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Variation;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Variable;
import teamwork.game.Regime;
import teamwork.game.TaskType;
import teamwork.internal.input.ParameterLabels;
import teamwork.internal.input.Values;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** Parameters, columns and their values in the words that pages and figures use, with their units. */
public final class Words {
    /** A player of expertise 1 does one unit of work in one unit of time. */
    private static final String WORK = "units of work";

    public static final String OUTCOME_AXIS = "team outcome (" + WORK + ")";

    public static final String EPISODE_AXIS = "time spent learning (episodes)";

    /** A longer list of parameters is counted and not named. */
    private static final int MOST_NAMED = 6;

    private static final Set<Key> GREEK = Set.of(Key.RHO, Key.ALPHA, Key.EPSILON);

    private Words() {}

    /** Returns what a parameter is called, such as "pass mark". */
    public static String name(Key key) {
        return ParameterLabels.of(key);
    }

    public static String name(Variable variable) {
        return name(variable.key())
                + (variable.player() == 0 ? "" : " of player " + variable.player())
                + (variable.hasPhase() ? " in phase " + variable.phase() : "");
    }

    public static String name(RowFactor factor) {
        if (factor.isName()) {
            return "game";
        }
        return factor.variable().map(Words::name).orElse(factor.toString().replace('_', ' '));
    }

    /** Returns a factor's name as a sentence needs it: "the pass mark", but "rho". */
    public static String the(RowFactor factor) {
        boolean isLetter = factor.variable()
                .filter(one -> one.player() == 0 && GREEK.contains(one.key()))
                .isPresent();
        return (isLetter ? "" : "the ") + name(factor);
    }

    /** Returns what one level of a factor is called after "each", such as "pass mark" or "value of rho". */
    public static String each(RowFactor factor) {
        boolean isWordy = factor.variable().isEmpty() || factor.is(Key.RHO) || factor.is(Key.EXPERTISE);
        return (isWordy ? "value of " : "") + name(factor);
    }

    /** Returns the parameters that vary and are not among those shown; empty if there are none. */
    public static String others(List<RowFactor> shown, List<Variation> varied) {
        List<String> names = shown.stream().map(Words::name).toList();
        List<String> others = varied.stream()
                .map(variation -> name(variation.factor()))
                .filter(name -> !names.contains(name))
                .toList();
        return others.size() > MOST_NAMED ? others.size() + " other parameters" : list(others);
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
        // On an axis, "grade" alone would name the column that holds a team's grade.
        return variable.equals(Key.EVALUATION.all()) ? "kind of grade" : withUnit(name(variable), unit(variable.key()));
    }

    public static String axis(RowFactor factor) {
        boolean isExpertise =
                List.of(MEAN_EXPERTISE.name(), EXPERTISE_RANGE.name()).contains(factor.toString());
        String axis = factor.variable()
                .map(Words::axis)
                .orElse(withUnit(name(factor), isExpertise ? unit(Key.EXPERTISE) : ""));
        return factor.isBinned() ? axis + ", in bins" : axis;
    }

    /** Returns what a quantity is called, such as "effort of player 2". */
    public static String name(Quantity quantity, Source results) {
        Column column = Quantities.column(quantity, results);
        for (Regime regime : Regime.values()) {
            if (column.name().equals(StandardColumns.isIn(regime).name())) {
                return "share of runs where " + regime.words();
            }
            if (column.name().equals(StandardColumns.isPredictedIn(regime).name())) {
                return "predicted share of games where " + regime.words();
            }
        }
        String name = column.description()
                .label()
                .replace("outcome", "team outcome")
                .replace("team effort", "effort per player")
                .replace("worker effort", "effort per worker")
                .replace("workers", "number of workers");
        return column.shape().isEmpty() ? name : name + " of player " + (quantity.item() + 1);
    }

    /** Returns the name of a quantity's axis, in the unit of {@link Display#scale}. */
    public static String axis(Quantity quantity, Source results) {
        String name = name(quantity, results);
        return withUnit(
                name,
                switch (Quantities.column(quantity, results).description().unit()) {
                    case PLAIN -> name.contains("outcome") ? WORK : "";
                    case PERCENT -> name.contains("effort") ? "% of the turn" : "%";
                    case POINTS -> "percentage points";
                });
    }

    /** Returns a game's parameters, such as "expertise 0.3, 0.8; rho −10 (conjunctive); pass mark 5". */
    public static String game(Scenario scenario) {
        return Values.describe(scenario, (key, value) -> settingOf(scenario, key, value));
    }

    /** Returns the parameters of a row's game, and those settings of its learners that the study varies. */
    public static String game(Results results, Row row) {
        Scenario scenario = Scenario.of(row);
        return results.plan().study().describe(row, (key, value) -> settingOf(scenario, key, value));
    }

    private static String settingOf(Scenario scenario, Key key, String value) {
        if (key == Key.RHO) {
            return withUnit(
                    "rho " + Numerals.withMinus(value),
                    Names.text(scenario.game().taskType()));
        }
        return setting(key.all(), key.kind() == Key.Kind.CHOICE ? value : Numerals.withMinus(value));
    }

    /** Returns a value of rho with its type of task, such as "rho −10 (conjunctive)". */
    public static String rho(double rho) {
        return "rho " + withTask(rho);
    }

    /** Returns such as "−10 (conjunctive)". */
    public static String withTask(double rho) {
        return withUnit(Numerals.number(rho), Names.text(TaskType.of(rho, true)));
    }

    /** Returns a level with the name of its factor, such as "pass mark 5". A game's name stands alone. */
    public static String level(RowFactor factor, Level level) {
        if (factor.is(Key.RHO)) {
            return setting(factor.variable().orElseThrow(), withTask(level.number()));
        }
        if (factor.isName() || factor.toString().equals(REGIME.name())) {
            return value(factor, level);
        }
        if (factor.column().isPresent() && !level.text().isEmpty()) {
            return name(factor) + ": " + value(factor, level);
        }
        String value = level.numbers().size() > 1 ? "(" + value(factor, level) + ")" : value(factor, level);
        return factor.variable().map(variable -> setting(variable, value)).orElse(name(factor) + " " + value);
    }

    /** Returns a level with the name of its factor. Among teams, one of equal players is such as "expertise 0.5 each". */
    public static String level(Variation variation, Level level) {
        return level(variation.factor(), level) + (isTeamOfEquals(variation, level) ? " each" : "");
    }

    /** Returns a level alone. Among teams, it is such as "(0.2, 1)" or "0.5 each". */
    public static String value(Variation variation, Level level) {
        RowFactor factor = variation.factor();
        if (level.numbers().size() > 1) {
            return "(" + value(factor, level) + ")";
        }
        return value(factor, level) + (isTeamOfEquals(variation, level) ? " each" : "");
    }

    private static boolean isTeamOfEquals(Variation variation, Level level) {
        boolean isOfPlayers = variation
                .factor()
                .variable()
                .filter(one -> one.key().isPerPlayer())
                .isPresent();
        return isOfPlayers && !variation.isNumeric() && level.numbers().size() == 1;
    }

    /** Returns a parameter with its value, such as "pass mark 5", "step grade" or "alpha 3 for player 2". */
    public static String setting(Variable variable, String value) {
        if (variable.key().kind() == Key.Kind.CHOICE) {
            return value + " " + name(variable);
        }
        return name(variable.key()) + " " + value + (variable.player() == 0 ? "" : " for player " + variable.player())
                + (variable.hasPhase() ? " in phase " + variable.phase() : "");
    }

    /** Returns a level alone, as on an axis. A game's name stays as it is. */
    public static String value(RowFactor factor, Level level) {
        if (factor.isName() || level.numbers().isEmpty()) {
            return Names.text(level);
        }
        for (Regime regime : Regime.values()) {
            if (level.text().equals(regime.toString())) {
                return regime.words();
            }
        }
        return switch (level.text()) {
            case "" ->
                Numerals.team(level.numbers().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
            case "true" -> "yes";
            case "false" -> "no";
            default -> level.text().replace('_', '-');
        };
    }

    /** Returns a level as a figure's CSV file has it, where a team is such as "0.2 1". */
    public static String inFiles(Level level) {
        return level.numbers().size() > 1 ? level.toString() : Names.text(level);
    }

    /** Returns what each point of a figure averages, from the number of runs behind each. */
    public static String meanOf(LongSummaryStatistics runs) {
        String most = runs.getMin() < runs.getMax() ? " to " + Numbers.count(runs.getMax()) : "";
        return runs.getMax() == 1
                ? "in a single run"
                : "as the mean of " + Numbers.count(runs.getMin()) + most + " runs";
    }

    /** Returns such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
