package teamwork.internal.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.DefaultEpisodes;
import teamwork.internal.input.Assignment;
import teamwork.internal.input.FlagValues;
import teamwork.internal.input.Studies;
import teamwork.internal.input.Values;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.learning.Learner;
import teamwork.learning.Schedule;

/** A flag for every parameter, made from its {@link Key}. */
class ParameterFlags {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's text encoding, such as Shift_JIS. Unicode and windows-1252 need no flag.")
    private @Nullable String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read from an .xlsx file. Default: the first visible one that has cells.")
    private @Nullable String sheet;

    @Option(
            names = "--hidden-rows",
            paramLabel = "keep|skip",
            description =
                    "Whether to read the rows that an .xlsx file hides. Without this flag such a file is refused.")
    private FileOptions.@Nullable HiddenRows hiddenRows;

    private final Map<Variable, OptionSpec> flags = new LinkedHashMap<>();

    private final Set<Key> shown;

    private final Map<Key, String> ownDefaults;

    /** The names of the flags among the arguments, in the order typed. */
    private List<String> typed = List.of();

    /** The help lists only these keys. All are accepted, so that one study serves every command. */
    ParameterFlags(Set<Key> shown) {
        this(shown, Map.of());
    }

    /** {@code ownDefaults} says in words what this command takes for a key, where that is not the usual default. */
    ParameterFlags(Set<Key> shown, Map<Key, String> ownDefaults) {
        this.shown = shown;
        this.ownDefaults = ownDefaults;
    }

    /** Declares the flags. Those for a single player, such as {@code --alpha-3}, are too many, so only the ones typed are declared. */
    void declareFlags(CommandSpec command, String[] args) {
        typed = Arrays.stream(args)
                .filter(arg -> arg.startsWith("--"))
                .map(arg -> arg.split("=", 2)[0])
                .toList();
        Set<Variable> variables = new LinkedHashSet<>();
        if (mayListFlags(command, args)) {
            Arrays.stream(Key.values()).map(Key::all).forEach(variables::add);
        }
        for (String flag : typed) {
            String name = nameOf(flag);
            Values.refuseMistakenName(name, flag);
            Variable.named(name).ifPresent(variables::add);
        }
        variables.forEach(variable -> flags.put(variable, flagOf(variable)));
        addGroup(
                command,
                "The game (--alpha-2 and the like set one player's value; a number may be a formula, such as '3.5*players')",
                Key.ofGame());
        addGroup(command, "The learners and their runs", EnumSet.complementOf(EnumSet.copyOf(Key.ofGame())));
    }

    private static String nameOf(String flag) {
        return flag.substring("--".length()).replace('-', '_');
    }

    /** Help, completion and the advice on a misspelt flag need every flag. Any other command is quicker without the rest. */
    private boolean mayListFlags(CommandSpec command, String[] args) {
        return args.length == 0
                || !args[0].equals(command.name())
                || Arrays.stream(args).anyMatch(arg -> arg.equals("--help") || arg.matches("(?s)-\\p{L}.*"))
                || typed.stream()
                        .anyMatch(flag -> !command.optionsMap().containsKey(flag)
                                && (flag.contains("_")
                                        || Variable.named(nameOf(flag)).isEmpty()));
    }

    /** Adds the flags of some keys, under a heading if the help shows any of them. */
    private void addGroup(CommandSpec command, String heading, Set<Key> keys) {
        ArgGroupSpec.Builder group =
                ArgGroupSpec.builder().validate(false).exclusive(false).heading("%n" + heading + ":%n");
        flags.forEach((variable, flag) -> {
            if (keys.contains(variable.key()) && flag.hidden()) {
                command.addOption(flag);
            } else if (keys.contains(variable.key())) {
                group.addArg(flag);
            }
        });
        if (!group.args().isEmpty()) {
            command.addArgGroup(group.build());
        }
    }

    private OptionSpec flagOf(Variable variable) {
        Key key = variable.key();
        return OptionSpec.builder("--" + variable.toString().replace('_', '-'))
                .type(String.class)
                .paramLabel(valueLabel(key))
                .hidden(variable.player() > 0 || !shown.contains(key))
                .description(StringUtils.capitalize(key.parameter().help()).replace("%", "%%") + ". "
                        + StringUtils.capitalize(key.allowed()) + ". " + whenAbsent(key))
                .build();
    }

    private static String valueLabel(Key key) {
        return switch (key.kind()) {
            case PER_PLAYER -> "X[,X...]";
            case CHOICE -> "NAME";
            default -> "X";
        };
    }

    /** Returns the sentence of the help that says what holds without the flag. */
    private String whenAbsent(Key key) {
        if (ownDefaults.containsKey(key)) {
            return "Default: " + ownDefaults.get(key) + ".";
        }
        if (key == Key.EPISODES) {
            return "Default: " + DefaultEpisodes.PER_SQUARED_PLAYER + " * players^2, from " + DefaultEpisodes.LEAST
                    + " to " + DefaultEpisodes.MOST + ".";
        }
        OptionalDouble usual = key.parameter().defaultValue();
        if (usual.isPresent()) {
            return "Default: " + Values.text(key, usual.getAsDouble()) + ".";
        }
        return switch (key) {
            case EXPERTISE -> "Required.";
            case PLAYERS -> "Default: one for each value of expertise.";
            case TEMPERATURE -> bySchedule(Learner::temperature);
            case RATE_K -> bySchedule(Learner::rateK);
            case FINAL_TEMPERATURE ->
                "Default: " + Numbers.plain(Learner.of(Schedule.ANNEALED).finalTemperature())
                        + "; the constant schedule keeps the first.";
            default -> throw new IllegalStateException(key + " has no default for the help to give");
        };
    }

    private static String bySchedule(ToDoubleFunction<Learner> setting) {
        return "Default: " + Numbers.plain(setting.applyAsDouble(Learner.of(Schedule.ANNEALED))) + ", or "
                + Numbers.plain(setting.applyAsDouble(Learner.of(Schedule.CONSTANT))) + " under the constant schedule.";
    }

    /** Returns what the flags assign, in the order typed, which is the order of their axes. */
    List<Assignment> entries() {
        List<Assignment> entries = new ArrayList<>();
        Iterator<String> sweeps = sweeps().iterator();
        for (String name : typed) {
            if (name.equals(Studies.SWEEP) && sweeps.hasNext()) {
                String[] keyAndValues = FlagValues.pair(sweeps.next(), name, "alpha=1,2,3");
                entries.add(FlagValues.of(keyAndValues[0], keyAndValues[1], name));
            }
            flags.forEach((variable, flag) -> {
                if (flag.longestName().equals(name) && flag.getValue() != null) {
                    entries.add(FlagValues.of(variable.toString(), flag.getValue(), name));
                }
            });
        }
        return entries;
    }

    /** Returns the values of {@code --sweep}, for the commands that have that flag. */
    List<String> sweeps() {
        return List.of();
    }

    FileOptions fileOptions() {
        return new FileOptions(encoding(), sheet, hiddenRows);
    }

    private @Nullable Charset encoding() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw BadInput.value(
                    "--encoding", "the encoding", String.valueOf(encoding), "a name such as windows-1250 or Shift_JIS");
        }
    }
}
