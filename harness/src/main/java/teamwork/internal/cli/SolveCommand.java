package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.experiment.Key;
import teamwork.experiment.Study;
import teamwork.internal.answers.Answers;
import teamwork.internal.answers.Nfg;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.OutputFile;
import teamwork.internal.view.questions.TheoryPage;
import teamwork.parallel.Scheduler;

/** Prints equilibria. */
@Command(
        name = "solve",
        description = "Find the equilibria of every game of a study, without training.",
        footer = {
            "%nExamples:",
            "  teamwork solve --expertise 0.9,0.9 --rho 3 --threshold 7 --explain",
            "  teamwork solve examples/paper.toml --predicted --format csv"
        })
final class SolveCommand implements Subcommand {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table, csv or json (one line a game). Default: table.")
    private Format format = Format.TABLE;

    @Option(
            names = "--predicted",
            description = "Give only the predicted equilibrium of each game, so that CSV has one row a game.")
    private boolean predictedOnly;

    /** The Python package gives this flag. It wants names unguarded, and shows progress while the answers go to a file. */
    @Option(names = "--for-python", hidden = true)
    private boolean forPython;

    @Option(
            names = "--explain",
            description =
                    "Add what each player would do alone, and in answer to the others. With --out, draw how the equilibria follow.")
    private boolean explain;

    @Option(
            names = "--logit",
            paramLabel = "TAU",
            description =
                    "Add the logit rest point: where learners that keep this temperature, such as 0.1, can come to rest.")
    private @Nullable Double logit;

    @Option(
            names = "--grid",
            description =
                    "Let players choose only among the learners' --arms; up to 2,000,000 combinations of efforts.")
    private boolean grid;

    @Option(
            names = "--nfg",
            paramLabel = "FILE",
            description =
                    "Also write the game on the arms as a file for Gambit. It takes one game, of the size that --grid allows.")
    private @Nullable Path nfg;

    @Option(names = "--derivatives", description = "Add how each equilibrium moves with each parameter.")
    private boolean derivatives;

    @Mixin
    private final PageOption page = new PageOption();

    @Option(
            names = "--no-optimum",
            description =
                    "Skip the search for the efforts with the greatest sum of payoffs, which takes longer than solving.")
    private boolean noOptimum;

    @Mixin
    private final Threads threads = new Threads();

    @Mixin
    private final StudyOptions options = new StudyOptions(
            Stream.concat(Key.ofGame().stream(), Stream.of(Key.ARMS)).collect(Collectors.toSet()));

    @Override
    public boolean writesFiles() {
        return page.isWanted();
    }

    @Override
    public void run(Console console) throws IOException {
        Scheduler scheduler = threads.scheduler();
        Answers answers = new Answers(
                format, grid, explain, !noOptimum, Optional.ofNullable(logit), derivatives, predictedOnly, forPython);
        Study study = options.readGames(console).study();
        page.check();
        if (page.isWanted() && (!explain || study.games() > TheoryPage.MOST_GAMES)) {
            throw new BadInput(
                    "--out",
                    "is for the page of figures, which needs --explain and at most " + TheoryPage.MOST_GAMES
                            + " games; to save the answers, use > FILE");
        }
        // The game is written before anything is printed, so that a closed pipe cannot lose it.
        if (nfg != null) {
            console.write(nfg, page.overwrite(), Nfg.of(study, console::warn));
        }
        boolean gameTookTheOutput = nfg != null && OutputFile.isStandardOutput(nfg);
        if (forPython) {
            console.withProgress(0, study.games(), " games", progress -> {
                answers.print(study, scheduler, console.out, progress);
                return study;
            });
        } else if (!gameTookTheOutput) {
            // A bar would break into the answers on a terminal.
            answers.print(study, scheduler, console.out, done -> {});
        }
        page.write(folder -> TheoryPage.write(study, folder), format, console);
    }
}
