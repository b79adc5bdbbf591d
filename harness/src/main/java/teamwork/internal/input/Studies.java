package teamwork.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.Copies;
import teamwork.experiment.internal.axes.Points;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.input.table.TextFile;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Makes a study from a file, from flags, or from both. A flag replaces whatever the file says of its key. */
public final class Studies {
    /** A study, what a manifest holds of it, and what the user should know of it. */
    public record Read(Study study, Definition definition, List<String> warnings) {}

    /** The flag that makes an axis of any key. Other flags make one where a list can mean nothing else. */
    public static final String SWEEP = "--sweep";

    /** The flag that adds a phase. */
    public static final String THEN = "--then";

    private final String source;
    private final Map<Variable, Setting> fixed = new TreeMap<>(Comparator.comparingInt(Variable::phase)
            .thenComparing(Variable::key)
            .thenComparingInt(Variable::player));
    private final Set<Variable> flagged = new HashSet<>();
    private final Map<Variable, Assignment> flagAxes = new LinkedHashMap<>();

    /** Where each variable was set, for errors. */
    private final Map<Variable, String> places = new HashMap<>();

    private final Set<Variable> inFile = new HashSet<>();

    private final List<String> warnings = new ArrayList<>();

    /** The length of the runs for which the study sets none, if it is not to grow with the team. */
    private Optional<Setting> usualLength = Optional.empty();

    private Phases phases = Phases.ofFlags(List.of());

    /** Whether flags gave the phases, which then replace all that the file says of any. */
    private boolean hasPhaseFlags;

    private boolean isOnlySolved;
    private List<String> rowLabels = List.of();

    /** {@code source} names the file in errors. */
    public Studies(String source, List<Assignment> flags) {
        this.source = source;
        flags.forEach(flag -> addFlag(flag, flag.place().equals(SWEEP)));
    }

    private void addFlag(Assignment flag, boolean isSwept) {
        Variable variable = settable(flag);
        if (!flagged.add(variable)) {
            throw new BadInput(flag.place(), variable + " is set already, by " + places.get(variable));
        }
        places.put(variable, flag.place());
        if (isSwept || flag.value() instanceof Map || (flag.value() instanceof List && !variable.takesList())) {
            flagAxes.put(variable, flag);
        } else {
            fixed.put(variable, Values.setting(variable, flag.value(), flag.place()));
        }
    }

    private static Variable settable(Assignment given, String... otherNames) {
        Variable variable = Values.variable(given.name(), given.place(), "key", otherNames);
        if (variable.phase() == 0) {
            throw new BadInput(
                    given.place(),
                    variable + " is a column of results; the first phase is set by "
                            + variable.inPhase(Variable.NO_PHASE));
        }
        return variable;
    }

    /** Gives the study a later phase for the text of each {@link #THEN}. */
    public Studies withPhases(List<String> texts) {
        phases = Phases.ofFlags(texts);
        hasPhaseFlags = !texts.isEmpty();
        phases.fixed.forEach(flag -> addFlag(flag, false));
        phases.swept.forEach(flag -> addFlag(flag, true));
        return this;
    }

    /** Gives this length, whatever the team's size, to the runs for which the study sets none. */
    public Studies withUsualLength(int episodes) {
        usualLength = Optional.of(new Setting(Key.EPISODES.all(), episodes));
        return this;
    }

    /** Makes the study give no warning that concerns only runs, such as that of games that come twice. */
    public Studies onlySolved() {
        isOnlySolved = true;
        return this;
    }

    /** Names the columns of a list that label its rows. They are read as any other column is, but are ignored without a warning. */
    public Studies withRowLabels(List<String> headings) {
        rowLabels = List.copyOf(headings);
        return this;
    }

    /** The task that some flags describe, for a team that is yet to be chosen. */
    public static Scenario ofOneTask(List<Assignment> flags) {
        for (Assignment flag : flags) {
            if (!(flag.value() instanceof String) || flag.name().matches("expertise|players|.*\\d")) {
                throw new BadInput(
                        flag.place(),
                        "all teams get one task, so each parameter takes one value; expertise comes from the class list, and the number of players from --size");
            }
        }
        Assignment anyone = new Assignment(Key.EXPERTISE.toString(), 1, "");
        Studies studies = new Studies(
                "the command line",
                Stream.concat(flags.stream(), Stream.of(anyone)).toList());
        studies.fixed.forEach((variable, setting) -> {
            if (setting.rule().isPresent()) {
                throw new BadInput(
                        studies.places.getOrDefault(variable, studies.source),
                        "all teams get one task, so " + variable + " takes a number, and no formula");
            }
        });
        return studies.ofFlags().study().scenario(0);
    }

    public Read ofFlags() {
        return product(new StudyFile());
    }

    /** Reads a TOML study or a list of games. The name {@code -} stands for standard input. */
    public Read ofFile(Path file, FileOptions options) {
        if (TextFile.isStandardInput(file)) {
            return ofUnnamed(TextFile.bytes(file, Sheet.MOST_BYTES), options);
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches("(?s).*\\.(csv|tsv|txt|xlsx)")) {
            return ofList(TextFile.bytes(file, Sheet.MOST_BYTES), options);
        }
        String text = TextFile.decode(source, TextFile.bytes(file, StudyFile.MOST_BYTES), options);
        if (!name.endsWith(".toml")) {
            throw new BadInput(file, "must be a .toml study or a .csv or .xlsx list of games");
        }
        return ofToml(text);
    }

    /** Standard input has no name whose ending would tell its kind, so its content must. */
    private Read ofUnnamed(byte[] bytes, FileOptions options) {
        if (!TextFile.isWorkbook(bytes)) {
            String text = TextFile.decode(source, bytes, options);
            if (StudyFile.startsAsToml(text)) {
                TextFile.checkSize(source, bytes, StudyFile.MOST_BYTES);
                return ofToml(text);
            }
        }
        return ofList(bytes, options);
    }

    public Read ofToml(String text) {
        return product(StudyFile.parse(source, text));
    }

    public Read of(Definition definition) {
        if (definition.isList()) {
            throw new BadInput(
                    source,
                    "these results are of a list of games, and the folder keeps no copy of it; give that list again, with the same flags");
        }
        return product(StudyFile.of(source, definition.json()));
    }

    private Read ofList(byte[] bytes, FileOptions options) {
        GameList games = new GameList(source, bytes, options, variable -> !overridden(variable), rowLabels);
        games.warnings().forEach(warning -> warnings.add(source + ": " + warning));
        Map<String, Object> written = written(Stream.concat(games.variables().stream(), flagAxes.keySet().stream())
                .toList());
        if (games.variables().contains(Key.EPISODES.all())) {
            // It is the length of the rows whose cell is empty.
            usualLength.ifPresent(setting -> written.put(Key.EPISODES.toString(), Values.written(setting)));
        }
        games.sharedFormulas().forEach(formula -> written.put(formula.variable().toString(), Values.written(formula)));
        written.put("games", games.written());
        Map<String, Object> sweep = new LinkedHashMap<>();
        List<Axis> axes = axes(flagAxes, sweep);
        if (!axes.isEmpty()) {
            written.put("sweep", sweep);
        }
        double points = axes.stream().mapToDouble(axis -> (double) axis.size()).reduce(1, (a, b) -> a * b);
        if (points * games.size() > GameList.MOST_GAMES) {
            throw new BadInput(
                    source,
                    "its rows, times the values that the flags sweep, make more than "
                            + Numbers.count(GameList.MOST_GAMES, "game")
                            + ", the limit for a list; a TOML study may be larger");
        }
        int pointsPerRow = (int) points;
        Study study = BadInput.at(
                source,
                () -> Study.of(
                        games.size() * pointsPerRow,
                        game -> listed(games, game / pointsPerRow, Points.ofProduct(axes, game % pointsPerRow))));
        checkColumnsAct(games, study, pointsPerRow);
        List<Variable> phaseAxes = new Definition(written)
                .varied().stream().filter(Variable::hasPhase).toList();
        return read(study.withPhaseAxes(phaseAxes), written);
    }

    private void checkColumnsAct(GameList games, Study study, int pointsPerRow) {
        IntUnaryOperator teamSize = row -> IntStream.range(row * pointsPerRow, (row + 1) * pointsPerRow)
                .map(game -> study.scenario(game).game().size())
                .max()
                .orElseThrow();
        UnusedColumns unused = games.unusedColumns();
        Optional<String> overruled = unused.overruled(teamSize, flagged);
        if (overruled.isPresent()) {
            throw new BadInput(source, overruled.get());
        }
        if (!isOnlySolved) {
            unused.replicates().ifPresent(warning -> warnings.add(source + ": " + warning));
            games.otherDraws().ifPresent(warning -> warnings.add(source + ": " + warning));
        }
    }

    /** The game of one row of a list, at one point of the flags' axes. */
    private Scenario listed(GameList games, int row, List<Setting> point) {
        List<Setting> settings = new ArrayList<>(fixed.values());
        settings.addAll(point);
        Supplier<Scenario> scenario =
                () -> games.scenario(row, usualLength.stream().toList(), settings, phases.turnovers);
        if (!games.hasFormulas()
                && settings.stream().allMatch(setting -> setting.rule().isEmpty())) {
            return located(() -> games.place(row), scenario);
        }
        // A formula fails in one game and not in another, so the place is the game's even where a flag gave the
        // formula.
        try {
            return scenario.get();
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    games.place(row) + (point.isEmpty() ? "" : ", with " + Points.describe(point)),
                    String.valueOf(e.getMessage()));
        }
    }

    /** The study of every combination of the axes, from the file and from flags. */
    private Read product(StudyFile file) {
        if (!hasPhaseFlags) {
            phases = new Phases(file.phases, source);
            file.fixed.addAll(phases.fixed);
            file.sweep.addAll(phases.swept);
        }
        notOverridden(file.fixed, "sweep", "sample", Phases.NAME)
                .forEach((variable, given) ->
                        fixed.put(variable, Values.setting(variable, given.value(), given.place())));
        // An axis from a flag takes the place of the one that it replaces, and otherwise comes after the file's.
        Map<Variable, Assignment> swept = new LinkedHashMap<>();
        Map<Variable, Assignment> own = notOverridden(file.sweep);
        for (Assignment given : file.sweep) {
            Variable variable = Values.variable(given.name(), given.place(), "key");
            if (own.containsKey(variable) || flagAxes.containsKey(variable)) {
                swept.put(variable, given);
            }
        }
        swept.putAll(flagAxes);
        Map<Variable, Assignment> sampled = notOverridden(
                file.sample.stream()
                        .filter(given -> !given.name().equals("count"))
                        .toList(),
                "count");

        Map<String, Object> sweep = new LinkedHashMap<>();
        List<Axis> axes = axes(swept, sweep);
        Map<String, Object> written = written(Stream.concat(swept.keySet().stream(), sampled.keySet().stream())
                .toList());
        written.put("sweep", sweep);
        if (!sampled.isEmpty() || file.sample.size() == 1) {
            Assignment count = file.sample.stream()
                    .filter(given -> given.name().equals("count"))
                    .findFirst()
                    .orElseThrow(() ->
                            new BadInput(file.sample.get(0).place(), "[sample] needs count, the number of points"));
            Axes.Read sample = Axes.sample(count, sampled);
            axes.add(sample.axis());
            written.put("sample", sample.written());
            long points = sample.axis().size();
            if (Long.bitCount(points) != 1) {
                warnings.add(count.place() + ": count is " + points
                        + ", but the points of a sample cover the ranges evenly only at a power of two, such as "
                        + Long.highestOneBit(points) + " or " + 2 * Long.highestOneBit(points));
            }
        }
        List<Setting> settings =
                Stream.concat(usualLength.stream(), fixed.values().stream()).toList();
        return read(located(() -> source, () -> Study.of(settings, axes, phases.turnovers)), written);
    }

    private List<Axis> axes(Map<Variable, Assignment> swept, Map<String, Object> written) {
        List<Axis> axes = new ArrayList<>();
        swept.forEach((variable, given) -> {
            Axes.Read read = Axes.of(variable, given);
            axes.add(read.axis());
            written.put(variable.toString(), read.written());
        });
        return axes;
    }

    private Read read(Study study, Map<String, Object> written) {
        List<Copies.Copy> copies = isOnlySolved ? List.of() : Copies.in(study);
        for (Copies.Copy copy : copies) {
            warnings.add(source + ": " + copy.reason() + ", so game " + copy.copy()
                    + relation(copy, study) + copy.original() + " ("
                    + Values.describe(study.scenario(copy.original()))
                    + "); copies keep their rows, but count once in every statistic");
        }
        return new Read(study, new Definition(written), warnings);
    }

    private static String relation(Copies.Copy copy, Study study) {
        if (!copy.isCertain()) {
            return " may copy runs of game ";
        }
        boolean startAlike = study.scenario(copy.copy()).first().replicate()
                == study.scenario(copy.original()).first().replicate();
        return startAlike ? " is a copy of game " : " copies runs of game ";
    }

    /** Does some work, and gives any complaint of the engine the place of the setting at fault, or else {@code otherwise}. */
    private <T> T located(Supplier<String> otherwise, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            String place = e instanceof Setting.Conflict conflict ? places.get(conflict.variable()) : null;
            throw new BadInput(place == null ? otherwise.get() : place, String.valueOf(e.getMessage()));
        }
    }

    /** The file's assignments that no flag replaces. Each key may come only once in the whole file. */
    private Map<Variable, Assignment> notOverridden(List<Assignment> assignments, String... otherNames) {
        Map<Variable, Assignment> kept = new LinkedHashMap<>();
        for (Assignment given : assignments) {
            Variable variable = settable(given, otherNames);
            if (!inFile.add(variable)) {
                throw new BadInput(given.place(), variable + " is set already, at " + places.get(variable));
            }
            places.putIfAbsent(variable, given.place());
            if (!overridden(variable)) {
                kept.put(variable, given);
            }
        }
        return kept;
    }

    private boolean overridden(Variable variable) {
        return flagged.contains(variable)
                || flagged.contains(variable.ofPlayer(0))
                || (hasPhaseFlags && variable.hasPhase());
    }

    /** What a manifest holds of the keys that do not vary: their settings, else their defaults if those are fixed. */
    private Map<String, Object> written(List<Variable> varied) {
        Map<String, Object> written = new LinkedHashMap<>();
        for (Key key : Key.values()) {
            if (!varied.contains(key.all()) && key != Key.EPISODES) {
                key.parameter()
                        .defaultValue()
                        .ifPresent(value -> written.put(key.toString(), Values.written(key, value)));
            }
        }
        usualLength
                .filter(setting -> !varied.contains(setting.variable()))
                .ifPresent(setting -> written.put(Key.EPISODES.toString(), Values.written(setting)));
        fixed.forEach((variable, setting) -> written.put(variable.toString(), Values.written(setting)));
        if (!phases.turnovers.isEmpty()) {
            written.put(Phases.NAME, phases.written());
        }
        return written;
    }
}
