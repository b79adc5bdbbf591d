package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.internal.paper.PaperResults;
import teamwork.internal.paper.PaperStudies;
import teamwork.internal.paper.Reproduction;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** Reruns the paper. */
@Command(
        name = "reproduce",
        description = "Test the claims of the paper behind this model, and redraw its figures.",
        footer = {
            "%nThe paper is arXiv 2409.17214. Each claim is tested against exact equilibria, with learners,"
                    + " or both. That takes under a minute on two cores.",
            "%nExample:",
            "  teamwork reproduce --out reproduction"
        })
final class ReproduceCommand implements Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the page, report.html, and for the studies and their results. Default: reproduction.")
    private Path out = Path.of("reproduction");

    @Option(names = "--overwrite", description = "Replace an earlier reproduction in that folder.")
    private boolean overwrite;

    @Mixin
    private final Threads threads = new Threads();

    @Override
    public boolean writesFiles() {
        return true;
    }

    @Override
    public void run(Console console) throws IOException {
        Scheduler scheduler = threads.scheduler();
        Engine engine = Flags.usable(Engine.VECTOR, console);
        PaperStudies studies = new PaperStudies(out, overwrite);
        console.advise("To start again, repeat the command with --overwrite.");
        PaperResults results = console.withProgress(
                0, studies.totalRuns(), " runs", progress -> studies.run(engine, scheduler, console::warn, progress));
        console.out.write(Reproduction.write(out, results));
        console.advise("");
    }
}
