package teamwork.internal.render.text;

import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.TEAM_EFFORT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.game.TaskType;
import teamwork.internal.input.Values;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Finds factors, quantities and columns by the names that users type, and writes levels as text. */
public final class Names {
    /** The quantities that are shown unless the user names others. */
    private static final List<String> USUAL = namesOf(OUTCOME, TEAM_EFFORT, PASSED);

    private static final List<String> USUAL_WITHOUT_TRAINING =
            namesOf(PREDICTED_OUTCOME, PREDICTED_TEAM_EFFORT, PREDICTED_PASSED);

    /** The mean of the column {@code passed} goes by this name. */
    private static final String PASS_RATE = Quantity.of(PASSED).name();

    private Names() {}

    private static List<String> namesOf(ColumnSpec... columns) {
        return Arrays.stream(columns).map(column -> Quantity.of(column).name()).toList();
    }

    /** Returns the factors of some names, each once. */
    public static List<RowFactor> factors(Source results, List<String> typed, String flag) {
        Map<String, RowFactor> factors = new LinkedHashMap<>();
        for (String name : typed) {
            RowFactor factor = factor(results, name, flag);
            factors.putIfAbsent(factor.toString(), factor);
        }
        return List.copyOf(factors.values());
    }

    /** Returns the factor of a name, which some results must have. */
    public static RowFactor factor(Source results, String typed, String flag) {
        String name = normalised(typed);
        Optional<RowFactor> known = RowFactor.named(name);
        // Results without names read as if every name were empty.
        boolean needsColumn = known.flatMap(RowFactor::column).isPresent() && !name.equals(StandardColumns.NAME.name());
        if (needsColumn && readable(results, name).isEmpty()) {
            throw missing(results, name, flag);
        }
        Optional<Variable> ofPhase = known.flatMap(RowFactor::variable).filter(Variable::hasPhase);
        if (ofPhase.isPresent() && !holdsAxis(results, ofPhase.get())) {
            throw new BadInput(flag, "these results have no column " + name + ", as that is no axis of their study");
        }
        if (known.isEmpty()
                && BuiltInColumns.named(Quantity.named(name).column()).isPresent()) {
            throw new BadInput(
                    flag,
                    name + " cannot tell conditions apart; give a parameter, or one of "
                            + String.join(", ", columnFactors()));
        }
        return known.orElseGet(() -> RowFactor.of(Values.variable(name, flag, "key", columnFactors())));
    }

    private static boolean holdsAxis(Source results, Variable ofPhase) {
        return results.column(ofPhase.toString()).isPresent()
                || results.column(ofPhase.ofPlayer(0).toString())
                        .filter(team -> !team.shape().isEmpty())
                        .isPresent();
    }

    private static String[] columnFactors() {
        return RowFactor.COLUMNS.stream().map(ColumnSpec::name).toArray(String[]::new);
    }

    /**
     * Returns the quantities of these names, or the usual ones if there are none. The name of a per-player column stands for one
     * quantity for each player, and {@code regime} for the rate of each regime.
     */
    public static List<Quantity> quantities(Source source, List<String> typed) {
        List<String> usual = source.holds(OUTCOME) ? USUAL : USUAL_WITHOUT_TRAINING;
        Map<String, List<String>> headings = averagedHeadings(source);
        Set<String> names = new LinkedHashSet<>();
        for (String one : typed.isEmpty() ? usual : typed) {
            String name = normalised(one);
            if (headings.containsKey(name)) {
                names.addAll(headings.get(name));
            } else if (headings.values().stream().anyMatch(ofColumn -> ofColumn.contains(name))) {
                names.add(name);
            } else if (readable(source, name).isPresent()) {
                throw new BadInput("--y", name + " has no mean, as it holds words or a whole table in each run");
            } else {
                throw unknown(source, name, "--y", headings.keySet());
            }
        }
        return names.stream().map(Quantity::named).toList();
    }

    /** Returns the columns that can be averaged, each with the names of its quantities. */
    private static Map<String, List<String>> averagedHeadings(Source source) {
        List<Column> columns = source.readable();
        List<String> names = columns.stream().map(Column::name).toList();
        Map<String, List<String>> headings = new LinkedHashMap<>();
        if (source.holds(PASSED)) {
            headings.put(PASS_RATE, List.of(PASS_RATE));
        }
        for (Column column : columns) {
            List<String> flagsOfChoices = column.description().choices().stream()
                    .map(choice -> column.name() + "_" + choice)
                    .filter(names::contains)
                    .toList();
            if (!flagsOfChoices.isEmpty()) {
                headings.put(column.name(), flagsOfChoices);
            } else if (column.type() != Column.Type.TEXT && column.scope() != Column.Scope.DUMP) {
                headings.put(column.name(), headings(column));
            }
        }
        return headings;
    }

    private static List<String> headings(Column column) {
        return IntStream.range(0, (int) column.items())
                .mapToObj(column::heading)
                .toList();
    }

    /** Returns the name of a column that a filter can test, or of one player's part of such a column. */
    public static String testable(Source source, String typed, String place) {
        String name = normalised(typed).equals(PASS_RATE) ? PASSED.name() : normalised(typed);
        List<String> allowed = new ArrayList<>();
        for (Column column : source.readable()) {
            if (column.scope() != Column.Scope.DUMP) {
                if (column.name().equals(name) || headings(column).contains(name)) {
                    return name;
                }
                allowed.add(column.name());
            }
        }
        throw unknown(source, name, place, allowed);
    }

    private static Optional<Column> readable(Source source, String name) {
        return source.readable().stream()
                .filter(column -> column.name().equals(name))
                .findFirst();
    }

    /** Returns the fault of a name that is not among those allowed: it is misspelt, or these results lack what it names. */
    public static BadInput unknown(Source source, String name, String place, Collection<String> allowed) {
        Quantity quantity = Quantity.named(name);
        Optional<Column> held = readable(source, quantity.column());
        if (held.isPresent() && held.get().shape().size() == 1 && held.get().scope() != Column.Scope.DUMP) {
            return new BadInput(
                    place,
                    "these results have no " + name + ", as their largest team has "
                            + Numbers.count(held.get().items(), "player"));
        }
        boolean isLacking =
                held.isEmpty() && BuiltInColumns.named(quantity.column()).isPresent();
        return isLacking ? missing(source, name, place) : BadInput.unknown(place, "column", name, allowed);
    }

    /** Returns the fault of asking for a built-in column that these results lack. */
    private static BadInput missing(Source source, String name, String place) {
        Quantity quantity = Quantity.named(name);
        Description known =
                BuiltInColumns.named(quantity.column()).orElseThrow().description();
        if (source.holds(OUTCOME) || known.scope() == Column.Scope.GAME) {
            return new BadInput(place, "these results have no column " + name);
        }
        String twin = known.predictedTwin()
                .map(predicted -> name.equals(PASS_RATE) ? predicted : "predicted_" + name)
                .map(predicted -> "ask for " + predicted + ", or ")
                .orElse("");
        return new BadInput(
                place,
                name + " is learned, but these results were made with --no-training; " + twin
                        + "train them with run --extend --train");
    }

    /** Users may type a name as its flag is spelled, with hyphens. */
    private static String normalised(String typed) {
        return typed.strip().replace('-', '_');
    }

    /** Returns a level for people. A team whose members differ is in brackets, such as "(0.2, 1)". */
    public static String text(Level level) {
        if (!level.text().isEmpty()) {
            return Table.printable(level.text());
        }
        List<String> numbers = level.numbers().stream().map(Numbers::plain).toList();
        if (numbers.size() > 1) {
            return "(" + String.join(", ", numbers) + ")";
        }
        return numbers.isEmpty() ? "none" : numbers.get(0);
    }

    public static String text(TaskType task) {
        return task.name().toLowerCase(Locale.ROOT);
    }
}
