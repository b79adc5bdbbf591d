package teamwork.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teamwork.experiment.Key;
import teamwork.internal.input.Definition;
import teamwork.internal.input.Studies;
import teamwork.internal.input.table.TextFile;
import teamwork.internal.results.Folder;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;

/** The study file, and a flag for every parameter. */
final class StudyOptions extends ParameterFlags {
    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description =
                    "A .toml study, or a .csv or .xlsx list of games; - reads either from standard input. A results folder stands for its own study. Flags override any of these.")
    private @Nullable Path file;

    @Option(
            names = Studies.SWEEP,
            paramLabel = "KEY=X,Y...",
            description =
                    "Try each of these values of a parameter. Expertise, weight, alpha and leisure need this flag, since their own lists give one value a player. For the others, --rho -10,1,10 or --threshold 3:7:0.5 will do.")
    private List<String> sweeps = new ArrayList<>();

    /** The Python package gives this flag for each level of a DataFrame's index. */
    @Option(names = "--row-label", hidden = true)
    private List<String> rowLabels = new ArrayList<>();

    /** The text of each later phase; null for a command that takes no phases. */
    private @Nullable List<String> phases;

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

    /** Lets the study have phases. These, if there are any, replace those of its file. */
    void takePhases(List<String> texts) {
        phases = texts;
    }

    private Studies studies(String source) {
        return new Studies(source, entries()).withPhases(phases == null ? List.of() : phases);
    }

    private Studies.Read accepted(Studies.Read read, Console console) {
        if (phases == null && read.definition().phases() > 1) {
            throw new BadInput(
                    source(),
                    "the study has phases, which only teamwork run takes; run --no-training solves the game of each phase");
        }
        read.warnings().forEach(console::warn);
        return read;
    }

    /** Returns where the study comes from, for messages. */
    String source() {
        return file == null ? "the command line" : TextFile.nameOf(file);
    }

    boolean isEmpty() {
        return file == null && entries().isEmpty() && (phases == null || phases.isEmpty());
    }

    Studies.Read read(Console console) {
        return read(UnaryOperator.identity(), console);
    }

    /** Returns a study that is only to be solved. A game that comes twice then does no harm, and gets no warning. */
    Studies.Read readGames(Console console) {
        return read(Studies::onlySolved, console);
    }

    /**
     * Returns the study with which earlier results go on. That is their own study, as changed by any flags, unless the user
     * describes a whole study again.
     *
     * @param resuming whether the results are to be finished as they are, and not extended
     * @param trains whether the games are to be trained, and not only solved
     */
    Studies.Read continuing(Path folder, Plan earlier, boolean resuming, boolean trains, Console console) {
        UnaryOperator<Studies> forUse = trains ? UnaryOperator.identity() : Studies::onlySolved;
        boolean describesWholeStudy = resuming ? !isEmpty() : file != null || namesTeam();
        if (!describesWholeStudy) {
            return studyOf(folder, earlier.study(), forUse, console);
        }
        OptionalInt length = earlier.lengthToKeep();
        return read(
                studies -> forUse.apply(length.isPresent() ? studies.withUsualLength(length.getAsInt()) : studies),
                console);
    }

    /** Returns the study of earlier results, as changed by any flags. */
    private Studies.Read studyOf(Path folder, Definition earlier, UnaryOperator<Studies> prepare, Console console) {
        return accepted(prepare.apply(studies(folder.toString())).of(earlier), console);
    }

    /** Returns the results folder that was named in place of a study file, if one was, and leaves only the flags. */
    Optional<Path> takeFolder() throws IOException {
        Optional<Path> folder = folder();
        if (folder.isPresent()) {
            file = null;
        }
        return folder;
    }

    private Optional<Path> folder() throws IOException {
        return file == null || TextFile.isStandardInput(file) || !Files.isDirectory(file) || !Folder.hasResults(file)
                ? Optional.empty()
                : Optional.of(file);
    }

    /** Returns the study of the results folder that was named in place of a study file, if one was. */
    private Optional<Definition> storedStudy() {
        try {
            Optional<Path> folder = folder();
            return folder.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Results.planOf(folder.get()).study());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean namesTeam() {
        return entries().stream().anyMatch(flag -> flag.name().startsWith(Key.EXPERTISE.toString()));
    }

    private Studies.Read read(UnaryOperator<Studies> prepare, Console console) {
        if (isEmpty()) {
            throw new BadInput(
                    "a study is needed: name a .toml or .csv file, or give flags such as --expertise 0.3,0.8");
        }
        Optional<Definition> stored = storedStudy();
        if (file != null && stored.isPresent()) {
            return studyOf(file, stored.get(), prepare, console);
        }
        Studies studies = prepare.apply(studies(source()).withRowLabels(rowLabels));
        return accepted(file == null ? studies.ofFlags() : studies.ofFile(file, fileOptions()), console);
    }
}
