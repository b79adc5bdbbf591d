package teamwork.internal.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.internal.input.Assignment;
import teamwork.internal.input.FlagValues;
import teamwork.internal.input.Studies;
import teamwork.internal.input.Values;
import teamwork.internal.text.BadInput;

/** A flag for every parameter. */
class ParameterFlags {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's code page, if it is not Unicode or windows-1252.")
    private @Nullable String encoding;

    private final Map<Variable, OptionSpec> flags = new LinkedHashMap<>();

    private final Set<Key> shown;
    private List<String> typed = List.of();

    /** The help lists only these keys. All are accepted, so that one study serves every command. */
    ParameterFlags(Set<Key> shown) {
        this.shown = shown;
    }

    /** There are too many single-player flags to list, so those among the arguments are declared as they are met. */
    void declareFlags(CommandSpec command, String[] args) {
        typed = Arrays.stream(args)
                .filter(arg -> arg.startsWith("--"))
                .map(arg -> arg.split("=", 2)[0])
                .toList();
        Stream.concat(
                        Arrays.stream(Key.values()).map(Key::all),
                        typed.stream()
                                .flatMap(
                                        word -> Variable.named(word.substring(2).replace('-', '_')).stream()))
                .distinct()
                .forEach(variable -> {
                    Key key = variable.key();
                    String label = key.kind() == Key.Kind.PER_PLAYER
                            ? "X[,X...]"
                            : key.kind() == Key.Kind.CHOICE ? "NAME" : "X";
                    OptionSpec flag = OptionSpec.builder(
                                    "--" + variable.toString().replace('_', '-'))
                            .type(String.class)
                            .paramLabel(label)
                            .hidden(variable.player() > 0 || !shown.contains(key))
                            .description(help(key))
                            .build();
                    flags.put(variable, flag);
                    command.addOption(flag);
                });
    }

    private static String help(Key key) {
        String help = key.parameter().help();
        OptionalDouble usual = key.parameter().defaultValue();
        String otherwise = key == Key.EXPERTISE
                ? "Required; --expertise-2 sets one player's."
                : key == Key.PLAYERS ? "Default: the length of expertise." : "Default: by schedule.";
        return Character.toUpperCase(help.charAt(0)) + help.substring(1) + "; " + key.allowed() + ". "
                + (usual.isPresent() ? "Default: " + Values.text(key, usual.getAsDouble()) + "." : otherwise);
    }

    /** In the order typed, which is that of their axes. */
    List<Assignment> entries() {
        List<Assignment> entries = new ArrayList<>();
        Iterator<String> sweep = sweeps().iterator();
        for (String word : typed) {
            if (word.equals(Studies.SWEEP) && sweep.hasNext()) {
                String[] pair = FlagValues.pair(sweep.next(), word, "alpha=1,2,3");
                entries.add(FlagValues.of(pair[0], pair[1], word));
            }
            flags.forEach((variable, flag) -> {
                if (flag.longestName().equals(word) && flag.getValue() != null) {
                    entries.add(FlagValues.of(variable.toString(), flag.getValue(), word));
                }
            });
        }
        return entries;
    }

    List<String> sweeps() {
        return List.of();
    }

    @Nullable
    Charset encoding() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw BadInput.value(
                    "--encoding", "the encoding", String.valueOf(encoding), "a name such as windows-1250 or Shift_JIS");
        }
    }
}
