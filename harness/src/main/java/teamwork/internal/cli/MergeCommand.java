package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teamwork.internal.digest.ClosingDigest;
import teamwork.internal.results.Folder;
import teamwork.internal.results.Merge;
import teamwork.internal.results.Results;
import teamwork.parallel.Scheduler;

/** Joins shards. */
@Command(
        name = "merge",
        description = "Join the parts of a study that run --shard wrote into one results folder.",
        footer = {"%nExample:", "  teamwork merge shards/* --out results"})
final class MergeCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "Every shard's folder, in any order.")
    private List<Path> folders;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the whole study.")
    private Path out = Path.of("");

    @Option(names = "--overwrite", description = "Replace the results in that folder.")
    private boolean overwrite;

    @Option(names = "--resume", description = "Finish an interrupted merge; start it if there is none.")
    private boolean resume;

    @Override
    public boolean writesFiles() {
        return true;
    }

    @Override
    public void run(Console console) throws IOException {
        Folder.Existing existing = Folder.Existing.of(resume, overwrite);
        Merge merge = Merge.of(folders, out);
        console.advise("The shards are untouched. To go on, repeat the command"
                + (resume || overwrite ? "." : " with --resume."));
        Results results = merge.run(existing, console::warn);
        console.showClosing(new ClosingDigest(), results, Scheduler.create().threads());
        console.println("\n" + Closing.saved(results) + ".");
        console.println(Closing.report(results));
        console.advise("");
    }
}
