package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** The results folder that a command reads. */
final class ResultsOption {
    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path folder;

    Path path() {
        return folder;
    }

    /** Opens the folder, with a warning if it is unfinished. */
    Results open(Console console) throws IOException {
        Results results = Results.open(folder);
        if (!results.manifest().finished()) {
            console.warn(folder + " is unfinished: it holds "
                    + Numbers.count(results.manifest().rows()) + " of "
                    + Numbers.count(results.plan().rows(), results.plan().rowName()) + "; " + results.howToFinish());
        }
        return results;
    }
}
