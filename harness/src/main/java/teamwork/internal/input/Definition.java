package teamwork.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.PhaseRows;
import teamwork.experiment.internal.axes.PhaseAxes;
import teamwork.internal.text.Numbers;

/** A study as its manifest holds it: shaped as a study file, with flags applied and defaults filled in. */
public record Definition(Map<String, Object> json) {
    /** The table {@code games} has this key if any cell of the list is a formula. */
    static final String HAS_FORMULAS = "has_formulas";

    private static final List<String> PARTS = List.of("sweep", "sample", "games");

    /** The variables that differ from game to game, each {@linkplain #inRows as rows hold it}. */
    public List<Variable> varied() {
        return variedAsSet().stream().map(this::inRows).toList();
    }

    /** Returns the variable that has an axis's value in every row of a run. */
    public Variable inRows(Variable axis) {
        if (phases() == 1) {
            return axis;
        }
        List<Variable> set = Stream.concat(variedNames().stream(), json.keySet().stream())
                .flatMap(name -> Variable.named(name).stream())
                .toList();
        return PhaseAxes.inRows(axis, set, turnovers());
    }

    /** The number of phases of each run, with the first. */
    public int phases() {
        return json.get(Phases.NAME) instanceof List<?> later ? later.size() + 1 : 1;
    }

    /** Who comes and goes at the start of each later phase. */
    public List<Turnover> turnovers() {
        return new Phases(StudyFile.of("the manifest", json).phases, "the manifest").turnovers;
    }

    private List<Variable> variedAsSet() {
        return variedNames().stream()
                .flatMap(name -> Variable.named(name).stream())
                .toList();
    }

    /** The names of the axes and of a list's columns, whether or not they are variables. */
    public List<String> variedNames() {
        return PARTS.stream()
                .map(this::part)
                .flatMap(table ->
                        table.get("columns") instanceof List<?> columns ? columns.stream() : table.keySet().stream())
                .map(Object::toString)
                .toList();
    }

    /** The formulas that hold in every game. What they give is not {@link #varied}, since it follows from what is. */
    public Map<Variable, String> formulas() {
        Map<Variable, String> formulas = new LinkedHashMap<>();
        json.forEach((name, value) -> Variable.named(name)
                .filter(variable -> FormulaText.isOne(variable, value))
                .ifPresent(variable -> formulas.put(variable, value.toString())));
        return formulas;
    }

    /** Whether any game has a formula. */
    public boolean hasFormulas() {
        return !formulas().isEmpty() || part("games").containsKey(HAS_FORMULAS);
    }

    /** The sampled variables of which each player has their own value, as rows hold them. */
    public List<Variable> populations() {
        return part("sample").entrySet().stream()
                .filter(entry -> entry.getValue() instanceof Map<?, ?> range && range.containsKey(Axes.EACH_PLAYER))
                .flatMap(entry -> Variable.named(entry.getKey().toString()).stream())
                .map(this::inRows)
                .toList();
    }

    /** The axes of the table {@code sweep}, the slowest first. */
    public Map<Variable, Axis> sweep() {
        Map<Variable, Axis> axes = new LinkedHashMap<>();
        part("sweep").forEach((name, values) -> Variable.named(name.toString()).ifPresent(variable -> {
            Assignment given = new Assignment(name.toString(), values, "the manifest");
            axes.put(inRows(variable), Axes.of(variable, given).axis());
        }));
        return axes;
    }

    /** The table {@code sweep}, {@code sample} or {@code games}; empty if the study has none. */
    public Map<?, ?> part(String name) {
        return json.get(name) instanceof Map<?, ?> table ? table : Map.of();
    }

    /** Whether the study sets the size of all its teams alike. One player's expertise can vary without changing that size. */
    public boolean hasOneTeamSize() {
        return !formulas().containsKey(Key.PLAYERS.all())
                && varied().stream()
                        .noneMatch(variable -> variable.key() == Key.PLAYERS
                                || (variable.key() == Key.EXPERTISE && (variable.player() == 0 || isList())));
    }

    /** Whether every run chooses its own length. */
    public boolean isAuto() {
        return Values.written(Key.EPISODES, Key.AUTO).equals(json.get(Key.EPISODES.toString()));
    }

    /** Whether the study is a list of games. A manifest keeps only a digest of the rows, so a list cannot be read back. */
    public boolean isList() {
        return json.containsKey("games");
    }

    /** If {@code fixed}, each fixed key's value. Otherwise each axis, under a name such as {@code sweep.rho}. */
    public Map<String, Object> flat(boolean fixed) {
        Map<String, Object> flat = new LinkedHashMap<>();
        json.forEach((key, value) -> {
            if (value instanceof Map<?, ?> table && !fixed) {
                table.forEach((name, axis) -> flat.put(key + "." + name, axis));
            } else if (fixed && !(value instanceof Map)) {
                flat.put(key, value);
            }
        });
        return flat;
    }

    /** A value of {@link #flat}, without what is at its default. */
    public static String shown(Object value) {
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .filter(entry ->
                            !entry.getValue().equals(false) && !entry.getValue().equals(List.of()))
                    .map(entry -> entry.getKey() + "=" + shown(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Definition::shown).toList().toString();
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    /** The row's name and game, and those learner settings that vary in this study. */
    public String describe(Row row) {
        return describe(row, (key, value) -> key + " " + value);
    }

    /** Returns the same facts, with each key and the text of its value put into words by {@code wording}. */
    public String describe(Row row, BiFunction<Key, String, String> wording) {
        return Values.describe(Scenario.of(row), wording)
                + varied().stream()
                        .map(Variable::key)
                        .distinct()
                        .filter(key -> !Key.ofGame().contains(key))
                        .map(key -> "; "
                                + wording.apply(
                                        key,
                                        key == Key.SEED
                                                ? row.text(Key.SEED.toString())
                                                : Numbers.list(key.of(row), value -> Values.text(key, value))))
                        .collect(Collectors.joining())
                + describePhase(row);
    }

    /** The row's own parameters are those of its phase, so the axes of the other phases are needed to tell its run from others. */
    private String describePhase(Row row) {
        if (phases() == 1) {
            return "";
        }
        int phase = PhaseRows.phase(row);
        String others = varied().stream()
                .filter(variable -> variable.hasPhase() && variable.phase() != phase)
                .map(variable -> "; " + variable + " "
                        + (variable.key().kind() == Key.Kind.CHOICE
                                ? row.text(variable.toString())
                                : Numbers.list(row.numbers(variable.toString()), Numbers::brief)))
                .collect(Collectors.joining());
        return others + "; phase " + phase;
    }
}
