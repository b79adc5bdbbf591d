package teamwork.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teamwork.experiment.Key;
import teamwork.internal.input.Definition;
import teamwork.internal.input.Studies;
import teamwork.internal.text.BadInput;

/** The study file, and a flag for every parameter. */
final class StudyOptions extends ParameterFlags {
    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A .toml study, or a .csv or .xlsx list of games. Flags override it.")
    private @Nullable Path file;

    @Option(
            names = Studies.SWEEP,
            paramLabel = "KEY=X,Y...",
            description =
                    "An axis of any key. A flag that is not per player makes one too, as --rho -10,1,10 or --threshold 3:7:0.5 do.")
    private List<String> sweeps = new ArrayList<>();

    StudyOptions() {
        this(EnumSet.allOf(Key.class));
    }

    StudyOptions(Set<Key> shown) {
        super(shown);
    }

    @Override
    List<String> sweeps() {
        return sweeps;
    }

    String source() {
        return file == null ? "the command line" : file.toString();
    }

    boolean isEmpty() {
        return file == null && entries().isEmpty();
    }

    Studies.Read read(Console console) {
        return read(UnaryOperator.identity(), console);
    }

    /** A study that carries on from earlier results. Unless a file or a team is given it is theirs, as changed by the flags. */
    Studies.Read continuing(Path folder, Definition earlier, boolean asItIs, Console console) {
        boolean theirs = isEmpty()
                || (!asItIs
                        && file == null
                        && entries().stream().noneMatch(flag -> flag.name().startsWith(Key.EXPERTISE.toString())));
        if (!theirs) {
            return read(studies -> studies.continuing(earlier, asItIs), console);
        }
        Studies.Read read = new Studies(folder.toString(), entries())
                .continuing(earlier, asItIs)
                .of(earlier);
        read.warnings().forEach(console::warn);
        return read;
    }

    private Studies.Read read(UnaryOperator<Studies> prepare, Console console) {
        if (isEmpty()) {
            throw new BadInput(
                    "a study is needed: name a .toml or .csv file, or give flags such as --expertise 0.3,0.8");
        }
        Studies studies = prepare.apply(new Studies(source(), entries()));
        Studies.Read read = file == null ? studies.ofFlags() : studies.ofFile(file, encoding());
        read.warnings().forEach(console::warn);
        return read;
    }
}
